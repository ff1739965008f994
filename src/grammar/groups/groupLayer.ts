import { everyIndex } from "../../core/order.js";
import { AXES, axisOf, POSITION_AESTHETICS, STYLE_AESTHETICS, type Axis } from "../aesthetics.js";
import { levelsOfDomain } from "../axes/chooseTransform.js";
import { placed, rangeFor } from "../axes/limits.js";
import { facetColumn, type Facets } from "../columns/facets.js";
import { crossColumns, type Grouping } from "../columns/grouping.js";
import type { LayerColumns } from "../columns/layerColumns.js";
import { identityStat } from "../definitions/stat.js";
import type { Cache } from "../memo/cache.js";
import { labelsFor } from "../spec/labels.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import type { Transform } from "../units/transform.js";
import { groupRows, panelKeys, type GroupedRows, type RowRules } from "./groupRows.js";
import { joinSeries } from "./joinSeries.js";

/** What all layers have in common before their stats run. */
export interface Common {
  facets: Facets;
  transform: Record<Axis, Transform>;
}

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

function groupPart(
  cache: Cache,
  plot: PlotSpec,
  layer: LayerColumns,
  { facets, transform }: Common,
): GroupedRows {
  const { spec, rows, columns } = layer;
  const { joins } = spec.geom;
  const [x, y, xEnd, yEnd] = POSITION_AESTHETICS.map((name) =>
    placed(cache, layer, name, transform[axisOf(name)], plot[axisOf(name)].outside === "skip"),
  );
  const keys = cache.run(
    panelKeys,
    facets,
    facetColumn(cache, plot, rows, "down"),
    facetColumn(cache, plot, rows, "across"),
  );
  const rules: RowRules = {
    gaps:
      spec.stat !== identityStat || spec.geom.connectsGaps?.(spec.geomOptions)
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
    groupingOf(cache, plot, layer),
    cache.intern("rules", rules),
    x,
    y,
    xEnd,
    yEnd,
    // A stat must see such a row all the same, or it would find another maximum.
    ...(spec.stat === identityStat ? needed.filter((column) => column !== undefined) : []),
  );
}

/** Facets and groups a layer's rows, in scale units. */
export function groupLayer(
  cache: Cache,
  plot: PlotSpec,
  parts: readonly LayerColumns[],
  common: Common,
): GroupedRows {
  return joinSeries(cache, plot, parts, (part) => {
    const grouped = groupPart(cache, plot, part, common);
    return plot.hiding?.rows(cache, plot, part, grouped) ?? grouped;
  });
}
