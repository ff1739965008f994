import type { Periods } from "../../grammar/columns/origin.js";
import { DEFAULT_LOCALE, type Conventions } from "../../grammar/conventions/locale.js";
import { offsetName, wallFormat, writeInstant } from "../../grammar/conventions/timeFormat.js";
import { say, sayRange } from "../../grammar/conventions/words.js";
import { DAY, isRepeated, zoneOf } from "../../grammar/conventions/zone.js";
import type { Extent } from "../../grammar/units/extent.js";
import { binAt, type Period } from "../../grammar/units/edges.js";
import type { Intervals } from "./bins.js";

/** What cards and the description call a bin of time. */
function nameOfPeriod(
  start: number,
  end: number,
  period: Period | undefined,
  conventions: Conventions,
): string {
  const { locale = DEFAULT_LOCALE, timeZone } = conventions;
  const zone = zoneOf(timeZone);
  const [from, to] = [start, end].map(zone.toWall);
  const write = (parts: string, wall = from): string => wallFormat(locale, parts)(wall);
  if (period === "year") return write("y");
  if (period === "quarter")
    return say(conventions, "quarter", {
      quarter: Math.floor(new Date(from).getUTCMonth() / 3) + 1,
      year: write("y"),
    });
  if (period === "month") return write("yM");
  if (period === "hour" || period === "minute")
    return isRepeated(start, zone) ? `${write("yMdm")} ${offsetName(start, zone, locale)}` : write("yMdm");
  // A day whose midnight the clocks skip starts at one o'clock.
  const startsDay = (instant: number): boolean =>
    Math.floor(zone.toWall(instant - 1) / DAY) < Math.floor(zone.toWall(instant) / DAY);
  if (!startsDay(start) || !startsDay(end))
    return sayRange(
      conventions,
      [start, end].map((edge) => writeInstant(edge, locale, zone)),
    );
  const last = to - DAY;
  if (Math.floor(last / DAY) === Math.floor(from / DAY)) return write("yMd");
  return sayRange(conventions, [write(write("y") === write("y", last) ? "Md" : "yMd"), write("yMd", last)]);
}

export function periodsOfBins({ edges, isTime, period }: Intervals, conventions: Conventions): Periods {
  const edgesAround = (value: number): Extent => {
    const bin = Math.max(0, Math.min(edges.length - 2, binAt(edges, value)));
    return [edges[bin], edges[bin + 1]];
  };
  if (!isTime)
    return {
      around: undefined,
      name: (value, write) =>
        sayRange(
          conventions,
          edgesAround(value).map((edge) => write(edge)),
        ),
    };
  return {
    around(place) {
      const [start, end] = edgesAround(Math.round(place * DAY));
      return [start / DAY, end / DAY];
    },
    name: (value) => nameOfPeriod(...edgesAround(value), period, conventions),
  };
}
