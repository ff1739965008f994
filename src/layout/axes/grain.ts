import { distinctItems } from "../../core/lists.js";
import { END_OF, type Axis } from "../../grammar/aesthetics.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
import type { Model } from "../../grammar/pipeline.js";
import type { Column } from "../../grammar/read/column.js";
import { grainOf, type Grain } from "../../grammar/read/grain.js";
import { axesOf, columnsOf, countsRows, showsShares } from "../../grammar/stats/layer.js";

const grains = new WeakMap<Model, Partial<Record<Axis, Grain>>>();

/** How finely the rows along an axis are measured. */
export function grainAlong(model: Model, axis: Axis): Grain {
  const known = grains.get(model) ?? {};
  grains.set(model, known);
  if (known[axis]) return known[axis];
  const [ofRows, ofProps]: Column[][] = [[], []];
  for (const layer of model.layers) {
    const { spec, grouped } = layer;
    const found = spec.fixed[axis] ? ofProps : ofRows;
    for (const columns of spec.series
      ? distinctItems(grouped.panels).map((group) => columnsOf(layer, group))
      : [layer.columns]) {
      for (const column of [columns[axis], spec.geom.joins && columns[END_OF[axis]]])
        if (column && !found.includes(column)) found.push(column);
    }
  }
  const grain = grainOf(ofRows, ofProps, zoneOf(model.plot.conventions.timeZone));
  // Counts are whole, and shares and densities are not, whatever the rows are.
  const measured = model.layers.filter((layer) => axesOf(layer.spec)[1] === axis && !layer.onBars);
  const hasFractions = measured.some(
    (layer) => showsShares(layer) || (countsRows(layer) && (layer.spec.replace[axis] ?? "count") !== "count"),
  );
  const whole = !hasFractions && (ofRows.length + ofProps.length ? grain.whole : measured.some(countsRows));
  return (known[axis] = whole === grain.whole ? grain : { ...grain, whole });
}
