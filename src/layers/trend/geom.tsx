import type { ReactNode } from "react";
import { choiceOption } from "../../core/options.js";
import { roundPixel } from "../../core/pixels.js";
import { bandPath } from "../../draw/geoms/bandPath.js";
import { linePath } from "../../draw/geoms/linePath.js";
import { drawPaths, lineGeom } from "../../draw/geoms/path.js";
import { dimming, strokeAttributes, type StrokeSettings } from "../../draw/geoms/stroke.js";
import { END_OF, TURNED, type Axis } from "../../grammar/aesthetics.js";
import type { DrawContext, Geom, Series } from "../../grammar/definitions/geom.js";
import { simplified } from "../summaries/simplify.js";

type Settings = StrokeSettings & { orientation: Axis };

/** As a share of the line's. */
const BAND_OPACITY = 0.18;

function drawBand(whole: Series, key: number, { options, panel }: DrawContext<Settings>): ReactNode {
  if (Number.isNaN(Number(whole.value("low", 0)))) return null;
  const along = options.orientation;
  const across = TURNED[along];
  const end = whole[END_OF[across]];
  // A position moves a point's end along with it, but not its base. The band is as wide on both sides.
  const [upper, lower] = [end, (i: number) => 2 * whole[across](i) - end(i)].map((edge) =>
    simplified({ ...whole, [across]: edge, base: () => NaN }, along),
  );
  const { color, alpha } = whole.style(0);
  const d = bandPath(upper, lower, panel.box, options);
  return (
    <path
      key={key}
      data-band=""
      d={d}
      fill={color}
      fillOpacity={roundPixel(BAND_OPACITY * alpha)}
      {...dimming(whole.style(0))}
    />
  );
}

function drawTrend(whole: Series, key: number, context: DrawContext<Settings>): ReactNode {
  const { options, panel } = context;
  const series = simplified({ ...whole, base: () => NaN }, options.orientation);
  return series.varies || options.arrow ? (
    <g key={key} data-trend="">
      {drawPaths({ ...context, series: [series] })}
    </g>
  ) : (
    <path
      key={key}
      data-trend=""
      d={linePath(series, panel.box, options)}
      {...strokeAttributes(series.style(0), options)}
    />
  );
}

export const trendGeom: Geom<Settings> = {
  ...lineGeom,
  name: "trend",
  options: { ...lineGeom.options, orientation: choiceOption(["x", "y"], "x") },
  drawsCurves: false,
  flipped: ({ orientation }) => orientation === "y",
  draw(context) {
    const fitted = context.series.filter(({ length }) => length);
    return (
      <>
        {fitted.map((series, key) => drawBand(series, key, context))}
        {fitted.map((series, key) => drawTrend(series, key, context))}
      </>
    );
  },
};
