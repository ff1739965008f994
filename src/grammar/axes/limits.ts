import { invalidProp, quote } from "../../core/error.js";
import { plural } from "../../core/warnings.js";
import type { Axis, PositionAesthetic } from "../aesthetics.js";
import { type LayerColumns } from "../columns/layerColumns.js";
import { columnName } from "../columns/readNamed.js";
import type { Cache } from "../memo/cache.js";
import { MISSING, type Column } from "../read/column.js";
import { withCompactDates } from "../read/epochs.js";
import { isYear } from "../read/times.js";
import type { AxisSpec, PlotSpec } from "../spec/plotSpec.js";
import { EVERYWHERE, type Extent } from "../units/extent.js";
import { placeColumn, placeOf, type Transform } from "../units/transform.js";

/** The ends of a continuous domain in scale units; ±Infinity where it is open. */
export function limitsOf(
  axis: Axis,
  { domain, conventions }: AxisSpec,
  transform: Transform,
): [number, number] {
  if (!domain || transform.type === "discrete") return [-Infinity, Infinity];
  const isTime = transform.type === "time";
  const ends = isTime ? withCompactDates(domain, conventions.epoch) : domain;
  const [low, high] = [0, 1].map((end) => {
    if (ends[end] == null) return end ? Infinity : -Infinity;
    const place = placeOf(transform, ends[end], conventions);
    return Number.isFinite(place) && !(isTime && isYear(ends[end]) && !conventions.epoch) ? place : NaN;
  });
  if (domain.length === 2 && low <= high) return [low, high];
  const values = {
    time: 'times such as "2024" or "2024-03-01"',
    log: "numbers above 0",
    sqrt: "numbers of 0 or more",
    linear: "finite numbers",
  }[transform.type];
  const expected =
    domain.length !== 2
      ? '[min, max]; to list categories, also set type to "discrete"'
      : low > high
        ? "[min, max] with the lower first; reverse flips the axis"
        : `[min, max] as ${values}, or null to follow the data`;
  throw invalidProp("Plot", `${axis}Scale.domain`, domain, expected);
}

/** The range of a continuous axis beyond which rows are treated as `outside` says; everywhere, if it says otherwise. */
export function rangeFor(outside: "skip" | "drop", plot: PlotSpec, axis: Axis, transform: Transform): Extent {
  return plot[axis].outside === outside ? limitsOf(axis, plot[axis], transform) : EVERYWHERE;
}

/** The ranges beyond which rows are skipped; `undefined` if neither scale skips any. */
export function skippedBeyond(
  plot: PlotSpec,
  transform: Record<Axis, Transform>,
): Record<Axis, Extent> | undefined {
  if (plot.x.outside !== "skip" && plot.y.outside !== "skip") return undefined;
  return { x: rangeFor("skip", plot, "x", transform.x), y: rangeFor("skip", plot, "y", transform.y) };
}

/** Puts the categories that a domain leaves out at infinity, which tells them from missing ones. */
function skipUnlisted(places: Float64Array, { values, levels }: Column): Float64Array {
  return places.map((place, i) =>
    Number.isNaN(place) && (levels[values[i]] ?? MISSING) !== MISSING ? Infinity : place,
  );
}

/** A position column in scale units, with a warning for values that the scale cannot show. */
export function placed(
  cache: Cache,
  layer: LayerColumns,
  aesthetic: PositionAesthetic,
  transform: Transform,
  skips: boolean,
): Float64Array | undefined {
  const column = layer.columns[aesthetic];
  if (!column || transform.type === "linear") return column?.values;
  const { values, unplaced } = cache.run(placeColumn, column, transform);
  if (!unplaced) return values;
  const name = columnName(aesthetic, layer.spec.mapping[aesthetic]);
  if (skips && transform.type === "discrete") {
    return cache.run(skipUnlisted, values, column);
  }
  if (layer.spec.naRm) return values;
  if (transform.type !== "discrete") {
    const which = transform.type === "log" ? "of 0 or less" : "below 0";
    const message = (n: number): string =>
      `${name} has ${plural(n, "value")} ${which}, which a ${transform.type} scale cannot show.`;
    layer.notes.warn(`outside-scale ${aesthetic}`, unplaced, message);
  } else {
    const known = new Set(transform.levels).add(MISSING);
    const unlisted = column.levels.filter((level) => !known.has(level));
    const message = (): string =>
      `${name} has categories that the scale's domain does not list: ${quote(unlisted)}.`;
    layer.notes.warn(`outside-domain ${aesthetic}`, unlisted.length, message);
  }
  return values;
}
