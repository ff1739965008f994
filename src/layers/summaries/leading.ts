// Pointless on curves that are divided more finely than it is itself: it picks among the marks of each.
import { mapPanels } from "../../core/lists.js";
import { fieldOf } from "../../core/unknown.js";
import { AXES } from "../../grammar/aesthetics.js";
import type { GroupedLayer } from "../../grammar/groups/groupLayer.js";
import type { Group, GroupedRows } from "../../grammar/groups/groupRows.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Following } from "../../grammar/pipeline.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import { filterPoints, rowsAt } from "../../grammar/stats/groupResult.js";
import type { Transform } from "../../grammar/units/transform.js";

/** A group for each curve, with its marks in place of rows. */
function groupsOfCurves(tables: Layer["marks"], grouped: GroupedRows): GroupedRows {
  const panels = mapPanels(tables, (all) =>
    all.flatMap(({ points: whole, along, across, series: { name, series } }): Group[] => {
      const points = filterPoints(whole, (i) => !Number.isNaN(whole[across][i]));
      const { x, y } = points.unmoved ?? points;
      const placed = { x: points[along], y: points[across], total: points.total };
      return x.length
        ? [{ name, series, x, y, rows: points.rows, rowsOf: (i) => rowsAt(points, i), placed }]
        : [];
    }),
  );
  return { ...grouped, panels, faults: undefined };
}

function specOnCurves(spec: LayerSpec, flipped: boolean, ownUnit: Transform | undefined): LayerSpec {
  return {
    ...spec,
    flipped,
    position: undefined,
    replace: {},
    statOptions: { ...spec.statOptions, order: fieldOf(spec.statOptions, "order") ?? "x" },
    rules: { ...spec.rules, ownUnit },
  };
}

/** `undefined` if the follower has other columns or a position of its own, or can follow in the usual way. */
export function leadOnEachCurve(cache: Cache, leader: Layer, follower: GroupedLayer): Following | undefined {
  const [own] = follower.parts;
  const [other] = leader.parts;
  const { flipped, rules } = leader.spec;
  const isNeeded = rules.ownUnit || other.grouping.length > own.grouping.length;
  const isAlike = AXES.every((axis) => own.columns[axis] === other.columns[axis]);
  if (!isNeeded || !isAlike || follower.spec.hasOwnPosition) return undefined;
  const spec = cache.run(specOnCurves, follower.spec, flipped, rules.ownUnit);
  return {
    leader,
    layer: { ...follower, spec, grouped: cache.run(groupsOfCurves, leader.marks, leader.grouped) },
  };
}
