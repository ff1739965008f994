// Periods that the time over which rows were gathered cuts short.

import { DAY, MINUTE, zoneOf } from "../../grammar/conventions/zone.js";
import type { Cache } from "../../grammar/memo/cache.js";
import { lazy } from "../../grammar/memo/lazy.js";
import { extentOf, type Column } from "../../grammar/read/column.js";
import { EVERYWHERE, type Extent } from "../../grammar/units/extent.js";
import { periodsOf } from "../../grammar/units/periods.js";
import { earlierColumn, type Gathered, type Table } from "../table/table.js";
import { binAround, type Intervals } from "./bins.js";

export function overlapOf(a: Extent, b: Extent = EVERYWHERE): Extent {
  return [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
}

/** The part of a bin that was gathered, if that is not all of it. */
export function cutOf(bins: Intervals, value: number, gathered: Extent | undefined): Extent | undefined {
  const [start, end] = binAround(bins, value);
  const cut = overlapOf([start, end], gathered);
  // "Until 23:59" means the whole day.
  const slack = bins.isTime ? Math.min(MINUTE, (end - start) / 60) : 0;
  return cut[0] > start || cut[1] < end - slack ? cut : undefined;
}

function findPartialRows(
  bins: Intervals,
  gathered: Gathered,
  { values }: Column,
  earlier: Column | undefined,
): Uint8Array | undefined {
  const rows = Uint8Array.from(values, (value, row) =>
    Number(
      !Number.isNaN(value) &&
        !!cutOf(bins, value, earlier?.values[row] ? gathered.earlier : gathered.present),
    ),
  );
  return rows.includes(1) ? rows : undefined;
}

/** 1 for each row that is of a partial period; `undefined` if none is. */
export function partialRows(cache: Cache, table: Table): Uint8Array | undefined {
  const [along] = table.places;
  const [bins, column] = [table.bins[along], table.parts[0].columns[along]];
  if (!table.gathered || !bins || !column) return undefined;
  return cache.run(
    findPartialRows,
    bins,
    cache.intern("gathered", table.gathered),
    column,
    earlierColumn(table),
  );
}

/** Rows at more times than this, in two periods, are taken for events that have no rhythm. */
const MOST_TIMES = 3000;

/** The distinct times of the present rows in a stretch, rising; `undefined` if they are very many. */
function timesWithin(
  [low, high]: Extent,
  { values }: Column,
  earlier: Column | undefined,
): Float64Array | undefined {
  const times = new Set<number>();
  for (let row = 0; row < values.length; row++) {
    const time = values[row];
    if (time >= low && time < high && !earlier?.values[row] && times.add(time).size > MOST_TIMES)
      return undefined;
  }
  return Float64Array.from(times).sort();
}

/** What some times cover, if they leave out no day or month, or keep to one step. Else it could be any time. */
function stretchOfRegular(times: Float64Array | undefined, [start, end]: Extent, timeZone: string): Extent {
  if (!times || times.length < 3) return EVERYWHERE;
  const [first, last] = [times[0], times[times.length - 1]];
  const periodAround = periodsOf({ kind: "time", values: times, levels: [] }, timeZone);
  const periods =
    periodAround &&
    Array.from(times, (time) => periodAround(time / DAY).map((days) => Math.round(days * DAY)));
  if (periods?.every(([from], i) => !i || from === periods[i - 1][1]))
    return [periods[0][0], periods[periods.length - 1][1]];
  // Weeks are even on the zone's clock, and hours in true time.
  const clock = periodAround ? times.map(zoneOf(timeZone).toWall) : times;
  const step = clock[1] - clock[0];
  if (!clock.every((time, i) => !i || time - clock[i - 1] === step)) return EVERYWHERE;
  const { toWall, toInstant } = zoneOf(timeZone);
  const moved = (time: number, by: number): number =>
    periodAround ? toInstant(toWall(time) + by) : time + by;
  return [
    moved(first, -step) >= start ? first : -Infinity,
    moved(last, step) < end ? moved(last, step) : Infinity,
  ];
}

/** The time that regular rows cover, judged by the two periods at each end. It is worked out when it is first asked for. */
export function stretchOfRows(bins: Intervals, column: Column, earlier: Column | undefined): () => Extent {
  return lazy(() => {
    const { rule } = bins;
    const [low, high] = extentOf(
      earlier ? column.values.filter((_, row) => !earlier.values[row]) : column.values,
    );
    if (!rule || low > high) return EVERYWHERE;
    const [first, last] = [binAround(bins, low), binAround(bins, high)];
    const ends: Extent[] = [
      [first[0], binAround(bins, first[1])[1]],
      [binAround(bins, last[0] - 1)[0], last[1]],
    ];
    const [early, late] = ends.map((stretch) =>
      stretchOfRegular(timesWithin(stretch, column, earlier), stretch, rule.timeZone),
    );
    return [early[0], late[1]];
  });
}
