// How much of their axis bars take.
import { leastGap } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import type { Points, StatContext, StatOutput } from "../extend.js";

const DAY = 86_400_000;
/** The mean length of a month, in days. */
const MONTH = 365.25 / 12;

interface Spacing {
  /** The least gap between bars. */
  gap: number;
  /** The same in months, if all bars are whole months apart. */
  months: number | undefined;
}

/** The gaps between successive places, each with the place that it starts at. */
function gapsOf(places: Float64Array): { from: number; gap: number }[] {
  const sorted = places.slice().sort();
  const gaps = [];
  for (let i = 1; i < sorted.length; i++) {
    const gap = sorted[i] - sorted[i - 1];
    if (gap > 4 * Number.EPSILON * Math.abs(sorted[i])) gaps.push({ from: sorted[i - 1], gap });
  }
  return gaps;
}

function writePlace(place: number, { x, zone }: StatContext): string {
  const value = x.toValue(place);
  if (x.type !== "time") return String(+value.toPrecision(12));
  return new Date(zone.toWall(value))
    .toISOString()
    .replace(/T00:00:00.000Z|(.000)?Z/, "")
    .replace("T", " ");
}

/** Warns if rows keep a rhythm but for a few that are far closer, and so make every bar thin. */
export function warnOfClosePair(
  panels: readonly Float64Array[],
  least: number,
  context: StatContext,
  mark = "bar",
): void {
  // Most data fail this quick test: evenly spaced bars fill their range.
  const sparse = panels.filter(
    (places) => summarise(places).high - summarise(places).low > 5 * least * places.length,
  );
  const gaps = sparse.flatMap(gapsOf).sort((a, b) => a.gap - b.gap);
  const usual = gaps[gaps.length >> 1]?.gap;
  const next = gaps.findIndex(({ gap }) => gap > usual / 10);
  if (next < 1 || gaps[next].gap < 0.8 * usual) return;
  const [{ from, gap }] = gaps;
  const pair = [from, from + gap].map((place) => writePlace(place, context)).join(" and ");
  context.warn(
    "thin-bars",
    1,
    () =>
      `The rows at ${pair} are far closer than the others, which makes every ${mark} thin. Round the field, so that such rows are one ${mark}.`,
  );
}

/** Whether a time is at the start of its month or on its last day, on the zone's clock. */
function isAtTurnOfMonth(place: number, { x, zone }: StatContext): boolean {
  const wall = zone.toWall(x.toValue(place));
  return [wall, wall + DAY].some((time) => new Date(time).getUTCDate() === 1);
}

function findSpacing(context: StatContext): Spacing {
  const panels = [...new Set(context.placesOnScale())];
  const several = panels.filter((places) => summarise(places).low < summarise(places).high);
  // Bars in different panels cannot touch, so those count together only if each panel has just one.
  const gap = several.length ? Math.min(...several.map((places) => leastGap([places]))) : leastGap(panels);
  warnOfClosePair(several, gap, context);
  const isMonthly =
    context.x.type === "time" &&
    gap > 27 &&
    panels.every((places) => places.every((place) => isAtTurnOfMonth(place, context)));
  return { gap, months: isMonthly ? Math.round(gap / MONTH) : undefined };
}

const spacings = new WeakMap<readonly Points[], Spacing>();

/** The days from a place to the same point of the month that is `count` months on. */
function daysTo(place: number, count: number, { x, zone }: StatContext): number {
  const wall = zone.toWall(x.toValue(place));
  // A last day is counted from the first day after it.
  const date = new Date(wall + DAY);
  const [from, to] = [0, count].map((months) => Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + months));
  return Math.abs(to - from) / DAY;
}

/** The sides of the bin at each place, if marks cover their bins. A log scale has no place for one that starts at zero. */
function sidesOfBins(
  places: Float64Array,
  { binAround }: StatContext,
): (readonly [number, number])[] | undefined {
  const sides = binAround && Array.from(places, (place) => binAround(place));
  return sides?.every(([from]) => !Number.isNaN(from)) ? sides : undefined;
}

/** The edges of bars that cover bins, as a histogram has them. */
export function edgesOfBins(places: Float64Array, context: StatContext): StatOutput["variables"] {
  const sides = sidesOfBins(places, context);
  return (
    sides && {
      binStart: sides.map(([from]) => context.x.toValue(from)),
      binEnd: sides.map(([, to]) => context.x.toValue(to)),
    }
  );
}

/** Below this share of their room, the eye compares the bars' widths rather than the gaps between them. */
const WIDE = 0.6;

/** The width of a bar at each of `places`, which is `share` of the room between bars, and how far it is off centre. */
export function barWidths(
  places: Float64Array,
  share: number,
  context: StatContext,
): Pick<StatOutput, "width" | "offset"> {
  const even = (room: number): { width: Float64Array } => ({
    width: new Float64Array(places.length).fill(share * room),
  });
  if (context.x.type === "discrete") return even(1);
  const sides = sidesOfBins(places, context);
  if (sides)
    return {
      width: sides.map(([from, to]) => share * (to - from)),
      offset: sides.map(([from, to], i) => from / 2 + to / 2 - places[i]),
    };
  const spacing = spacings.get(context.groupsOnScale) ?? findSpacing(context);
  spacings.set(context.groupsOnScale, spacing);
  const { gap, months } = spacing;
  if (!months || months >= 12 || share < WIDE) return even(gap);

  // Months differ in length. Each bar has the room up to halfway to its neighbours, less one gap for all.
  const [before, after] = [-months, months].map((count) =>
    places.map((place) => daysTo(place, count, context)),
  );
  return {
    width: before.map((days, i) => (days + after[i]) / 2 - (1 - share) * months * MONTH),
    offset: before.map((days, i) => (after[i] - days) / 4),
  };
}
