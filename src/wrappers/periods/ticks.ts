// Ticks on an axis of periods. Each names a period and stands under its mark, unless they are far apart.

import { binAt, type Period } from "../../bins/edges.js";
import { DEFAULT_LOCALE, type Conventions } from "../../grammar/conventions/locale.js";
import { wallFormat } from "../../grammar/conventions/timeFormat.js";
import { say } from "../../grammar/conventions/words.js";
import { DAY, zoneOf } from "../../grammar/conventions/zone.js";
import type { Calendar } from "../../layout/axes/calendar.js";
import type { TickMaker, Ticks } from "../../layout/axes/ticks.js";
import { listedTimeTicks, timeTicks } from "../../layout/axes/timeTicks.js";

/** Ticks that are this many periods apart only give the scale, and may be the calendar's own. */
const FAR_APART = 6;

/** "Q1" over its year, and the quarters after it without. */
function quarterLabels(starts: readonly number[], conventions: Conventions): string[] {
  const { locale = DEFAULT_LOCALE, timeZone } = conventions;
  const walls = starts.map(zoneOf(timeZone).toWall);
  const years = walls.map(wallFormat(locale, "y"));
  return walls.map((wall, i) => {
    const quarter = Math.floor(new Date(wall).getUTCMonth() / 3) + 1;
    const name = say(conventions, "quarter", { quarter, year: "" }).replace(/^[\s\p{P}]+|[\s,/-]+$/gu, "");
    return years[i] === years[i - 1] ? name : `${name}\n${years[i]}`;
  });
}

export function withPeriodTicks(
  maker: TickMaker,
  calendar: Calendar,
  period: Period | undefined,
  conventions: Conventions,
): TickMaker {
  const { request } = maker;
  const found = calendar.periodsOver(request.low, request.high);
  if (!found) return maker;
  const { edges, places } = found;
  const inView = [...places.keys()].filter((i) => places[i] >= request.low && places[i] <= request.high);
  const startOf = (place: number): number => edges[binAt(edges, place)];
  /** Ticks at the starts of periods, moved under the marks of those. */
  const underMarks = ({ values, label, coarse }: Ticks): Ticks => ({
    values: values
      .map((start) => places[binAt(edges, start)])
      .filter((place) => place >= request.low && place <= request.high),
    label: (some) => label(some.map(startOf)),
    coarse,
  });
  // A period that the view cuts may have its mark in view, though not its start.
  const ofStarts = { ...request, low: calendar.spans ? edges[0] : request.low };

  const withCount: TickMaker["withCount"] = (wanted, { namesMonths = calendar.spans } = {}) => {
    const count = Math.max(1, Math.min(wanted, inView.length));
    const usual = timeTicks({ ...ofStarts, namesMonths }, count);
    const areStarts = usual.values.length > 0 && usual.values.every((time) => startOf(time) === time);
    const areYears = usual.values.length > 1 && usual.values[1] - usual.values[0] > 360 * DAY;
    const saysQuarters = period === "quarter" && request.format === undefined;
    if (areStarts && (!saysQuarters || areYears)) return underMarks(usual);
    if (!areStarts && usual.values.length > 1 && inView.length >= FAR_APART * usual.values.length)
      return maker.withCount(count);

    const step = Math.max(1, Math.round(inView.length / count));
    const starts = inView.filter((_, k) => k % step === 0).map((i) => edges[i]);
    if (saysQuarters)
      return underMarks({ values: starts, label: (some) => quarterLabels(some, conventions) });
    return underMarks(listedTimeTicks({ ...request, namesMonths }, starts));
  };
  return { ...maker, withCount };
}
