// The periods of a column of times, and the bins of one of numbers.

import { invalidProp, PlotError, quote } from "../../core/error.js";
import type { Value } from "../../grammar/aesthetics.js";
import type { Conventions } from "../../grammar/conventions/locale.js";
import { DAY, zoneOf, type Zone } from "../../grammar/conventions/zone.js";
import { extentOf, type Column } from "../../grammar/read/column.js";
import type { AxisSpec } from "../../grammar/spec/plotSpec.js";
import { unite, type Extent } from "../../grammar/units/extent.js";
import { readLoneValue } from "../../grammar/units/transform.js";
import {
  binAt,
  checkBinCount,
  dayEdges,
  evenEdges,
  LENGTHS,
  MAX_BINS,
  periodEdges,
  roundTimeEdges,
  roundWidth,
  tooNarrow,
  type Period,
} from "../../bins/edges.js";
import type { Keys } from "../../grammar/columns/keys.js";

export interface BinRequest {
  /** A period or a width, which is in days for times; or else about how many bins there are. */
  size: Period | number | { count: number };
  boundary: Value | undefined;
  /** The component and the prop that `size` comes from. */
  owner: string;
  prop: string;
  /** Where a mark stands: at its bin's start, or at the middle of a bin that it covers. A tile's row is there already. */
  standing: "start" | "span" | "middle";
  /** A stretch that must have bins, though it may have no rows. Its end is left out. */
  reach?: Extent | undefined;
  /** The upper end of the scale's domain. A number there is in the bin that it ends, as in a histogram. */
  closedEnd?: number | undefined;
}

export interface Intervals {
  /** As numbers or epoch milliseconds, from the start of the first bin that has a row to the end of the last. */
  edges: Float64Array;
  isTime: boolean;
  /** Set if the bins are the calendar's own periods, which have names. */
  period: Period | undefined;
  standing: BinRequest["standing"];
  closedEnd: number;
  /** Set if they are periods of time, which go on beyond `edges`. */
  rule: { size: Period | number; boundary: number | undefined; timeZone: string } | undefined;
}

function edgesAround(
  [low, high]: Extent,
  isTime: boolean,
  size: BinRequest["size"],
  zone: Zone,
  boundary?: number,
): number[] {
  if (typeof size === "string") return periodEdges(low, high, size, zone, boundary);
  if (typeof size === "number")
    return isTime ? dayEdges(low, high, size, zone, boundary) : evenEdges(low, high, size, boundary ?? 0);
  checkBinCount(size.count);
  return isTime
    ? roundTimeEdges(low, high, size.count, zone)
    : evenEdges(low, high, roundWidth(low, high, size.count), 0);
}

function limitError([low, high]: Extent, isTime: boolean, { size, owner, prop }: BinRequest): PlotError {
  const length = (high - low) / (isTime ? DAY : 1);
  const count =
    typeof size === "object" ? size.count : length / (typeof size === "string" ? LENGTHS[size] : size);
  // Then it is not their number that is at fault.
  if (count <= MAX_BINS - 5)
    return new PlotError("limit-exceeded", owner, tooNarrow(prop, size, [low, high]));
  const [made, most] = [Math.ceil(count), MAX_BINS].map((n) => n.toLocaleString("en-US"));
  const things = isTime ? "periods" : "bins";
  const fix =
    typeof size === "object"
      ? "Ask for fewer"
      : `Use longer ${things}, or leave out the rows that lie far from the rest`;
  const message = `${prop} is ${quote(typeof size === "object" ? size.count : size)}, which makes about ${made} ${things}, past the limit of ${most}. ${fix}.`;
  return new PlotError("limit-exceeded", owner, message);
}

