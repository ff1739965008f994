// Where a bar is, in pixels.
import { leastGap } from "../../core/order.js";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { Box, DrawContext, Series } from "../extend.js";
import { numberOption, type Option } from "../extend.js";
import { boxBetween } from "../filled/boxes.js";

export type Oriented = DrawContext<{ orientation: "x" | "y"; gap: number | undefined }>;

export const gapOption: Option<number | undefined> = numberOption(undefined, { min: 0, max: 10_000 });

/** Between bins, which would otherwise merge into one shape. */
const HAIRLINE = 0.48;

export function acrossOf({ options }: Oriented): "x" | "y" {
  return options.orientation === "x" ? "y" : "x";
}

/** The pixel at which bars start: that of zero, or on a log scale the panel's edge. */
export function footOf(context: Oriented): number {
  const scale = context.panel[`${acrossOf(context)}Scale`];
  return Number.isNaN(scale(0)) ? scale.range[0] : scale(0);
}

export function baseOf(series: Series, i: number, foot: number): number {
  const base = series.base(i);
  return Number.isNaN(base) ? foot : base;
}

/** What all of a panel's bars have in common, in pixels. */
interface Measures {
  /** The thickness of bars whose stat gives them none. */
  usual: number;
  least: number;
}

const measured = new WeakMap<readonly Series[], Measures>();

function measuresOf({ series: all, options: { orientation: along }, panel: { box } }: Oriented): Measures {
  const known = measured.get(all);
  if (known) return known;
  const pixelsOf = (each: Series): Float64Array =>
    Float64Array.from({ length: each.length }, (_, i) => each[along](i));
  const count = all.reduce((sum, { length }) => sum + length, 0);
  const measures = {
    usual: all[0]?.sides ? 0 : Math.max(0.9 * leastGap(all.map(pixelsOf)), 1),
    // Two rows that are very close make all bars thin. They stay visible, as far as their number allows.
    least: Math.min(1, (along === "x" ? box.width : box.height) / count / 2),
  };
  measured.set(all, measures);
  return measures;
}

/** The pixel of a bar's end. A value that is not zero is at least a pixel long, or it would look like one that is. */
function visibleEnd(series: Series, i: number, from: number, foot: number, context: Oriented): number {
  const across = acrossOf(context);
  const to = series[across](i);
  // Translucent pieces of a stack would darken where they overlap.
  if (!(Math.abs(to - from) < 1) || (from !== foot && series.style(i).alpha < 1)) return to;
  const [low, high] = context.panel[`${across}Scale`].range;
  return from + Math.sign(high - low) * Math.sign(Number(series.value(across, i)));
}

export function barBoxes(series: Series, context: Oriented): (i: number) => Box {
  const { orientation: along, gap } = context.options;
  const foot = footOf(context);
  const { usual, least } = measuresOf(context);
  const areBins = series.length > 0 && series.value("binStart", 0) !== undefined;
  return (i) => {
    const sides = series.sides?.(i);
    const room = sides ? Math.abs(sides[1] - sides[0]) : usual;
    const middle = sides ? (sides[0] + sides[1]) / 2 : series[along](i);
    // A gap takes no more than half of the room, so that narrow bars stay visible.
    const usualGap = areBins ? (room > 4 ? HAIRLINE : 0) : Math.min(room / 8, context.theme.barGap ?? 0);
    const spare = Math.min(room / 2, gap ?? usualGap);
    const half = Math.max(least, room - spare) / 2;
    const from = baseOf(series, i, foot);
    const to = visibleEnd(series, i, from, foot, context);
    return along === "x"
      ? boxBetween(middle - half, from, middle + half, to)
      : boxBetween(from, middle - half, to, middle + half);
  };
}

/** Path data for a bar whose two corners at its end are round. `forward` is whether that end has the higher pixel. */
export function roundedBar(box: Box, radius: number, along: "x" | "y", forward: boolean): string {
  const [side, thickness, start, length] =
    along === "x" ? [box.x, box.width, box.y, box.height] : [box.y, box.height, box.x, box.width];
  const r = Math.min(radius, thickness / 2, length);
  const at = (across: number, up: number): string => {
    const far = start + (forward ? up : length - up);
    return along === "x" ? pixelPair(side + across, far) : pixelPair(far, side + across);
  };
  const arc = `A${roundPixel(r)},${roundPixel(r)} 0 0 ${Number((along === "x") !== forward)} `;
  return `M${at(0, 0)}L${at(0, length - r)}${arc}${at(r, length)}L${at(thickness - r, length)}${arc}${at(thickness, length - r)}L${at(thickness, 0)}Z`;
}
