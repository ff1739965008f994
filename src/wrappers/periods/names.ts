import { DEFAULT_LOCALE, type Conventions } from "../../grammar/conventions/locale.js";
import { offsetName, wallFormat, writeInstant } from "../../grammar/conventions/timeFormat.js";
import { say, sayRange } from "../../grammar/conventions/words.js";
import { DAY, isRepeated, zoneOf } from "../../grammar/conventions/zone.js";
import type { Period } from "../../bins/edges.js";
import { startsDay } from "./startsDay.js";

/** What cards and the description call a bin of time. */
export function nameOfPeriod(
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
  if (!startsDay(start, zone) || !startsDay(end, zone))
    return sayRange(
      conventions,
      [start, end].map((edge) => writeInstant(edge, locale, zone)),
    );
  const last = to - DAY;
  if (Math.floor(last / DAY) === Math.floor(from / DAY)) return write("yMd");
  return sayRange(conventions, [write(write("y") === write("y", last) ? "Md" : "yMd"), write("yMd", last)]);
}
