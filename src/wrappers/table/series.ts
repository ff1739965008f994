// Which series and which place each row of a table is in.

import { PlotError } from "../../core/error.js";
import { ascendingOrder, countingUp, gather, gatherRows } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { levelsOfDomain } from "../../grammar/axes/chooseTransform.js";
import { orderLevels, sortNumbers, successions } from "../../grammar/axes/levelOrder.js";
import { byName } from "../../grammar/axes/nameOrder.js";
import { isFree } from "../../grammar/columns/facets.js";
import type { Cache } from "../../grammar/memo/cache.js";
import { MISSING, placesIn, type Column } from "../../grammar/read/column.js";
import type { StepContext } from "../step.js";
import {
  crossKeys,
  keysOfCategories,
  keysOfQuantities,
  membersOf,
  oneKey,
  type Keys,
  type Members,
} from "../../grammar/columns/keys.js";
import { earlierColumn, type Table } from "./table.js";

/** The columns that divide a table into panels and series. */
export function seriesColumns({ parts: [{ facets, grouping }], values }: Table): Column[] {
  const groups = grouping.filter(({ aesthetic }) => !values.includes(aesthetic)).map(({ column }) => column);
  return [...new Set([...facets.filter((facet) => facet !== undefined), ...groups])];
}

export function placeKeys(cache: Cache, column: Column): Keys {
  return column.kind === "category"
    ? cache.run(keysOfCategories, column, true)
    : cache.run(keysOfQuantities, column);
}

/** A key for each series in each panel. Where marks have two places, as tiles do, each row of them is a series. */
export function seriesKeys(cache: Cache, table: Table): Keys {
  const { columns } = table.parts[0];
  return [
    ...seriesColumns(table).map((column) => cache.run(keysOfCategories, column, false)),
    ...table.places.slice(1).flatMap((axis) => (columns[axis] ? placeKeys(cache, columns[axis]) : [])),
  ].reduce((crossed, keys) => cache.run(crossKeys, crossed, keys), cache.run(oneKey, table.length));
}

/** The column along a layer, which all its named series must share; `undefined` if it has none. */
export function placeColumnOf(wrapper: string, { parts, places: [along] }: Table): Column | undefined {
  const column = along && parts[0].columns[along];
  if (!column || parts.every(({ columns }) => columns[along] === column)) return column;
  const message = `mapping.${along} of the layer inside it is a list of fields, but its series must share one ${along}. Map one field, or use a layer for each series.`;
  throw new PlotError("invalid-prop", wrapper, message);
}

function ranksOfCategories(
  column: Column,
  series: Keys,
  domain: readonly string[] | undefined,
  sortsNumbers: boolean | undefined,
): Float64Array {
  const ofRows = domain ?? orderLevels(column.levels, successions(column, series));
  const order = sortsNumbers ? sortNumbers(ofRows) : ofRows;
  const ranks = placesIn([...new Set([...order, ...column.levels])], column);
  return column.values.map((code) => (column.levels[code] === MISSING ? NaN : ranks[code]));
}

function inOrder(places: Float64Array, series: Keys): Members {
  if (summarise(places).complete) return membersOf(series, ascendingOrder(places));
  const placed = countingUp(places.length).filter((i) => !Number.isNaN(places[i]));
  return membersOf(series, gatherRows(placed, ascendingOrder(gather(places, placed))));
}

/** A number for each row that rises in the order that the axis is read in; NaN if the row has no place. */
export function ranksAlong(table: Table, { cache, plot, wrapper }: StepContext): Float64Array {
  const column = placeColumnOf(wrapper, table);
  if (!column) {
    const message = `It goes along an axis, and <${table.spec.name}> has none. Move that layer out of it, or map x.`;
    throw new PlotError("missing-aesthetic", wrapper, message);
  }
  if (column.kind !== "category") return column.values;
  const [along] = table.places;
  const { domain, sort, labels, sortsNumbers } = plot[along].whole ?? plot[along];
  const listed = domain && levelsOfDomain(`${along}Scale.domain`, domain, plot.conventions);
  // A sorted y axis is read from the top.
  const inDomain = sort && along === "y" ? listed?.reverse() : listed;
  // A domain is sorted from the categories that all wrappers leave, but names have an order already.
  const names =
    sort === "name" &&
    column.levels.filter((level) => level !== column.rest).sort(byName(labels, plot.conventions));
  const order = cache.intern("levels", names || inDomain);
  return cache.run(ranksOfCategories, column, seriesKeys(cache, table), order, sortsNumbers);
}

/** The rows of each series that have a place, or of each of other `keys`, in that order. */
export function sequenceOf(
  table: Table,
  context: StepContext,
  keys = seriesKeys(context.cache, table),
): Members {
  return context.cache.run(inOrder, ranksAlong(table, context), keys);
}

/** The columns that set rows apart which are never added up or compared: facets, and the two times of a comparison. */
export function panelColumns(table: Table): Column[] {
  return [...table.parts[0].facets, earlierColumn(table)].filter((column) => column !== undefined);
}

/** A key for each combination of some columns' categories, or of their numbers. */
export function keysOfColumns(cache: Cache, length: number, columns: readonly Column[]): Keys {
  const [first = cache.run(oneKey, length), ...rest] = columns.map((column) =>
    column.kind === "category"
      ? cache.run(keysOfCategories, column, false)
      : cache.run(keysOfQuantities, column),
  );
  return rest.reduce((crossed, keys) => cache.run(crossKeys, crossed, keys), first);
}

/** A key for the rows that have periods in common: those of one scale, and of one of the two times of a comparison. */
export function scaleKeys(table: Table, { cache, plot }: StepContext): Keys {
  const [along] = table.places;
  const [down, across] = table.parts[0].facets;
  const column = isFree(plot.facet, along) && (along === "x" || plot.facet.by !== undefined ? across : down);
  return keysOfColumns(
    cache,
    table.length,
    [column, earlierColumn(table)].flatMap((each) => each || []),
  );
}
