import type { Curve as Bend } from "../core/curve.js";
import { advisedBarLayer } from "../layers/advice/bar.js";
import { advisedHistogramLayer } from "../layers/advice/histogram.js";
import { advisedRectLayer } from "../layers/advice/rect.js";
import { areaLayer, type AreaProps } from "../layers/areaFade/area.js";
import { areaFadeLayer, type AreaFadeProps } from "../layers/areaFade/areaFade.js";
import type { BarProps } from "../layers/bar/bar.js";
import { archLayer, type ArchProps } from "../layers/catenary/arch.js";
import { catenaryLayer, type CatenaryProps } from "../layers/catenary/catenary.js";
import { chaikinLayer, type ChaikinProps } from "../layers/chaikin.js";
import { errorBarLayer, type ErrorBarProps } from "../layers/errorBar/errorBar.js";
import { fourierLayer, type FourierProps } from "../layers/fourier.js";
import type { HistogramProps } from "../layers/histogram/histogram.js";
import type { LayerComponent } from "../layers/layerProps.js";
import { lexisLayer, type LexisProps } from "../layers/lexis.js";
import { lineLayer } from "../layers/line.js";
import type { LineProps, PathProps, SegmentProps } from "../layers/lines.js";
import { pathLayer } from "../layers/path.js";
import { pieLayer, type PieProps } from "../layers/pie/pie.js";
import { pointLayer } from "../layers/point.js";
import { pointGlowLayer, type PointGlowProps } from "../layers/pointGlow.js";
import { pointlessLayer, type PointlessProps } from "../layers/pointless/pointless.js";
import { polygonLayer } from "../layers/polygon.js";
import type { RectProps } from "../layers/rect/rect.js";
import { ribbonLayer, type RibbonProps } from "../layers/ribbon.js";
import { hLineLayer, vLineLayer, type HLineProps, type VLineProps } from "../layers/rules/rules.js";
import { segmentLayer } from "../layers/segment.js";
import { textLayer, type TextProps } from "../layers/text.js";
import { tileLayer, type TileProps } from "../layers/tile/tile.js";
import { trendLayer, type TrendProps } from "../layers/trend/trend.js";
import { boxPlotLayer, type BoxPlotProps } from "../layers/boxPlot/boxPlot.js";
import { densityLayer, type DensityProps } from "../layers/density/density.js";
import { ridgelineLayer, type RidgelineProps } from "../layers/ridgeline/ridgeline.js";
import { unitBarLayer, type UnitBarProps } from "../layers/unitBar/unitBar.js";
import { curveLayer, type CurveLayerProps } from "../layers/curve.js";
import { abLineLayer, type ABLineProps } from "../layers/abLine/abLine.js";
import { gridlineLayer, type GridlineProps } from "../layers/gridline.js";
import { defineLayer } from "./defineLayer.js";

/** Stands an arch between successive points, sorted by x. */
export const Arch: LayerComponent<ArchProps> = /* @__PURE__ */ defineLayer(archLayer);

/** An area that fades towards zero. Groups are stacked, also when they have different x. */
export const AreaFade: LayerComponent<AreaFadeProps> = /* @__PURE__ */ defineLayer(areaFadeLayer);

/** Hangs a chain between successive points, sorted by x. */
export const Catenary: LayerComponent<CatenaryProps> = /* @__PURE__ */ defineLayer(catenaryLayer);

/** Smooths each group's path, in row order, by cutting its corners. */
export const Chaikin: LayerComponent<ChaikinProps> = /* @__PURE__ */ defineLayer(chaikinLayer);

/** Fits a truncated Fourier series to each group. */
export const Fourier: LayerComponent<FourierProps> = /* @__PURE__ */ defineLayer(fourierLayer);

/** A level line across each panel. It does not inherit the plot's mapping unless `inheritAes` is set. */
export const HLine: LayerComponent<HLineProps> = /* @__PURE__ */ defineLayer(hLineLayer);

/** A lifeline for each group, from spells of `x` to `xEnd`, that rises with accumulated time. */
export const Lexis: LayerComponent<LexisProps> = /* @__PURE__ */ defineLayer(lexisLayer);

/** Joins each group's rows in the order of x. A missing y breaks the line. */
export const Line: LayerComponent<LineProps> = /* @__PURE__ */ defineLayer(lineLayer);

/** Joins each group's rows in the order they come. A missing x or y breaks the path. */
export const Path: LayerComponent<PathProps> = /* @__PURE__ */ defineLayer(pathLayer);

