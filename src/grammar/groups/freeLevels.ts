import { AXES, type Axis } from "../aesthetics.js";
import type { Axes } from "../axes/axes.js";
import { isFree, panelCount, scaleOfPanel, type Facets } from "../columns/facets.js";
import type { Cache } from "../memo/cache.js";
import { placesIn } from "../read/column.js";
import { makeTransform, type Transform, type Transforms } from "../units/transform.js";
import type { GroupedLayer } from "./groupLayer.js";
import type { GroupedRows } from "./groupRows.js";

/** For each panel of a free discrete scale, the categories that it has rows for. */
function levelsInPanels(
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

function transformsOfLevels({ type, reverse }: Transform, levels: readonly string[][]): Transform[] {
  return levels.map((own) => makeTransform(type, reverse, own));
}

/** Renumbers categories so that in each panel they stand one step apart. */
function closeRanks(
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

/** The axes, with the transforms of each panel. Those differ only where a scale of categories is free. */
export interface PanelAxes extends Axes {
  panelTransforms: Record<Axis, Transforms>;
}

function shared(transform: Transform): Transforms {
  return [transform];
}

export function axesOfPanels(cache: Cache, axes: Axes, layers: readonly GroupedLayer[]): PanelAxes {
  const { plot, facets, transform } = axes;
  const [x, y] = AXES.map((axis) => {
    if (
      transform[axis].type !== "discrete" ||
      (plot[axis].domain && !plot[axis].sort) ||
      !isFree(plot.facet, axis)
    )
      return cache.run(shared, transform[axis]);
    const grouped = layers.map((layer) => layer.grouped);
    const levels = cache.runStable(levelsInPanels, axis, transform[axis], facets, ...grouped);
    return cache.run(transformsOfLevels, transform[axis], levels);
  });
  return { plot, facets, transform, panelTransforms: { x, y } };
}

/** A layer's groups in the units of their own panels. */
export function inPanelUnits(cache: Cache, axes: PanelAxes, given: GroupedRows): GroupedRows {
  const { transform, panelTransforms } = axes;
  // Another layer's marks are in those units already.
  if (given.panels.some((groups) => groups[0]?.placed)) return given;
  let grouped = given;
  for (const axis of AXES) {
    if (panelTransforms[axis][0] !== transform[axis])
      grouped = cache.run(closeRanks, grouped, axis, transform[axis], panelTransforms[axis]);
  }
  return grouped;
}
