// How a bar is cut into cells.
import type { DrawContext, Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { BarSettings } from "../bar/geom.js";
import { acrossOf, baseOf, footOf } from "../bar/shape.js";
import { boxBetween } from "../filled/boxes.js";

export interface CellSettings extends BarSettings {
  cellSize: number;
  cellPadding: number;
}

/** How many cells a value has, a short one included. 0.3 has three of 0.1, though the division leaves a little more. */
export function cellCount(value: number, cellSize: number): number {
  return Math.ceil((Math.abs(value) / cellSize) * (1 - 1e-12)) || 0;
}

/** The pixels at which a piece's cells start, and then that of its end. */
function cutsOf(series: Series, i: number, context: DrawContext<CellSettings>): number[] {
  const { cellSize } = context.options;
  const across = acrossOf(context);
  const scale = context.panel[`${across}Scale`];
  const value = Number(series.value(across, i));
  const start = baseOf(series, i, footOf(context));
  const end = series[across](i);
  // Under position="fill" the axis shows shares, and on a log scale cells shrink, so they are cut in the axis's values.
  const from = Number.isNaN(series.base(i)) ? 0 : Number(scale.invert(start));
  const step = ((Number(scale.invert(end)) - from) * cellSize) / Math.abs(value);
  const count = cellCount(value, cellSize);
  return Array.from({ length: count + 1 }, (_, k) =>
    k === count ? end : k ? scale(from + k * step) : start,
  );
}

/** The cells of a piece whose whole rectangle is `bar`, from its end nearer zero. */
export function cellsOf(series: Series, i: number, bar: Box, context: DrawContext<CellSettings>): Box[] {
  const { orientation: along, cellSize, cellPadding } = context.options;
  const cuts = cutsOf(series, i, context);
  const [side, thickness] = along === "x" ? [bar.x, bar.width] : [bar.y, bar.height];
  const cells = Math.abs(Number(series.value(acrossOf(context), i))) / cellSize;
  return cuts.slice(1).map((to, k) => {
    const from = cuts[k];
    const length = Math.abs(to - from);
    // A short cell has the padding of a whole one, as far as that leaves some of it.
    const whole = cellPadding * (length / Math.min(1, cells - k));
    const lengthwise = Math.sign(to - from) * Math.min(whole, Math.max(cellPadding, 0.25) * length);
    const sideways = Math.min(whole, cellPadding * thickness);
    const [left, right] = [side + sideways, side + thickness - sideways];
    return along === "x"
      ? boxBetween(left, from + lengthwise, right, to - lengthwise)
      : boxBetween(from + lengthwise, left, to - lengthwise, right);
  });
}
