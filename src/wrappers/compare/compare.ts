import { LENGTHS } from "../../bins/edges.js";
import { PlotError, quote } from "../../core/error.js";
import type { Options } from "../../core/options.js";
import { summarise } from "../../core/summary.js";
import { plural } from "../../core/warnings.js";
import { say } from "../../grammar/conventions/words.js";
import { DAY, zoneOf } from "../../grammar/conventions/zone.js";
import type { Column } from "../../grammar/read/column.js";
import type { AxisSpec } from "../../grammar/spec/plotSpec.js";
import { EVERYWHERE, type Extent } from "../../grammar/units/extent.js";
import { periodsOf } from "../../grammar/units/periods.js";
import { binAround, type Intervals } from "../periods/bins.js";
import { overlapOf } from "../periods/partial.js";
import { readStretch } from "../periods/stretch.js";
import { wrapperOf, type StepContext, type Wrapper } from "../step.js";
import { takeRows } from "../table/columns.js";
import { placeColumnOf } from "../table/series.js";
import { nameInMessage, withNote, type Shifted, type Table } from "../table/table.js";
import { comparisonOfTable } from "./comparison.js";
import { doubled, movedRows } from "./rows.js";
import { shifterOf, shiftOption, type Shift, type Shifter } from "./shift.js";

export interface CompareProps {
  /** How much earlier the rows to compare with are, by the calendar: `{ days }`, `{ weeks }`, `{ months }` or `{ years }`. */
  shift: Shift;
  /** What the earlier marks are called. Default: `earlier` of the plot's `words`. */
  name?: string | undefined;
}

const OPTIONS: Options<{ shift: Shift; name: string | undefined }> = {
  shift: shiftOption,
  name: (value, reject) =>
    value === undefined
      ? value
      : (typeof value === "string" && value.trim().normalize()) ||
        reject('a name for the earlier marks, such as "Last year"'),
};

function columnOfTimes(table: Table): Column {
  const { spec, places, parts, shifted } = table;
  const refuse = (message: string): never => {
    throw new PlotError("invalid-prop", "Compare", message);
  };
  if (shifted)
    refuse("children holds another <Compare>. Put the two side by side, each with its own layers.");
  const column = placeColumnOf("Compare", table);
  if (!column || places.length > 1 || spec.rules.region)
    return refuse(`children holds <${spec.name}>, which has no series along a time axis. Move it out.`);
  if (column.kind === "time" || column.kind === "empty") return column;
  const held = column.kind === "number" ? "numbers" : `categories, such as ${quote(column.levels[0])}`;
  const fix =
    column.kind === "number" ? `Set the scale's type to "time", with years as text` : "Map a field of times";
  return refuse(
    `shift moves times, but ${nameInMessage(parts[0], places[0])} holds ${held}. ${fix}, or leave Compare out.`,
  );
}

/** The scale's own domain; or else the last `shift` of the rows, up to the end of the last one's day or period. */
function timeShown(column: Column, bins: Intervals | undefined, scale: AxisSpec, { back }: Shifter): Extent {
  const { domain = [], conventions } = scale.whole ?? scale;
  const given = readStretch(domain, "time", conventions);
  const { high } = summarise(column.values);
  const { toWall, toInstant } = zoneOf(conventions.timeZone);
  const endOfRows = (): number => {
    if (bins) return binAround(bins, high)[1];
    const period = periodsOf(column, conventions.timeZone)?.(high / DAY);
    return period ? Math.round(period[1] * DAY) : toInstant(DAY * (Math.floor(toWall(high) / DAY) + 1));
  };
  const end = Number.isFinite(given.last) ? given.last + 1 : endOfRows();
  // A domain that ends at a period's first date shows that period.
  const ofLast = bins ? binAround(bins, end - 1)[1] : end;
  return [Number.isFinite(given.from) ? given.from : back(ofLast), ofLast];
}

function compared(table: Table, shift: Shift, name: string, context: StepContext): Table {
  const { cache, plot, later } = context;
  const column = columnOfTimes(table);
  if (summarise(column.values).lowAt < 0) return table;
  const [along] = table.places;
  const bins = table.bins[along];
  const { timeZone } = plot.conventions;
  const shifter = shifterOf(shift, zoneOf(timeZone));
  const shown = timeShown(column, bins, plot[along], shifter);
  const every = later.find((step) => step.computes)?.every;
  const keepsEveryDate = typeof every === "string" && LENGTHS[every] > LENGTHS.week;
  const moving = cache.intern("moving", { shift, timeZone, shown, keepsEveryDate, name });
  const { times, copies, kept, dateless } = cache.run(movedRows, column, bins, moving);

  const both = doubled(cache, table);
  const parts = both.parts.map((part) => ({
    ...part,
    columns: { ...part.columns, [along]: times },
    grouping: [...part.grouping, { aesthetic: "group" as const, column: copies }],
  }));
  const known = table.gathered?.present ?? EVERYWHERE;
  const earlier = [shifter.forward(known[0]), shifter.forward(known[1])] as const;
  // Periods that are made already are shown whole.
  const cut = bins ? EVERYWHERE : shown;
  const gathered = { present: overlapOf(known, cut), earlier: overlapOf(earlier, cut) };
  const shifted: Shifted = {
    name,
    shift,
    bins,
    comparisonOf: (last, column, conventions) => comparisonOfTable(last, shifted, column, conventions),
  };
  const result = takeRows(cache, { ...both, parts, gathered, shifted }, kept);
  const message = (n: number): string =>
    `Left out ${plural(n, "earlier row")} whose date the later month does not have. To keep every day, shift by days or weeks.`;
  return withNote(result, "no-such-date", dateless, message);
}

export const compareWrapper: Wrapper = /* @__PURE__ */ wrapperOf("Compare", OPTIONS, ({ shift, name }) => ({
  run: (table, context) => compared(table, shift, name ?? say(table.spec, "earlier"), context),
}));