/** A mark for each row. */
export const Point: LayerComponent = /* @__PURE__ */ defineLayer(pointLayer);

/** Points with a radial glow behind them. `geom={PointGlow}` gives any other layer the glow. */
export const PointGlow: LayerComponent<PointGlowProps> = /* @__PURE__ */ defineLayer(pointGlowLayer);

/** Marks the first, last, lowest or highest rows of each group. */
export const Pointless: LayerComponent<PointlessProps> = /* @__PURE__ */ defineLayer(pointlessLayer);

/** A straight line from (x, y) to (xEnd, yEnd) for each row. An end that is not given equals the start. */
export const Segment: LayerComponent<SegmentProps> = /* @__PURE__ */ defineLayer(segmentLayer);

/** Writes each row's `label` at its x and y. */
export const Text: LayerComponent<TextProps> = /* @__PURE__ */ defineLayer(textLayer);

/** An upright line across each panel. It does not inherit the plot's mapping unless `inheritAes` is set. */
export const VLine: LayerComponent<VLineProps> = /* @__PURE__ */ defineLayer(vLineLayer);

/** A bar from zero for each row; or, with only one position mapped, for the count of rows. Groups are stacked. */
export const Bar: LayerComponent<BarProps> = /* @__PURE__ */ defineLayer(advisedBarLayer);

/** A bar for the number of rows in each bin of x. */
export const Histogram: LayerComponent<HistogramProps> = /* @__PURE__ */ defineLayer(advisedHistogramLayer);

/** Joins each group's rows in the order they come, closes the shape and fills it. */
export const Polygon: LayerComponent = /* @__PURE__ */ defineLayer(polygonLayer);

/** A rectangle for each row, or one from constants. A pair of positions that is left out spans the panel. */
export const Rect: LayerComponent<RectProps> = /* @__PURE__ */ defineLayer(advisedRectLayer);

/** The band between `y` and `yEnd`, along x. */
export const Ribbon: LayerComponent<RibbonProps> = /* @__PURE__ */ defineLayer(ribbonLayer);

/** An area with an even fill, down to zero. Groups are stacked, also when they have different x. */
export const Area: LayerComponent<AreaProps> = /* @__PURE__ */ defineLayer(areaLayer);

/** A heat map: a cell at each x and y, coloured by `fill` or by the count of its rows. */
export const Tile: LayerComponent<TileProps> = /* @__PURE__ */ defineLayer(tileLayer);

/** A slice for each `fill`, sized by `y` or by the count of rows. The plot then has no axes. */
export const Pie: LayerComponent<PieProps> = /* @__PURE__ */ defineLayer(pieLayer);

/** A capped line from `y` to `yEnd` for each row. It follows dodged bars. */
export const ErrorBar: LayerComponent<ErrorBarProps> = /* @__PURE__ */ defineLayer(errorBarLayer);

/** A line or a smooth curve that is fitted to each group. */
export const Trend: LayerComponent<TrendProps> = /* @__PURE__ */ defineLayer(trendLayer);

/** The quartiles, whiskers and outliers of y at each x. Groups are dodged. */
export const BoxPlot: LayerComponent<BoxPlotProps> = /* @__PURE__ */ defineLayer(boxPlotLayer);

/** A fading area under a kernel estimate of the density of x. Groups overlap. */
export const Density: LayerComponent<DensityProps> = /* @__PURE__ */ defineLayer(densityLayer);

/** A fading area on each category of y: the density of x, a histogram, or given `heights`. */
export const Ridgeline: LayerComponent<RidgelineProps> = /* @__PURE__ */ defineLayer(ridgelineLayer);

/** A Bar that is cut into cells which can be counted. */
export const UnitBar: LayerComponent<UnitBarProps> = /* @__PURE__ */ defineLayer(unitBarLayer);

/** A bowed line from (x, y) to (xEnd, yEnd) for each row, for pointing at things. */
export const Curve: LayerComponent<CurveLayerProps> = /* @__PURE__ */ defineLayer(curveLayer);

/** The line y = `intercept` + `slope` × x across each panel. It widens no domain. */
export const ABLine: LayerComponent<ABLineProps> = /* @__PURE__ */ defineLayer(abLineLayer);

/** An axis's grid lines again, over the layers before it. */
export const Gridline: LayerComponent<GridlineProps> = /* @__PURE__ */ defineLayer(gridlineLayer);

/** As a type, the name is that of the way from one point to the next, which a stat may give. */
export type Curve = Bend;
