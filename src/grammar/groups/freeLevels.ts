import type { Axis } from "../aesthetics.js";
import { panelCount, scaleOfPanel, type Facets } from "../columns/facets.js";
import { placesIn } from "../read/column.js";
import { makeTransform, type Transform } from "../units/transform.js";
import type { GroupedRows } from "./groupRows.js";

/** For each panel of a free discrete scale, the categories that it has rows for. */
export function levelsInPanels(
  axis: Axis,
  transform: Transform,
  facets: Facets,
  ...groupedLayers: GroupedRows[]
): string[][] {
  const scales = Array.from({ length: panelCount(facets) }, (_, panel) =>
    scaleOfPanel(facets, true, axis, panel),
  );
  const used = scales.map(() => new Set<number>());
  for (const { panels } of groupedLayers) {
    panels.forEach((groups, panel) => {
      for (const group of groups) {
        for (const values of [group[axis], group[`${axis}End`]])
          values?.forEach((place) => used[scales[panel]].add(place));
      }
    });
  }
  return scales.map((scale) => transform.levels.filter((_, i) => used[scale].has(i + 1)));
}

export function transformsOfLevels({ type, reverse }: Transform, levels: readonly string[][]): Transform[] {
  return levels.map((own) => makeTransform(type, reverse, own));
}

/** Renumbers categories so that in each panel they stand one step apart. */
export function closeRanks(
  grouped: GroupedRows,
  axis: Axis,
  shared: Transform,
  transforms: readonly Transform[],
): GroupedRows {
  const panels = grouped.panels.map((groups, panel) => {
    const places = placesIn(transforms[panel].levels, shared);
    const close = (values: Float64Array | undefined): Float64Array | undefined =>
      values?.map((place) => (place - 1 in places ? places[place - 1] + 1 : place));
    return groups.map((group) => ({
      ...group,
      [axis]: close(group[axis]),
      [`${axis}End`]: close(group[`${axis}End`]),
    }));
  });
  return { ...grouped, panels };
}
