// Makes a step of a definition.

import { invalidProp, PlotError, quote } from "../../core/error.js";
import type { Options } from "../../core/options.js";
import { gather } from "../../core/order.js";
import { plural, tally, type PlotWarning } from "../../core/warnings.js";
import type { Members } from "../../grammar/columns/keys.js";
import { say } from "../../grammar/conventions/words.js";
import type { Unit } from "../../grammar/read/amounts.js";
import type { Column } from "../../grammar/read/column.js";
import { isStack } from "../../grammar/spec/position.js";
import { wrapperOf, type StepContext, type Wrapper } from "../step.js";
import { partialRows } from "../periods/partial.js";
import { joinMarks } from "../table/collapse.js";
import { withValues, type Results } from "../table/columns.js";
import { checkedStatistic, checkHasValue, noteOfFailures } from "../table/reduction.js";
import { ranksAlong, sequenceOf } from "../table/series.js";
import { mapColumns, renamed, type Making, type Table } from "../table/table.js";
import type { WrapperDefinition } from "./definition.js";
import { withHoles } from "./holes.js";
import { unaddable, valuesSoFar } from "./soFar.js";
import { totalsOfRows } from "./totals.js";

const PERCENT: Unit = { before: "", after: "%", isComputed: true };

interface Computed extends Results {
  warnings: readonly PlotWarning[];
}

function computeSeries<Settings>(
  { name, compute, unit }: WrapperDefinition<Settings>,
  settings: Settings,
  isStacked: boolean,
  { starts, rows }: Members,
  places: Float64Array,
  column: Column,
  totals: Float64Array | undefined,
  soFar: Float64Array | undefined,
  partial: Uint8Array | undefined,
): Computed {
  const { warn, warnings } = tally(name);
  const results = new Float64Array(places.length).fill(NaN);
  let failed = 0;
  for (let key = 0; key + 1 < starts.length; key++) {
    const own = rows.subarray(starts[key], starts[key + 1]);
    if (!own.length) continue;
    const series = {
      x: gather(places, own),
      values: gather(column.values, own),
      totals: totals && gather(totals, own),
      soFar: soFar && gather(soFar, own),
      partial: partial && Array.from(own, (row) => !!partial[row]),
    };
    const computed = compute(series, settings, { isStacked, warn });
    if (computed?.length !== own.length) {
      const message = `compute returned ${quote(computed)} for ${plural(own.length, "value")}. Return a number for each, or NaN for none.`;
      throw new PlotError("invalid-prop", name, message);
    }
    for (let k = 0; k < own.length; k++) {
      if (Number.isFinite(computed[k])) results[own[k]] = computed[k];
      else if (computed[k] != null && !Number.isNaN(computed[k])) failed++;
    }
  }
  const units = { same: column.unit, none: undefined, percent: PERCENT };
  return {
    column: { ...withValues(column, results), unit: units[unit?.(settings) ?? "same"] },
    failed,
    warnings: warnings(),
  };
}

function runDefinition<Settings>(
  given: Table,
  definition: WrapperDefinition<Settings>,
  settings: Settings,
  context: StepContext,
): Table {
  const { cache, wrapper } = context;
  const { runsOn } = definition;
  checkHasValue(wrapper, given);
  const isStacked = isStack(given.spec.position);
  const joined = joinMarks(given, "sum", context);
  const table = runsOn ? withHoles(joined, isStacked, context) : joined;
  const sequence = sequenceOf(table, context);
  const pooled = runsOn ? unaddable(table) : undefined;
  const notes = [...table.notes];
  const parts = table.parts.map((part) =>
    mapColumns({ ...part, pool: undefined }, (column, aesthetic) => {
      if (!aesthetic || !table.values.includes(aesthetic)) return column;
      checkedStatistic("sum", table, part, aesthetic, context);
      const results = cache.run(
        computeSeries<Settings>,
        definition,
        cache.intern("wrapper settings", settings),
        isStacked,
        sequence,
        ranksAlong(table, context),
        column,
        definition.usesTotals?.(settings) ? totalsOfRows(table, aesthetic, context) : undefined,
        pooled && valuesSoFar(table, pooled, part, aesthetic, context),
        partialRows(cache, table),
      );
      if (aesthetic === table.values[0]) {
        notes.push(noteOfFailures(wrapper, "sum", results.failed));
        for (const { code, message } of results.warnings)
          notes.push({ code: `${code} ${message}`, count: 1, message: () => message });
      }
      return cache.intern("column", results.column);
    }),
  );
  const summed: Making = { input: table, lineage: undefined, method: { reduce: "sum" } };
  const making = runsOn ? { ...(pooled ?? summed), isRunning: true } : undefined;
  return { ...table, parts, notes, making, isComputed: true, carries: table.carries || runsOn };
}

export function wrapperOfDefinition<Settings extends object>(
  definition: WrapperDefinition<Settings>,
): Wrapper {
  // With no options, the settings are an empty object.
  const { name, options = {} as Options<Settings>, rename } = definition;
  if (typeof definition.compute !== "function")
    throw invalidProp("defineWrapper", "compute", definition.compute, "a function of a series");
  return wrapperOf(name, options, (settings) => ({
    computes: true,
    run: (table, context) =>
      renamed(runDefinition(table, definition, settings, context), (own) =>
        rename ? [rename(own, settings, (key, places) => say(table.spec, key, places))] : [],
      ),
  }));
}
