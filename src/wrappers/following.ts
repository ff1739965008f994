// A layer that picks among another's marks must have that layer's rows, though it may be grouped less finely.

import { keysOf } from "../core/unknown.js";
import { AXES, isPosition } from "../grammar/aesthetics.js";
import type { LayerColumns, ReadLayer } from "../grammar/columns/layerColumns.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Column } from "../grammar/read/column.js";
import { agreedValues, noteOfDiffering } from "./table/columns.js";
import { needsTwoValues } from "./table/reduction.js";
import { seriesColumns } from "./table/series.js";
import { mapColumns, nameInMessage, type Part, type Table, type TableNote } from "./table/table.js";

function groupsOf({ parts }: ReadLayer): Set<Column> {
  return new Set(parts[0].grouping.map(({ column }) => column));
}

function mayLead(leader: ReadLayer, follower: ReadLayer): boolean {
  const groups = groupsOf(leader);
  const hasSamePlaces = ({ columns }: LayerColumns, i: number): boolean => {
    const shared = AXES.filter((axis) => columns[axis] && leader.parts[i].columns[axis]);
    return (
      (shared.length > 0 || !!leader.spec.rules.placeless) &&
      shared.every((axis) => columns[axis] === leader.parts[i].columns[axis])
    );
  };
  return (
    !leader.spec.stat.picks &&
    !needsTwoValues(leader.spec) &&
    !leader.spec.geom.rulesAt &&
    leader.rows === follower.rows &&
    leader.parts.length === follower.parts.length &&
    follower.parts.every(hasSamePlaces) &&
    [...groupsOf(follower)].every((column) => groups.has(column))
  );
}

/** The last bars that a layer can pick among; or else the last layer with its own groups, or with more. */
export function findLeader(follower: ReadLayer, company: readonly ReadLayer[]): ReadLayer | undefined {
  const leaders = company.filter((other) => mayLead(other, follower));
  return (
    leaders.findLast(({ spec }) => spec.rules.everyPoint) ??
    leaders.findLast((leader) => groupsOf(leader).size === groupsOf(follower).size) ??
    leaders.at(-1)
  );
}

/** The leader's last table, with the follower's aesthetics. `own` is the follower's first. */
export function followedTable(cache: Cache, own: Table, led: Table, wrapper: string): Table {
  const [first] = own.parts;
  const hasLists = own.parts.some(({ series }) => series && keysOf(series.fields).length);
  const into = led.lineage && cache.intern("keys", { ids: led.lineage, count: led.length });
  const notes: TableNote[] = [];
  const parts = led.parts.map((part): Part => {
    const { mapping } = own.spec;
    const names: Part["names"] = {};
    const remade = mapColumns({ ...first, facets: [], pool: undefined }, (column, aesthetic) => {
      if (!aesthetic) return column;
      const isEcho =
        !isPosition(aesthetic) &&
        column.kind !== "category" &&
        mapping[aesthetic] === led.spec.mapping[led.valueAt];
      const twin = isEcho ? led.valueAt : aesthetic;
      if (part.columns[twin] && (isEcho || aesthetic === "x" || aesthetic === "y")) {
        if (part.names[twin]) names[aesthetic] = part.names[twin];
        return part.columns[twin];
      }
      const group = part.source.grouping.find((each) => each.column === column)?.aesthetic;
      const grouped = part.grouping.find((each) => each.aesthetic === group)?.column;
      if (grouped || !into) return grouped ?? column;
      const results = cache.runStable(agreedValues, column, into);
      if (!isPosition(aesthetic))
        notes.push(noteOfDiffering(wrapper, nameInMessage(first, aesthetic), results.failed));
      return results.column;
    });
    const shifted = led.shifted ? part.grouping.slice(-1) : [];
    // A value that only the leader maps is a count.
    const columns = { x: part.columns.x, y: part.columns.y, ...remade.columns };
    return {
      ...part,
      ...remade,
      grouping: [...remade.grouping, ...shifted],
      columns,
      names,
      facets: part.facets,
      series: hasLists ? part.series : first.series,
      source: { ...part.source, notes: first.source.notes },
      isMerged: part.isMerged,
    };
  });
  return { ...led, spec: own.spec, parts, notes, categories: seriesColumns(led) };
}
