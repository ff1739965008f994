// What the later stages are told of the bins along an axis.

import { binAt, LENGTHS, MAX_BINS, type Period } from "../../bins/edges.js";
import { END_OF, type Axis } from "../../grammar/aesthetics.js";
import type { ReadLayer } from "../../grammar/columns/layerColumns.js";
import type { Origin, Periods } from "../../grammar/columns/origin.js";
import type { Conventions } from "../../grammar/conventions/locale.js";
import { say, sayRange } from "../../grammar/conventions/words.js";
import { DAY } from "../../grammar/conventions/zone.js";
import type { Column } from "../../grammar/read/column.js";
import { spreadPasses } from "../../grammar/read/grain.js";
import type { Extent } from "../../grammar/units/extent.js";
import type { Calendar } from "../../layout/axes/calendar.js";
import { withValues } from "../table/columns.js";
import type { Table } from "../table/table.js";
import { binAround, edgesOver, type Intervals } from "./bins.js";
import { nameOfPeriod } from "./names.js";
import { cutOf } from "./partial.js";
import { withPeriodTicks } from "./ticks.js";

/** A period's name. One that is cut short says which part of it there is. */
function nameOfBin(table: Table, axis: Axis, bins: Intervals, conventions: Conventions): Periods["name"] {
  const isAlong = axis === table.places[0];
  return (value, write) => {
    const nameOf = ([from, to]: Extent, period?: Period): string =>
      bins.isTime
        ? nameOfPeriod(from, to, period, conventions)
        : sayRange(conventions, [write(from), write(to)]);
    const whole = binAround(bins, value);
    const cut = isAlong && cutOf(bins, value, table.gathered?.present);
    if (cut) return say(conventions, "partial", { period: nameOf(cut) });
    const ofRows = isAlong && cutOf(bins, value, table.stretch?.());
    return ofRows && ofRows[0] < ofRows[1] ? nameOf(ofRows) : nameOf(whole, bins.period);
  };
}

function calendarOf(bins: Intervals, conventions: Conventions): Calendar | undefined {
  const { rule, standing } = bins;
  if (!rule) return undefined;
  const spans = standing !== "start";
  const calendar: Calendar = {
    // Two boundaries that give the same periods are one.
    key: JSON.stringify([rule.size, spans, edgesOver(rule, 0, 0)[0]]),
    periodsOver(low, high) {
      const length = typeof rule.size === "string" ? LENGTHS[rule.size] : rule.size;
      if (!((high - low) / DAY / length < MAX_BINS - 10)) return undefined;
      const edges = edgesOver(rule, low, high);
      return {
        edges,
        places: edges.slice(0, -1).map((start, i) => (spans ? middleOf(start, edges[i + 1]) : start)),
      };
    },
    spans,
    ticks: (maker) => withPeriodTicks(maker, calendar, bins.period, conventions),
  };
  return calendar;
}

export function middleOf(start: number, end: number): number {
  return start / 2 + end / 2;
}

export function periodsOfTable(table: Table, axis: Axis, conventions: Conventions): Periods | undefined {
  const bins = table.bins[axis];
  return (
    bins && {
      around: (value) => binAround(bins, value),
      name: nameOfBin(table, axis, bins, conventions),
      spans: bins.standing === "span",
      calendar: calendarOf(bins, conventions),
    }
  );
}

/** The starts of bins moved to their middles. */
export function atMiddles(column: Column, bins: Intervals): Column {
  return withValues(
    column,
    column.values.map((start) => (Number.isNaN(start) ? NaN : middleOf(...binAround(bins, start)))),
  );
}

/** Marks that stand at their periods' starts reach back into the period before, so finer times would be read against the wrong one. */
export function adviceOnFinerTimes(along: Axis, bins: Intervals | undefined): Origin<ReadLayer>["advise"] {
  if (!bins?.rule || bins.standing !== "start") return undefined;
  const { edges } = bins;
  const fits = (time: number): boolean =>
    time < edges[0] || time >= edges[edges.length - 1] || edges[binAt(edges, time)] === time;
  const isFiner = ({ parts }: ReadLayer): boolean =>
    [along, END_OF[along]].some((position) => {
      const column = parts[0].columns[position];
      return column?.kind === "time" && !spreadPasses(column.values, fits);
    });
  return (layers) => {
    const finer = layers.find(isFiner);
    const message = `Its marks stand at the starts of their periods, but <${finer?.spec.name}> has times within those, which then seem to belong to the next. Give <Summarize> span, so that marks cover their true dates.`;
    return finer && { code: "finer-times", message };
  };
}
