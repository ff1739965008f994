// A range of x, as `<Zoom>` has it, and what it does to a plot.
import { invalidProp } from "../../core/error.js";
import type { Value } from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import type { Model } from "../pipeline.js";
import { NO_EXTENT, unite, type Extent } from "../positions/extents.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import { limitsOf } from "./limits.js";
import { describeKind, placeOfValue } from "./placeOfValue.js";
import { valueAt, type Transform } from "./transform.js";

/** The lowest and the highest x in view. */
export type ZoomRange = readonly [from: Value, to: Value];

/** All of x that there is to see, in scale units. */
export function wholeExtent({ plot, layers, transform: { x } }: Model): Extent {
  if (x.type === "discrete") return [1, x.levels.length];
  const extents = layers.flatMap((layer) => layer.extents.map((extent) => extent.x));
  const ofRows = extents.reduce(unite, NO_EXTENT);
  const [low, high] = limitsOf("x", plot.x, x);
  return [low > -Infinity ? low : ofRows[0], high < Infinity ? high : ofRows[1]];
}

/**
 * A range in the scale units of the `whole` plot; `undefined` if it says nothing there. A range that does not suit
 * the scale is an error if it `isProp`. Otherwise it has come from another plot, or from rows that have since gone.
 */
export function extentOfRange(range: unknown, whole: Model, isProp: boolean): Extent | undefined {
  if (range == null) return undefined;
  const isPair = Array.isArray(range) && range.length === 2;
  const [from, to] = isPair ? range.map((end) => placeOfValue(whole, "x", end)) : [];
  if (isProp && (from === undefined || to === undefined || from > to))
    throw invalidProp(
      "Zoom",
      "value",
      range,
      `null, or [from, to] with the lower first, each ${describeKind(whole, "x")}`,
    );
  if (from === undefined || to === undefined || (Number.isNaN(from) && Number.isNaN(to))) return undefined;
  const [low, high] = wholeExtent(whole);
  const extent = [
    Number.isNaN(from) ? Math.min(low, to) : from,
    Number.isNaN(to) ? Math.max(high, from) : to,
  ] as const;
  return extent[0] <= extent[1] ? extent : undefined;
}

/** A stretch as data values, to about a thousandth of its length. */
export function rangeOfExtent(extent: Extent, transform: Transform): ZoomRange {
  const [from, to] = extent.map((units, end): Value => {
    const value = valueAt(transform, units);
    if (typeof value !== "number") return value;
    const step = Math.abs(transform.toValue(units + (extent[1] - extent[0]) / 1000) - value);
    const digits = -Math.floor(Math.log10(step));
    // Outward, so that a row at the very end stays in.
    const tidy = (end ? Math.ceil : Math.floor)(value * 10 ** digits - (end ? 1e-6 : -1e-6)) / 10 ** digits;
    return Number.isFinite(tidy) ? +tidy.toPrecision(15) : value;
  });
  return [from, to];
}

/** The plot with a range as its x domain, beyond which rows are skipped. */
export function zoomed(
  cache: Cache,
  plot: PlotSpec,
  whole: Model,
  range: unknown,
  isProp: boolean,
): PlotSpec {
  const extent = extentOfRange(range, whole, isProp);
  if (!extent) return plot;
  const { x } = whole.transform;
  const domain =
    x.type === "discrete"
      ? x.levels.slice(extent[0] - 1, extent[1])
      : extent.map((units, end) => {
          const given: unknown = Object(range)[end];
          // The way through scale units and back can move an end off its row.
          return typeof given === "number" && x.type !== "time" && x.toScale(given) === units
            ? given
            : valueAt(x, units);
        });
  // Lines run on through the padding, so a wide one would look like part of the range.
  const expand = x.type === "discrete" ? plot.x.expand : plot.x.expand?.map((side) => Math.min(side, 0.05));
  return { ...plot, x: cache.intern("x", { ...plot.x, domain, expand, outside: "skip" as const }) };
}

/** `extent` made `factor` times as long about a place, then moved by `shift` of its length, within `whole`. */
export function changeExtent(
  [from, to]: Extent,
  whole: Extent,
  discrete: boolean,
  factor: number,
  shift: number,
  about = from / 2 + to / 2,
): Extent {
  const most = whole[1] - whole[0];
  const wanted = discrete
    ? Math.ceil((to - from + 1) * factor) - 1
    : (to - from) * factor || (most * (factor - 1)) / 64;
  const length = Math.min(most, Math.max(0, wanted));
  const move = discrete ? Math.sign(shift) * Math.ceil(Math.abs(shift) * (length + 1)) : shift * length;
  const start = about - ((about - from) / (to - from) || 0.5) * length + move;
  const low = Math.max(whole[0], Math.min(whole[1] - length, discrete ? Math.round(start) : start));
  return [low, low + length];
}
