// A box for each bin or period.

import type { Period } from "../../bins/edges.js";
import type { Column } from "../../grammar/read/column.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import { endOfDomain, findBins, keysOfBins, type Intervals } from "../../wrappers/periods/bins.js";
import { stretchOfRows } from "../../wrappers/periods/partial.js";
import { withWeekNote } from "../../wrappers/periods/weekNote.js";
import type { StepContext } from "../../wrappers/step.js";
import { withValues } from "../../wrappers/table/columns.js";
import { earlierColumn, nameInMessage, withNote, type Table } from "../../wrappers/table/table.js";

function startsOfBins(column: Column, bins: Intervals): Column {
  const { ids } = keysOfBins(column, bins);
  return withValues(
    column,
    column.values.map((_, row) => bins.edges[ids[row]]),
  );
}

export function binWidthOf({ geomOptions }: LayerSpec): Period | number | undefined {
  const { binWidth }: { binWidth?: Period | number } = geomOptions;
  return binWidth;
}

/** It comes after the wrappers, so that a month's box can be of daily totals. */
export function binBoxes(table: Table, { cache, plot }: StepContext): Table {
  const { spec, parts, places } = table;
  const [along] = places;
  const size = binWidthOf(spec);
  const column = parts[0].columns[along];
  if (size === undefined || !column) {
    const message = (): string =>
      `Each box has one value, as the rows at its place have been made one. For a box of the rows in each period, use <BoxPlot binWidth="month" /> with no <Summarize>.`;
    return withNote(table, "too-few-points", Number(table.isSummary && table.length > 0), message);
  }
  const request = {
    size,
    boundary: undefined,
    owner: spec.name,
    prop: "binWidth",
    standing: "span",
    closedEnd: endOfDomain(plot[along]),
  } as const;
  const bins = cache.runStable(
    findBins,
    column,
    nameInMessage(parts[0], along),
    cache.intern("bins", request),
    plot[along].conventions,
  );
  const starts = cache.run(startsOfBins, column, bins);
  const binned = {
    ...table,
    parts: parts.map((part) => ({ ...part, columns: { ...part.columns, [along]: starts } })),
    bins: { [along]: bins },
    stretch: table.stretch ?? cache.run(stretchOfRows, bins, column, earlierColumn(table)),
  };
  return withWeekNote(binned, bins, plot[along]);
}
