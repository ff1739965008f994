import { checkLimit } from "../../core/limits.js";
import { everyIndex } from "../../core/order.js";
import { AXES, axisOf, POSITION_AESTHETICS, STYLE_AESTHETICS } from "../aesthetics.js";
import type { Axes } from "../axes/axes.js";
import { levelsOfDomain } from "../axes/chooseTransform.js";
import { placed, rangeFor } from "../axes/limits.js";
import { crossColumns, type Grouping } from "../columns/grouping.js";
import { crossKeys, oneKey } from "../columns/keys.js";
import type { LayerColumns, ReadLayer } from "../columns/layerColumns.js";
import { identityStat } from "../definitions/stat.js";
import type { Cache } from "../memo/cache.js";
import { labelsFor } from "../spec/labels.js";
import { seenBy, type LayerSpec } from "../spec/layerSpec.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import { groupRows, panelKeys, type GroupedRows, type PanelKeys, type RowRules } from "./groupRows.js";
import { joinSeries } from "./joinSeries.js";

function groupingOf(cache: Cache, plot: PlotSpec, { spec, grouping }: LayerColumns): Grouping | undefined {
  if (!grouping.length) return undefined;
  const first = STYLE_AESTHETICS.find((name) => name === grouping[0].aesthetic);
  const domain = first && plot.styles[first].domain;
  const order =
    domain && cache.intern("levels", levelsOfDomain(`${first}Scale.domain`, domain, plot.conventions));
  const distinct = grouping.filter(
    ({ column }, i) => grouping.findIndex((each) => each.column === column) === i,
  );
  const labels = distinct.map(({ aesthetic }) => labelsFor(plot, spec, aesthetic));
  const named = labels.some(Boolean) ? cache.intern("labels", labels) : undefined;
  return cache.run(crossColumns, order, named, ...distinct.map(({ column }) => column));
}

/** Whether a layer's stat is given missing values. One that fills in between rows must not bridge an empty period. */
export function seesGaps({ spec: { stat }, origin }: LayerColumns): boolean {
  return stat === identityStat || !!(stat.interpolates && origin);
}

/** How many pairs of a panel and a group have rows. */
function countGroups({ ofRow, ofPanel }: PanelKeys, grouping: Grouping): number {
  return crossKeys(ofRow ? { ids: ofRow, count: ofPanel.length } : oneKey(grouping.ids.length), grouping)
    .count;
}

function checkGroupCount(
  cache: Cache,
  { name, rules }: LayerSpec,
  keys: PanelKeys,
  grouping: Grouping | undefined,
): void {
  if (!grouping || Math.min(grouping.ids.length, grouping.count * keys.ofPanel.length) <= rules.mostGroups)
    return;
  const fix = "Map a field with fewer categories, or keep the largest with <Top>";
  checkLimit(name, cache.run(countGroups, keys, grouping), rules.mostGroups, "groups", fix);
}

function groupPart(cache: Cache, { plot, facets, transform }: Axes, layer: LayerColumns): GroupedRows {
  const { spec, rows, columns } = layer;
  const { joins } = spec.geom;
  const [x, y, xEnd, yEnd] = POSITION_AESTHETICS.map((name) =>
    placed(cache, layer, name, transform[axisOf(name)], plot[axisOf(name)].outside === "skip"),
  );
  const keys = cache.run(panelKeys, facets, layer.facets[0], layer.facets[1]);
  const grouping = groupingOf(cache, plot, layer);
  checkGroupCount(cache, spec, keys, grouping);
  const rules: RowRules = {
    gaps:
      !seesGaps(layer) || spec.geom.connectsGaps?.(spec.geomOptions)
        ? undefined
        : joins === "x" && spec.flipped
          ? "y"
          : joins,
    limits: AXES.map((axis) => rangeFor("drop", plot, axis, transform[axis])),
  };
  // A missing colour is drawn grey and a missing category is one of its own; a missing size has no picture.
  const needed = [columns.size, columns.alpha, columns.lineWidth].filter(
    (column) => column && column.kind !== "category",
  );
  if (spec.geom.requires?.includes("label")) needed.push(columns.label);
  return cache.run(
    groupRows,
    cache.run(everyIndex, rows.length),
    keys,
    grouping,
    cache.intern("rules", rules),
    x,
    y,
    xEnd,
    yEnd,
    // A stat must see such a row all the same, or it would find another maximum.
    ...(spec.stat === identityStat ? needed.filter((column) => column !== undefined) : []),
  );
}

export interface GroupedLayer extends ReadLayer {
  grouped: GroupedRows;
}

/** Leaves some of a layer's rows out, after its columns have been read. */
export interface RowFilter {
  rows(part: LayerColumns, grouped: GroupedRows): GroupedRows;
}

/** Facets and groups a layer's rows, in scale units. */
export function groupLayer(cache: Cache, axes: Axes, layer: ReadLayer, filter?: RowFilter): GroupedLayer {
  const { spec, rows, parts } = layer;
  const grouped = joinSeries(cache, axes.plot, parts, (part) => {
    const all = groupPart(cache, seenBy(spec, axes), part);
    return filter?.rows(part, all) ?? all;
  });
  return { spec, rows, parts, grouped };
}
