// A range of x, as `<Zoom>` has it, and what it does to a plot.
import { invalidProp, PlotError } from "../core/error.js";
import { distinctItems } from "../core/lists.js";
import { fieldOf, isDate } from "../core/unknown.js";
import type { Value } from "../grammar/aesthetics.js";
import { DAY, HOUR, MINUTE, zoneOf } from "../grammar/conventions/zone.js";
import { hasWidths } from "../grammar/marks/layer.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Model } from "../grammar/model.js";
import { sidesAt } from "../grammar/positions/extents.js";
import { extentOf } from "../grammar/read/column.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import { EVERYWHERE, NO_EXTENT, reaches, unite, type Extent } from "../grammar/units/extent.js";
import { pointsInView } from "../grammar/units/inView.js";
import { valueAt } from "../grammar/units/transform.js";
import { hasSeries } from "../layout/text/describe.js";
import { extentOfMarks, periodStepsOf } from "./periodSteps.js";
import { describeKind, placeOfValue } from "./placeOfValue.js";
import { markHolding, sortedMarks } from "./sortedMarks.js";

/** The lowest and the highest x in view. */
export type ZoomRange = readonly [from: Value, to: Value];

/** Refuses a control of x in a plot that has none. */
export function checkHasAxis(control: string, { layers }: Model): void {
  if (layers.some(({ spec }) => spec.rules.placeless))
    throw new PlotError(
      "invalid-prop",
      control,
      "A plot with a pie has no x to take a range of. Leave it out.",
    );
}

/** All of x that there is to see, in scale units. */
export function wholeExtent(model: Model): Extent {
  const { x } = model.transform;
  if (x.type === "discrete") return [1, x.levels.length];
  const steps = periodStepsOf(model);
  return steps ? [steps.placeAt(0), steps.placeAt(Infinity)] : extentOfMarks(model);
}

/**
 * A range in the scale units of the `whole` plot; `undefined` if it says nothing there. A range that does not suit
 * the scale is an error if it `isProp`. Otherwise it has come from another plot, or from rows that have since gone.
 */
export function extentOfRange(
  range: unknown,
  whole: Model,
  isProp: boolean,
  control = "Zoom",
): Extent | undefined {
  if (range == null) return undefined;
  const isPair = Array.isArray(range) && range.length === 2;
  const [from, to] = isPair ? range.map((end) => placeOfValue(whole, "x", end)) : [];
  if (isProp && (from === undefined || to === undefined || from > to))
    throw invalidProp(
      control,
      "value",
      range,
      `null, or [from, to] with the lower first, each ${describeKind(whole, "x")}`,
    );
  if (from === undefined || to === undefined || (Number.isNaN(from) && Number.isNaN(to))) return undefined;
  const [low, high] = wholeExtent(whole);
  // Another plot's numbers, such as years, are no milliseconds.
  if (
    !isProp &&
    whole.transform.x.type === "time" &&
    typeof fieldOf(range, "0") === "number" &&
    (to < low || from > high)
  )
    return undefined;
  const extent = [
    Number.isNaN(from) ? Math.min(low, to) : from,
    Number.isNaN(to) ? Math.max(high, from) : to,
  ] as const;
  return extent[0] <= extent[1] ? (periodStepsOf(whole)?.overlapping(extent) ?? extent) : undefined;
}

/** Whether a stretch has at least two of the rows' x, or has none to lose. */
export function holdsRows({ layers }: Model, range: Extent): boolean {
  const groups = layers.flatMap(({ grouped }) => grouped.panels.flat());
  const extents = groups.map((group) =>
    extentOf(pointsInView(group, { x: range, y: EVERYWHERE }).take(group.x)),
  );
  const [low, high] = extents.reduce(unite, NO_EXTENT);
  return low < high || groups.every(({ x }) => x.length < 3);
}

/** A stretch as data values, rounded outward by much less than a pixel, so that a row at the very end stays in. */
export function rangeOfExtent(extent: Extent, model: Model): ZoomRange {
  const ofPeriods = periodStepsOf(model)?.rangeOf(extent);
  if (ofPeriods) return ofPeriods;
  const transform = model.transform.x;
  const zone = zoneOf(model.plot.conventions.timeZone);
  const unit = [DAY, HOUR, MINUTE, 1000].find((size) => size < ((extent[1] - extent[0]) * DAY) / 500) ?? 1;
  const [from, to] = extent.map((units, end): Value => {
    const value = valueAt(transform, units);
    if (typeof value === "string") return value;
    if (isDate(value)) {
      const wall = zone.toWall(+value);
      return new Date(+value + (end ? Math.ceil : Math.floor)(wall / unit) * unit - wall);
    }
    const step = Math.abs(transform.toValue(units + (extent[1] - extent[0]) / 1000) - value);
    const digits = -Math.floor(Math.log10(step));
    const tidy = (end ? Math.ceil : Math.floor)(value * 10 ** digits - (end ? 1e-6 : -1e-6)) / 10 ** digits;
    return Number.isFinite(tidy) ? +tidy.toPrecision(15) : value;
  });
  return [from, to];
}

