import { nameOf, type Axis } from "../../grammar/aesthetics.js";
import type { Model } from "../../grammar/pipeline.js";
import { axesOf, countsRows, drawsBars, showsShares, type Layer } from "../../grammar/stats/layer.js";
import { drawsRows } from "./describe.js";

/** The names of what a layer puts along an axis. */
function fieldsAlong(layer: Layer, axis: Axis): string[] {
  const { spec, columns } = layer;
  if (countsRows(layer) && axis === axesOf(spec)[1])
    return layer.onBars ? [] : [showsShares(layer) ? "share" : (spec.replace[axis] ?? "count")];
  return ([axis, `${axis}End`] as const).flatMap((position) =>
    columns[position]
      ? (spec.series ?? [undefined]).flatMap(
          (series) => series?.fields[position] ?? nameOf(spec.mapping[position]) ?? [],
        )
      : [],
  );
}

/** An axis's title: its label, or else the one field that it shows. Rules and shaded rectangles have no say beside other layers. */
export function axisTitle({ plot, layers }: Model, axis: Axis): string {
  const main = layers.filter(
    (layer) => drawsRows(layer) && (drawsBars(layer.spec) || !layer.spec.geom.boxes),
  );
  const ofMain = main.flatMap((layer) => fieldsAlong(layer, axis));
  const fields = new Set(ofMain.length ? ofMain : layers.flatMap((layer) => fieldsAlong(layer, axis)));
  return plot[axis].label ?? (fields.size === 1 ? [...fields][0] : "");
}
