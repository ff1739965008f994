// Leaves out the categories that `<LegendToggle>` hides. Columns stay whole, so no colour changes.
import { mapPanels } from "../core/lists.js";
import { gather, gatherRows } from "../core/order.js";
import { AXES, isAfterStat, STYLE_AESTHETICS, type Axis } from "../grammar/aesthetics.js";
import { styleRole, type LayerColumns } from "../grammar/columns/layerColumns.js";
import { readNamed } from "../grammar/columns/readNamed.js";
import type { Group, GroupedRows } from "../grammar/groups/groupRows.js";
import type { Marks } from "../grammar/marks/marks.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Model } from "../grammar/model.js";
import type { Column } from "../grammar/read/column.js";
import { hasField } from "../grammar/read/fields.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import { isLate } from "../grammar/stats/afterStat.js";
import { filterPoints, type LayerResults } from "../grammar/stats/groupResult.js";
import type { Filter } from "../grammar/stats/runStat.js";

function withoutGroups(grouped: GroupedRows): GroupedRows {
  return { ...grouped, panels: mapPanels(grouped.panels, () => []) };
}

function withoutRows(grouped: GroupedRows, hidden: readonly string[], ...columns: Column[]): GroupedRows {
  const hiddenCodes = columns.map(({ levels }) => levels.map((level) => hidden.includes(level)));
  const keep = (group: Group): Group[] => {
    const { rows } = group;
    const places = new Uint32Array(rows.length);
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
      let shown = true;
      for (let k = 0; k < columns.length && shown; k++) shown = !hiddenCodes[k][columns[k].values[rows[i]]];
      if (shown) places[count++] = i;
    }
    if (count === rows.length || !count) return count ? [group] : [];
    const kept = places.subarray(0, count);
    const [xEnd, yEnd] = [group.xEnd, group.yEnd].map((ends) => ends && gather(ends, kept));
    return [
      {
        ...group,
        rows: gatherRows(rows, kept),
        x: gather(group.x, kept),
        y: gather(group.y, kept),
        xEnd,
        yEnd,
      },
    ];
  };
  return { ...grouped, panels: mapPanels(grouped.panels, (groups) => groups.flatMap(keep)) };
}

function withoutPoints(
  results: LayerResults,
  hidden: readonly string[],
  ...variables: string[]
): LayerResults {
  return mapPanels(results, (groups) =>
    groups.map((result) =>
      filterPoints(
        result,
        (i) => !variables.some((name) => hidden.includes(String(result.variables?.[name]?.[i]))),
      ),
    ),
  );
}

/** The discrete columns that say which series a layer's rows belong to. */
function categoriesOf(
  cache: Cache,
  plot: PlotSpec,
  { spec, rows, columns, grouping, origin }: LayerColumns,
): Column[] {
  const own = [
    ...STYLE_AESTHETICS.flatMap((name) => columns[name] ?? []),
    ...grouping.map(({ column }) => column),
    ...(origin?.categories ?? []),
  ];
  // Marks must not float where a hidden series was, also if they do not show its colour.
  const ofPlot = STYLE_AESTHETICS.flatMap((name) => {
    const source = spec.stat.picks && rows === plot.rows && plot.mapping[name];
    if (!source || isAfterStat(source) || (typeof source === "string" && !hasField(rows, source))) return [];
    return readNamed(cache, spec.name, [name, source], rows, source, styleRole(plot, name), plot.conventions);
  });
  return [...new Set([...own, ...ofPlot])].filter(({ kind }) => kind === "category");
}

/** `unmarked` are the columns of values that only hidden series show. */
function filterOf(
  cache: Cache,
  plot: PlotSpec,
  categories: readonly string[],
  unmarked: Record<Axis, ReadonlySet<Column | undefined>>,
): Filter {
  return {
    rows(part, grouped) {
      const { series, spec, columns } = part;
      const isHidden = series ? categories.includes(series.names[0]) : false;
      if (isHidden || (spec.stat.picks && AXES.some((axis) => unmarked[axis].has(columns[axis]))))
        return cache.run(withoutGroups, grouped);
      const affected = categoriesOf(cache, plot, part).filter(({ levels }) =>
        levels.some((level) => categories.includes(level)),
      );
      return affected.length ? cache.run(withoutRows, grouped, categories, ...affected) : grouped;
    },
    points({ mapping }, results) {
      const variables = STYLE_AESTHETICS.map((name) => mapping[name])
        .filter(isAfterStat)
        .map(({ afterStat }) => afterStat);
      return variables.length ? cache.run(withoutPoints, results, categories, ...variables) : results;
    },
  };
}

/** The columns of values along an axis that only hidden series show. */
function onlyHidden({ layers }: Model, axis: Axis, categories: readonly string[]): Set<Column | undefined> {
  const all = layers.flatMap(({ spec, marks }) => (spec.stat.picks ? [] : marks.flat()));
  const isHidden = ({ series: { series }, across }: Marks): boolean =>
    across === axis && !!series && categories.includes(series.names[0]);
  const columns = new Set(all.filter(isHidden).flatMap((marks) => marks.columns[axis] ?? []));
  for (const marks of all) if (!isHidden(marks) && marks.columns[axis]) columns.delete(marks.columns[axis]);
  return columns;
}

export function withHidden(
  cache: Cache,
  plot: PlotSpec,
  whole: Model,
  categories: readonly string[],
): { plot: PlotSpec; filter: Filter } {
  // What is mapped after a stat would be scaled anew from the points that are left.
  const styles = { ...plot.styles };
  for (const { aesthetic, kind, levels, extent, spec } of Object.values(whole.scales)) {
    if (!whole.layers.some(({ columns }) => isLate(columns[aesthetic]))) continue;
    styles[aesthetic] =
      kind === "category" ? { ...spec, domain: levels, type: "discrete" } : { ...spec, domain: extent };
  }
  const unmarked = { x: onlyHidden(whole, "x", categories), y: onlyHidden(whole, "y", categories) };
  const names = cache.intern("hidden", [...categories]);
  return {
    plot: { ...plot, styles: cache.intern("styles", styles), hidden: names },
    filter: filterOf(cache, plot, names, unmarked),
  };
}
