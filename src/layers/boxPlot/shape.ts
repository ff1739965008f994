// Where a box is, in pixels.
import { TURNED, type Axis } from "../../grammar/aesthetics.js";
import type { DrawContext, Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { boxBetween } from "../filled/boxes.js";

export type BoxContext = DrawContext<{ orientation: Axis }>;

/** The pixels of a box's two sides and its middle along the axis, and of its five numbers across it. */
export type BoxShape = Record<"from" | "middle" | "to" | "low" | "q1" | "median" | "q3" | "high", number>;

/** Of a box's room, which keeps dodged boxes apart. */
const SPARE = 0.1;
/** The width of boxes whose stat gives them none. */
const USUAL_ROOM = 20;

export function shapeOf(series: Series, i: number, { options, panel }: BoxContext): BoxShape {
  const along = options.orientation;
  const across = TURNED[along];
  const scale = panel[`${across}Scale`];
  const pixelOf = (name: string): number => {
    const value = Number(series.value(name, i));
    return scale(scale.type === "time" ? new Date(value) : value);
  };
  const median = series[across](i);
  // A position may have moved the median, and the rest goes with it.
  const unmoved = pixelOf("median");
  const [low, q1, q3, high] = ["low", "q1", "q3", "high"].map(
    (name) => median + (pixelOf(name) - unmoved || 0),
  );
  const sides = series.sides?.(i);
  const middle = sides ? (sides[0] + sides[1]) / 2 : series[along](i);
  const room = sides ? Math.abs(sides[1] - sides[0]) : USUAL_ROOM;
  const half = Math.max(1, room - Math.min(4, SPARE * room)) / 2;
  return { from: middle - half, middle, to: middle + half, low, q1, median, q3, high };
}

/** The rectangle between a box's sides, from one pixel across the axis to another. */
export function stretchOf({ from, to }: BoxShape, start: number, end: number, along: Axis): Box {
  return along === "x" ? boxBetween(from, start, to, end) : boxBetween(start, from, end, to);
}

/** What the pointer finds: each box from one quartile to the other. */
export function quartileBoxes(series: Series, context: BoxContext): (i: number) => Box {
  return (i) => {
    const shape = shapeOf(series, i, context);
    return stretchOf(shape, shape.q1, shape.q3, context.options.orientation);
  };
}