/**
 * A monthly bar is drawn around its date, so a range within its month may miss it. The view then moves to the bar,
 * and keeps the range too if the plot has finer rows to show. On an axis of periods, it takes in all their bars.
 */
function withWholePeriod(range: Extent, model: Model): Extent {
  const series = model.layers.filter(hasSeries);
  const wide = series.filter((layer) => hasWidths(layer, "x"));
  const room = periodStepsOf(model)?.roomOf(range);
  // A millisecond less on each side keeps out the neighbours of bars that touch.
  if (room) return wide.length || range[0] === range[1] ? [room[0] + 1 / DAY, room[1] - 1 / DAY] : range;
  for (const marks of wide.flatMap((layer) => distinctItems(layer.marks))) {
    const sorted = sortedMarks(marks);
    const k = markHolding(marks, sorted, range[0]);
    if (k < 0 || k !== markHolding(marks, sorted, range[1])) continue;
    const i = sorted.indices?.[k] ?? k;
    if (marks.edges(i)) continue;
    const sides = sidesAt({ ...marks.points, ...marks.points.unmoved }, "x", i);
    return wide.length < series.length ? unite(range, sides) : sides;
  }
  return range;
}

/** The plot with a range as its x domain, beyond which rows are skipped. */
export function zoomed(
  cache: Cache,
  plot: PlotSpec,
  whole: Model,
  range: unknown,
  isProp: boolean,
): PlotSpec {
  const asked = extentOfRange(range, whole, isProp);
  if (!asked) return plot;
  const extent = withWholePeriod(asked, whole);
  const { x } = whole.transform;
  const domain =
    x.type === "discrete"
      ? x.levels.slice(extent[0] - 1, extent[1])
      : extent.map((units, end) => {
          const given = fieldOf(range, String(end));
          // The way through scale units and back can move an end off its row.
          return typeof given === "number" && x.type !== "time" && x.toScale(given) === units
            ? given
            : valueAt(x, units);
        });
  // Lines run on through the padding, so a wide one would look like part of the range.
  const expand = x.type === "discrete" ? plot.x.expand : plot.x.expand?.map((side) => Math.min(side, 0.05));
  const listed =
    typeof plot.x.ticks === "object" && plot.x.ticks.map((tick) => placeOfValue(whole, "x", tick) ?? NaN);
  const ticks =
    listed && listed.filter((place) => place >= extent[0] && place <= extent[1]).length < 2
      ? undefined
      : plot.x.ticks;
  return {
    ...plot,
    x: cache.intern("x", { ...plot.x, domain, expand, ticks, whole: plot.x, outside: "skip" as const }),
  };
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

/** As `changeExtent`, in whole categories or periods if the plot's x has those. */
export function changeInSteps(
  model: Model,
  extent: Extent,
  factor: number,
  shift: number,
  about: number | undefined,
): Extent {
  const steps = periodStepsOf(model);
  if (!steps)
    return changeExtent(
      extent,
      wholeExtent(model),
      model.transform.x.type === "discrete",
      factor,
      shift,
      about,
    );
  const [from, to] = extent.map((place) => steps.indexNear(place));
  const middle = about === undefined ? undefined : steps.indexNear(about);
  const [first, last] = changeExtent([from, to], [0, steps.places.length - 1], true, factor, shift, middle);
  return [steps.placeAt(first), steps.placeAt(last)];
}

/** Whether a range of x is made of whole categories or periods, of which one is enough. */
export function hasSteps(model: Model): boolean {
  return model.transform.x.type === "discrete" || !!periodStepsOf(model);
}

/** Whether a range reaches any of a plot's rows; `undefined` if it has none at all, as while they load. */
export function reachesRows(range: unknown, whole: Model): boolean | undefined {
  const series = whole.layers.filter(hasSeries);
  const groups = (series.length ? series : whole.layers).flatMap(({ grouped }) => grouped.panels.flat());
  if (!groups.some(({ x }) => x.length)) return undefined;
  const asked = extentOfRange(range, whole, false);
  if (!asked) return false;
  const inView = { x: withWholePeriod(asked, whole), y: EVERYWHERE };
  return groups.some(({ x, y, xEnd }) =>
    xEnd
      ? x.some((start, i) => reaches(start, xEnd[i], inView.x))
      : pointsInView({ x, y }, inView).take(x).length,
  );
}
