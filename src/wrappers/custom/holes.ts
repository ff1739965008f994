// Gives each series a row at the places where only others have one.

import { checkLimit } from "../../core/limits.js";
import { firstFrom, gather } from "../../core/order.js";
import type { Keys, Members } from "../../grammar/columns/keys.js";
import type { Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import { columnAt, movedInto, withValues } from "../table/columns.js";
import { keysOfColumns, panelColumns, ranksAlong, sequenceOf } from "../table/series.js";
import { mapColumns, type Table } from "../table/table.js";

/** Past this many added rows a line keeps to its own. Between two of them it has nothing new to show. */
const MOST_FOR_LINES = 1_000_000;
const MOST_FOR_STACKS = 5_000_000;

interface Filled {
  /** For each row, the one that it has its series from: itself, or the one before a hole. */
  like: Uint32Array;
  /** For each row, one that is at its place. */
  at: Uint32Array;
  /** Where each of the old rows now is. */
  moved: Keys;
}

/** For each panel, the first row at each of its places, in order. */
function placesOfPanels({ starts, rows }: Members, ranks: Float64Array): Uint32Array[] {
  return Array.from({ length: starts.length - 1 }, (_, panel) =>
    rows.subarray(starts[panel], starts[panel + 1]).filter((row, k, all) => ranks[row] !== ranks[all[k - 1]]),
  );
}

function findHoles(
  wrapper: string,
  series: Members,
  inPanels: Members,
  panels: Keys,
  ranks: Float64Array,
  toEnd: boolean,
): Filled | undefined {
  const places = placesOfPanels(inPanels, ranks);
  const ranksOfPlaces = places.map((rows) => gather(ranks, rows));
  const stretches = Array.from({ length: series.starts.length - 1 }, (_, key) =>
    series.rows.subarray(series.starts[key], series.starts[key + 1]),
  )
    .filter((rows) => rows.length)
    .map((rows) => {
      const panel = panels.ids[rows[0]];
      const [first, last] = [rows[0], rows[rows.length - 1]].map((row) =>
        firstFrom(ranksOfPlaces[panel], ranks[row]),
      );
      const own = rows.reduce((count, row, k) => count + Number(ranks[row] !== ranks[rows[k - 1]]), 0);
      const all = places[panel].subarray(first, toEnd ? undefined : last + 1);
      return { rows, all, holes: all.length - own };
    });
  const added = stretches.reduce((sum, { holes }) => sum + holes, 0);
  if (!added || (!toEnd && added > MOST_FOR_LINES)) return undefined;
  const fix = "Put it in a <Summarize> with longer periods, or use fewer series";
  checkLimit(wrapper, added, MOST_FOR_STACKS, "marks that carry a series through the places of others,", fix);

  const count = series.rows.length + added;
  const [like, at] = [new Uint32Array(count), new Uint32Array(count)];
  const ids = new Int32Array(ranks.length).fill(-1);
  let next = 0;
  for (const { rows, all } of stretches) {
    let k = 0;
    for (const place of all) {
      if (ranks[rows[k]] !== ranks[place]) {
        like[next] = rows[k - 1];
        at[next++] = place;
      }
      for (; ranks[rows[k]] === ranks[place]; k++) {
        like[next] = at[next] = rows[k];
        ids[rows[k]] = next++;
      }
    }
  }
  return { like, at, moved: { ids, count } };
}

function valuesWithHoles(column: Column, { like, at }: Filled): Column {
  return withValues(
    column,
    gather(column.values, like).map((value, row) => (like[row] === at[row] ? value : NaN)),
  );
}

/** The table with a row that has no value in each hole. With `toEnd`, a series goes on past its last row. */
export function withHoles(table: Table, toEnd: boolean, context: StepContext): Table {
  const { cache, wrapper } = context;
  const series = sequenceOf(table, context);
  if (series.starts.length <= 2) return table;
  const panels = keysOfColumns(cache, table.length, panelColumns(table));
  const filled = cache.run(
    findHoles,
    wrapper,
    series,
    sequenceOf(table, context, panels),
    panels,
    ranksAlong(table, context),
    toEnd,
  );
  if (!filled) return table;
  const parts = table.parts.map((part) =>
    mapColumns(part, (column, aesthetic) => {
      if (aesthetic && table.values.includes(aesthetic)) return cache.run(valuesWithHoles, column, filled);
      return cache.runStable(columnAt, column, aesthetic === table.places[0] ? filled.at : filled.like);
    }),
  );
  return { ...table, parts, ...movedInto(cache, table, filled.moved) };
}
