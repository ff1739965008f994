// The periods of a column of times, and the bins of one of numbers.

import { invalidProp, PlotError, quote } from "../../core/error.js";
import type { Value } from "../../grammar/aesthetics.js";
import type { Conventions } from "../../grammar/conventions/locale.js";
import { DAY, zoneOf, type Zone } from "../../grammar/conventions/zone.js";
import { extentOf, type Column } from "../../grammar/read/column.js";
import type { Extent } from "../../grammar/units/extent.js";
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
} from "../../grammar/units/edges.js";
import type { Keys } from "../../grammar/columns/keys.js";

export interface BinRequest {
  /** A period or a width, which is in days for times; or else about how many bins there are. */
  size: Period | number | { count: number };
  boundary: Value | undefined;
  /** The component and the prop that `size` comes from. */
  owner: string;
  prop: string;
}

export interface Intervals {
  /** As numbers or epoch milliseconds, from the start of the first bin that has a row to the end of the last. */
  edges: Float64Array;
  isTime: boolean;
  /** Set if the bins are the calendar's own periods, which have names. */
  period: Period | undefined;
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
  const extent = extentOf(column.values);
  if (extent[0] > extent[1]) return { edges: new Float64Array(1), isTime, period: undefined };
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
  const edges = Float64Array.from(all.slice(binAt(all, extent[0]), binAt(all, extent[1]) + 2));
  return { edges, isTime, period: typeof size === "string" && boundary === undefined ? size : undefined };
}

/** Each row's bin. Bins are nearly even, so a guess is at most a few steps off, which beats a search. */
export function keysOfBins({ values }: Column, { edges }: Intervals): Keys {
  const count = edges.length - 1;
  const perUnit = count / (edges[count] - edges[0]);
  const ids = new Int32Array(values.length);
  for (let i = 0; i < ids.length; i++) {
    const value = values[i];
    let bin = Math.min(count - 1, Math.floor((value - edges[0]) * perUnit));
    while (value < edges[bin]) bin--;
    while (value >= edges[bin + 1]) bin++;
    ids[i] = bin >= 0 ? bin : -1;
  }
  return { ids, count };
}