/** `name` is the column's, for errors. */
export function findBins(
  column: Column,
  name: string,
  request: BinRequest,
  conventions: Conventions,
): Intervals {
  const { size, owner, prop } = request;
  const isTime = column.kind === "time";
  if (column.kind === "category" || (column.kind === "number" && typeof size === "string")) {
    const given = quote(typeof size === "object" ? size.count : size);
    const message =
      column.kind === "number"
        ? `${prop} is ${given}, but ${name} holds numbers. Use a number, or set the scale's type to "time".`
        : `${prop} is ${given}, but ${name} holds categories, such as ${quote(column.levels[0])}. Leave ${prop} out for one mark in each category, or map a field of ${typeof size === "string" ? "times" : "numbers or times"}.`;
    throw new PlotError("invalid-prop", owner, message);
  }
  const { standing, reach } = request;
  const ofRows = extentOf(column.values);
  const closedEnd = !isTime && ofRows[0] < ofRows[1] ? (request.closedEnd ?? NaN) : NaN;
  if (ofRows[0] > ofRows[1])
    return { edges: new Float64Array(1), isTime, period: undefined, standing, closedEnd, rule: undefined };
  const extent = unite(ofRows, extentOf((reach ?? []).filter(Number.isFinite)));
  // Zero is the default, and is no date.
  const boundary = request.boundary
    ? readLoneValue(request.boundary, isTime ? "time" : "number", conventions)
    : undefined;
  if (Number.isNaN(boundary))
    throw invalidProp(
      owner,
      "boundary",
      request.boundary,
      isTime ? 'a time such as "2024-01-01"' : "a number",
    );
  let all: number[];
  try {
    all = edgesAround(extent, isTime, size, zoneOf(conventions.timeZone), boundary);
  } catch (error) {
    throw error instanceof PlotError && error.code === "limit-exceeded"
      ? limitError(extent, isTime, request)
      : error;
  }
  const last = Math.max(binAt(all, ofRows[1], closedEnd), binAt(all, extent[1], extent[1]));
  return {
    edges: Float64Array.from(all.slice(binAt(all, extent[0], closedEnd), last + 2)),
    isTime,
    period:
      typeof size === "string" &&
      (boundary === undefined || isOnCalendar(boundary, size, zoneOf(conventions.timeZone)))
        ? size
        : undefined,
    standing,
    closedEnd,
    rule: isTime && typeof size !== "object" ? { size, boundary, timeZone: conventions.timeZone } : undefined,
  };
}

/** Whether a boundary changes nothing, as the calendar's own periods start there too. */
function isOnCalendar(boundary: number, period: Period, zone: Zone): boolean {
  return periodEdges(boundary, boundary, period, zone).includes(boundary);
}

/** The upper end of a scale's own domain, if that is a number. */
export function endOfDomain(scale: AxisSpec): number | undefined {
  const end = (scale.whole ?? scale).domain?.[1];
  return typeof end === "number" ? end : undefined;
}

/** The edges of the periods from the one that holds `low` to the one that holds `high`. */
export function edgesOver(
  { size, boundary, timeZone }: NonNullable<Intervals["rule"]>,
  low: number,
  high: number,
): Float64Array {
  const all = edgesAround([low, high], true, size, zoneOf(timeZone), boundary);
  return Float64Array.from(all.slice(binAt(all, low), binAt(all, high) + 2));
}

/** The start and the end of the bin that holds a value. Beyond bins of numbers, it is the nearest of them. */
export function binAround({ edges, rule }: Intervals, value: number): Extent {
  const isBeyond = rule && (value < edges[0] || value >= edges[edges.length - 1]);
  const near = isBeyond ? edgesOver(rule, value, value) : edges;
  const bin = Math.max(0, Math.min(near.length - 2, binAt(near, value)));
  return [near[bin], near[bin + 1]];
}

/** Each row's bin. Bins are nearly even, so a guess is at most a few steps off, which beats a search. */
export function keysOfBins({ values }: Column, { edges, closedEnd }: Intervals): Keys {
  const count = edges.length - 1;
  const perUnit = count / (edges[count] - edges[0]);
  const ids = new Int32Array(values.length);
  for (let i = 0; i < ids.length; i++) {
    const value = values[i];
    let bin = Math.min(count - 1, Math.floor((value - edges[0]) * perUnit));
    while (value < edges[bin]) bin--;
    while (value >= edges[bin + 1]) bin++;
    if (value === closedEnd && value === edges[bin]) bin--;
    ids[i] = bin >= 0 ? bin : -1;
  }
  return { ids, count };
}
