// Error bars on bars that are stacked, or that a comparison has moved: each goes where its bar's end is.

import { axesOf, END_OF } from "../../grammar/aesthetics.js";
import type { ReadLayer } from "../../grammar/columns/layerColumns.js";
import type { Placed } from "../../grammar/definitions/position.js";
import type { Group, GroupedRows } from "../../grammar/groups/groupRows.js";
import type { Layer } from "../../grammar/marks/layer.js";
import { Marks } from "../../grammar/marks/marks.js";
import type { Input } from "../../grammar/pipeline.js";
import type { Column } from "../../grammar/read/column.js";
import { isStack } from "../../grammar/spec/position.js";
import { sourceOf } from "../../wrappers/table/table.js";

/** A group's error bars, each moved as the bar at its place has been. */
function placedOn(group: Group, bars: Marks, isShare: boolean): Placed {
  const { along, across, points, own, context } = bars;
  const { toScale, toValue } = context.transforms[across];
  const barAt = new Map(Array.from(own[along], (place, i) => [place, i]));
  const moved = (ends: Float64Array): Float64Array =>
    ends.map((end, k) => {
      const i = barAt.get(group[along][k]);
      if (i === undefined) return end;
      const whole = (isShare && Math.abs(bars.total(i) ?? 1)) || 1;
      return toScale(toValue(points[across][i]) + (toValue(end) - toValue(own[across][i])) / whole);
    });
  const ends = group[END_OF[across]];
  return {
    x: group[along].map((place) => points[along][barAt.get(place) ?? -1] ?? place),
    y: moved(group[across]),
    yEnd: ends && moved(ends),
  };
}

function groupsOnBars(grouped: GroupedRows, bars: Layer["marks"], isShare: boolean): GroupedRows {
  const panels = grouped.panels.map((groups, panel) =>
    groups.map((group, k) => {
      // Lists of fields give the two layers' series different names, but the same order.
      const inOrder = groups.length === bars[panel].length ? bars[panel][k] : undefined;
      const own = bars[panel].find(({ series }) => series.name === group.name) ?? inOrder;
      return own ? { ...group, placed: placedOn(group, own, isShare) } : group;
    }),
  );
  return { ...grouped, panels };
}

/** The last bars that stand at the same places as a layer's marks. */
export function barsUnder<Bars extends ReadLayer>(
  layer: ReadLayer,
  others: readonly Bars[],
): Bars | undefined {
  const [along] = axesOf(layer.spec);
  const placesOf = (each: ReadLayer): Column | undefined => sourceOf(each).parts[0].columns[along];
  return others.findLast(
    (other) =>
      other.spec.rules.solid &&
      other.spec.flipped === layer.spec.flipped &&
      placesOf(other) === placesOf(layer),
  );
}

export const followStacks: NonNullable<Input["follow"]> = (cache, _, layer, others) => {
  const { position, hasOwnPosition } = layer.spec;
  const bars = barsUnder(layer, others);
  if (!bars || (hasOwnPosition && !isStack(position))) return { layer };
  const piles =
    isStack(bars.spec.position) && (bars.showsShares || bars.marks.some((groups) => groups.length > 1));
  if (!piles && !(bars.parts[0].origin?.comparison && layer.parts[0].origin?.comparison)) return { layer };
  return {
    layer: { ...layer, grouped: cache.run(groupsOnBars, layer.grouped, bars.marks, bars.showsShares) },
  };
};
