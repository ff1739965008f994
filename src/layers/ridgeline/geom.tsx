import type { ReactNode } from "react";
import { choiceOption } from "../../core/options.js";
import type { StrokeSettings } from "../../draw/geoms/stroke.js";
import { TURNED } from "../../grammar/aesthetics.js";
import type { DrawContext, Geom, Series } from "../../grammar/definitions/geom.js";
import { AREA_GEOM, drawAreas } from "../areaFade/areas.js";
import { areaFadeGeom, drawFill } from "../areaFade/geom.js";
import { alphaFadeToOption } from "../filled/paint.js";
import type { AreaSettings } from "../areaFade/settings.js";
import { simplified } from "../summaries/simplify.js";

type Settings = StrokeSettings & AreaSettings;

function drawRidges(context: DrawContext<Settings>): ReactNode {
  const { orientation: along, alphaScope, curve } = context.options;
  const heightOf = (series: Series): number => {
    let height = 0.01;
    for (let i = 0; i < series.length; i++)
      height = Math.max(height, Math.abs(series[TURNED[along]](i) - series.base(i)) || 0);
    return height;
  };
  // Ridges rise upwards or to the right, so those that stand there are behind.
  const nearness = along === "x" ? 1 : -1;
  const ridges = context.series
    .filter(({ length, base }) => length && !Number.isNaN(base(0)))
    .map((series) => ({
      series: curve === "linear" ? simplified(series, along) : series,
      height: heightOf(series),
    }))
    .sort((a, b) => nearness * (a.series.base(0) - b.series.base(0)));
  const tallest = ridges.reduce((most, { height }) => Math.max(most, height), 0);
  return ridges.map(({ series, height }, key) => (
    <g key={key} data-ridge="">
      {drawAreas({ ...context, series: [series] }, (_, d) =>
        drawFill(series, d, series.base(0), alphaScope === "group" ? height : tallest, context),
      )}
    </g>
  ));
}

export const ridgeGeom: Geom<Settings> = {
  ...areaFadeGeom,
  name: "ridge",
  options: {
    ...AREA_GEOM.options,
    alphaFadeTo: (value, reject) => alphaFadeToOption(value, reject) ?? 0,
    alphaScope: choiceOption(["group", "global"], "group"),
  },
  // The label column carries the heights, so that wrappers find them.
  aesthetics: [...AREA_GEOM.aesthetics, "label"],
  draw: drawRidges,
};
