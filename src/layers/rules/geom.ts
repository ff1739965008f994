import type { FadeSettings } from "../../draw/geoms/fade.js";
import { STROKE_AESTHETICS, type StrokeSettings } from "../../draw/geoms/stroke.js";
import type { Axis } from "../../grammar/aesthetics.js";
import type { Geom } from "../../grammar/definitions/geom.js";
import { fadingSegmentGeom } from "../lines.js";

/** A line right across the panel at each value of one axis. */
export function ruleGeom(axis: Axis): Geom<StrokeSettings & FadeSettings> {
  return {
    ...fadingSegmentGeom,
    name: axis === "y" ? "hline" : "vline",
    aesthetics: [axis, "label", ...STROKE_AESTHETICS],
    requires: [axis],
    rulesAt: axis,
    keyGlyph: axis === "y" ? "path" : "vline",
    draw(context) {
      const { x, y, width, height } = context.panel.box;
      const across =
        axis === "y" ? { x: () => x, xEnd: () => x + width } : { y: () => y + height, yEnd: () => y };
      return fadingSegmentGeom.draw({
        ...context,
        series: context.series.map((series) => ({ ...series, ...across })),
      });
    },
  };
}
