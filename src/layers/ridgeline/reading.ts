// A ridge's card, and Pointless on ridges.
import { mapPanels } from "../../core/lists.js";
import { fieldOf } from "../../core/unknown.js";
import { axesOf } from "../../grammar/aesthetics.js";
import { sayName } from "../../grammar/conventions/words.js";
import type { GroupedLayer } from "../../grammar/groups/groupLayer.js";
import type { Group, GroupedRows } from "../../grammar/groups/groupRows.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Model } from "../../grammar/model.js";
import type { Following } from "../../grammar/pipeline.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import { filterPoints, rowsAt } from "../../grammar/stats/groupResult.js";
import { positionEntry } from "../../layout/pointing/card.js";
import { markText, type Mark } from "../../layout/text/markWords.js";
import { HEIGHT_UNIT } from "./stat.js";

/** The ridge's category is in the card's heading. */
export function ridgeEntries(model: Model, mark: Mark): [string, string][] {
  const { along, across } = mark.marks;
  const { spec } = mark.layer;
  const { valueName } = spec.rules;
  const field = fieldOf(spec.ownOptions, "heights") === undefined ? undefined : valueName;
  const name = field ?? sayName(spec, spec.replace[across] ?? valueName ?? across);
  return [positionEntry(model, mark, along), [name, markText(model, mark, across)]];
}

/** A group for each ridge, with its marks in place of rows. */
function groupsOfRidges(tables: Layer["marks"], grouped: GroupedRows): GroupedRows {
  const panels = mapPanels(tables, (all) =>
    all.flatMap(({ points: whole, along, across, series: { name, series } }): Group[] => {
      const points = filterPoints(whole, (i) => !Number.isNaN(whole[across][i]));
      const { x, y } = points.unmoved ?? points;
      const placed = { x: points[along], y: points[across] };
      return x.length
        ? [{ name, series, x, y, rows: points.rows, rowsOf: (i) => rowsAt(points, i), placed }]
        : [];
    }),
  );
  return { ...grouped, panels, faults: undefined };
}

function specOnRidges(spec: LayerSpec, flipped: boolean): LayerSpec {
  return {
    ...spec,
    flipped,
    position: undefined,
    replace: {},
    statOptions: { ...spec.statOptions, order: fieldOf(spec.statOptions, "order") ?? "x" },
    rules: { ...spec.rules, ownUnit: HEIGHT_UNIT },
  };
}

export function leadOnRidges(cache: Cache, leader: Layer, follower: GroupedLayer): Following {
  const spec = cache.run(specOnRidges, follower.spec, leader.spec.flipped);
  const [along] = axesOf(spec);
  const parts = follower.parts.map((part) => ({
    ...part,
    columns: { ...part.columns, [along]: leader.columns[along] },
  }));
  return {
    leader,
    layer: {
      spec,
      rows: leader.rows,
      parts,
      grouped: cache.run(groupsOfRidges, leader.marks, leader.grouped),
    },
  };
}
