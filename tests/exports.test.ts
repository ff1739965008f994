import * as main from "react-pointless";
import * as core from "react-pointless/core";
import * as server from "react-pointless/server";
import * as staticEntry from "react-pointless/static";
import { expect, test } from "vitest";

// Every name here is a promise. Add one only if it is meant to stay.
test.each([
  [
    "react-pointless",
    main,
    `Plot createPlot afterStat PlotError defaultTheme greyTheme shadcnTheme defaultWords usePanel useLayer Crosshair Zoom LegendToggle
     Selection Brush exportChart
     Catenary Arch Pointless Line Path Point Segment Text HLine VLine Chaikin Fourier Lexis AreaFade PointGlow
     Bar Histogram Ribbon Rect Polygon Sparkline Area Tile Pie ErrorBar
     Trend BoxPlot Density Ridgeline UnitBar ABLine Curve Gridline
     Summarize Rolling Cumulative Top SecondAxis Relative Compare defineWrapper Axis toVisxScale
     useCatenary useArch usePointless useLine useChaikin useFourier useLexis useAreaFade usePointGlow
     useBar useHistogram useRibbon useRect usePolygon useArea useTile usePie useErrorBar
     useTrend useBoxPlot useDensity useRidgeline useUnitBar useABLine useCurve
     defineLayer defineStat defineGeom numberOption choiceOption booleanOption colorOption curveOption formatOption
     pointGeom pathGeom lineGeom segmentGeom textGeom keyGlyphs linePath bandPath strokeAttributes dimming roundPixel`,
  ],
  [
    "react-pointless/core",
    core,
    "statCatenary statArch statPointless statChaikin statFourier statLexis statTrend statBoxPlot statDensity catenaryPath PlotError",
  ],
  [
    "react-pointless/static",
    staticEntry,
    `Plot afterStat PlotError defaultTheme greyTheme shadcnTheme defaultWords renderToSvg
     Catenary Arch Pointless Line Path Point Segment Text HLine VLine Chaikin Fourier Lexis AreaFade PointGlow
     Bar Histogram Ribbon Rect Polygon Sparkline Area Tile Pie ErrorBar
     Trend BoxPlot Density Ridgeline UnitBar ABLine Curve Gridline
     Summarize Rolling Cumulative Top SecondAxis Relative Compare defineWrapper Axis toVisxScale
     defineLayer defineStat defineGeom numberOption choiceOption booleanOption colorOption curveOption formatOption
     pointGeom pathGeom lineGeom segmentGeom textGeom keyGlyphs linePath bandPath strokeAttributes dimming roundPixel`,
  ],
  ["react-pointless/server", server, "renderToSvg"],
])("%s exports what we mean to keep", (_, module, names) => {
  expect(Object.keys(module).sort()).toEqual(names.split(/\s+/).sort());
});
