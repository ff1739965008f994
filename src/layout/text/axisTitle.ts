import { AXES, END_OF, type Axis } from "../../grammar/aesthetics.js";
import { nameAt, type Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { hasSeries } from "./describe.js";

/** The names of what a layer puts along an axis. */
function fieldsAlong(layer: Layer, axis: Axis): string[] {
  const { spec, columns, values, showsShares } = layer;
  if (showsShares && values.includes(axis) && !columns[axis]) return ["share"];
  const names: (string | undefined)[] = [];
  for (const series of spec.series ?? [undefined])
    names.push(nameAt(layer, axis, series), nameAt(layer, END_OF[axis], series));
  return names.filter((name) => name !== undefined);
}

export type AxisTitles = Record<Axis, string>;

/** Each axis's title: its label, or else the one field that it shows. Rules and regions have no say beside other layers. */
export function findAxisTitles({ plot, layers }: Model): AxisTitles {
  const main = layers.filter((layer) => hasSeries(layer) && !layer.spec.rules.region);
  const titleOf = (axis: Axis): string => {
    const ofMain = main.flatMap((layer) => fieldsAlong(layer, axis));
    const fields = ofMain.length ? ofMain : layers.flatMap((layer) => fieldsAlong(layer, axis));
    return fields.every((field) => field === fields[0]) ? (fields[0] ?? "") : "";
  };
  const [x, y] = AXES.map((axis) => (plot[axis].axis ? (plot[axis].label ?? titleOf(axis)) : ""));
  return { x, y };
}
