// A range of x as a screen reader is told it.

import { isDate } from "../core/unknown.js";
import type { Value } from "../grammar/aesthetics.js";
import { say, sayRange } from "../grammar/conventions/words.js";
import { zoneOf, DAY } from "../grammar/conventions/zone.js";
import type { Model } from "../grammar/model.js";
import { grainAlong } from "../layout/axes/grain.js";
import { axisWriter } from "../layout/text/writers.js";

/** The text of each end. Where the rows are whole days, those are the first and the last day within the range. */
export function endsInWords(model: Model, ends: readonly Value[]): string[] {
  const { toWall, toInstant } = zoneOf(model.plot.conventions.timeZone);
  const days = ends.map((end, i) => (isDate(end) ? (i ? Math.floor : Math.ceil)(toWall(+end) / DAY) : NaN));
  const endsDay = isDate(ends[1]) && toWall(+ends[1] + 1) % DAY === 0;
  const areDays = (endsDay || grainAlong(model, "x").whole) && days[0] <= days[1];
  const write = axisWriter(model, "x");
  return ends.map((end, i) => write(areDays ? new Date(toInstant(days[i] * DAY)) : end));
}

/** The range between two `ends`, or all of x. */
export function rangeInWords(model: Model, ends: readonly Value[] | undefined): string {
  const { conventions } = model.plot;
  return ends
    ? say(conventions, "showing", { range: sayRange(conventions, endsInWords(model, ends)) })
    : say(conventions, "showingAll");
}
