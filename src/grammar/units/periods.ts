import { DAY, monthOf, startOfMonth, zoneOf } from "../conventions/zone.js";
import type { Column } from "../read/column.js";
import { grainOf } from "../read/grain.js";
import type { Extent } from "./extent.js";

/** The stretch of a time scale that a place stands for, from its start to the start of the next. */
export type PeriodAround = (place: number) => Extent;

/** If a column has one time in each day, month, quarter or year, each of them stands for that whole period. */
export function periodsOf(column: Column | undefined, timeZone: string): PeriodAround | undefined {
  if (column?.kind !== "time") return undefined;
  const { toWall, toInstant } = zoneOf(timeZone);
  const { period, months } = grainOf([column], [], { toWall, toInstant });
  if (!period) return undefined;
  return (place) => {
    const wall = toWall(Math.round(place * DAY));
    const first = months ? Math.floor(monthOf(wall) / months) : Math.floor(wall / DAY);
    const [start, end] = [first, first + 1].map(
      (count) => toInstant(months ? startOfMonth(count * months) : count * DAY) / DAY,
    );
    return [start, end];
  };
}
