import { AXES, END_OF, nameOf, type Axis } from "../../grammar/aesthetics.js";
import type { Model } from "../../grammar/pipeline.js";
import { axesOf, countsRows, drawsBars, showsShares, type Layer } from "../../grammar/stats/layer.js";
import { drawsRows } from "./describe.js";

/** The names of what a layer puts along an axis. */
function fieldsAlong(layer: Layer, axis: Axis): string[] {
  const { spec, columns } = layer;
  if (countsRows(layer) && axis === axesOf(spec)[1])
    return layer.onBars ? [] : [showsShares(layer) ? "share" : (spec.replace[axis] ?? "count")];
  const names: (string | undefined)[] = [];
  for (const position of [axis, END_OF[axis]]) {
    if (!columns[position]) continue;
    for (const series of spec.series ?? [undefined])
      names.push(series?.fields[position] ?? nameOf(spec.mapping[position]));
  }
  return names.filter((name) => name !== undefined);
}

export type AxisTitles = Record<Axis, string>;

/** Each axis's title: its label, or else the one field that it shows. Rules and shaded rectangles have no say beside other layers. */
export function findAxisTitles({ plot, layers }: Model): AxisTitles {
  const main = layers.filter(
    (layer) => drawsRows(layer) && (drawsBars(layer.spec) || !layer.spec.geom.boxes),
  );
  const titleOf = (axis: Axis): string => {
    const ofMain = main.flatMap((layer) => fieldsAlong(layer, axis));
    const fields = ofMain.length ? ofMain : layers.flatMap((layer) => fieldsAlong(layer, axis));
    return fields.every((field) => field === fields[0]) ? (fields[0] ?? "") : "";
  };
  const [x, y] = AXES.map((axis) => (plot[axis].axis ? (plot[axis].label ?? titleOf(axis)) : ""));
  return { x, y };
}
