import { flatMap } from "../../core/lists.js";
import { AXES, END_OF, type Axis } from "../../grammar/aesthetics.js";
import { say } from "../../grammar/conventions/words.js";
import { earlierNames, nameAt, type Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import { hasSeries } from "./describe.js";

/** For each thing that a layer puts along an axis, its name and its earlier names. */
function fieldsAlong(layer: Layer, axis: Axis): (readonly string[])[] {
  const { spec, columns, values, showsShares } = layer;
  if (showsShares && values.includes(axis) && !columns[axis]) return [[say(spec, "share")]];
  const names: (string | undefined)[] = [];
  for (const series of spec.series ?? [undefined])
    names.push(nameAt(layer, axis, series), nameAt(layer, END_OF[axis], series));
  return names.filter((name) => name !== undefined).map((name) => earlierNames(layer, name));
}

/** The name that suits all that some layers show along an axis; "" if none does. Rules and regions have no say beside other layers. */
function sharedName(layers: readonly Layer[], axis: Axis): string {
  const main = layers.filter(
    (layer) => hasSeries(layer) && (!layer.spec.rules.region || layer.spec.rules.valueAt),
  );
  const ofMain = flatMap(main, (layer) => fieldsAlong(layer, axis));
  const fields = ofMain.length ? ofMain : layers.flatMap((layer) => fieldsAlong(layer, axis));
  return fields[0]?.find((name) => fields.every((names) => names.includes(name))) ?? "";
}

/** An axis's label, or else the name of the one thing that it shows. */
export function axisTitle(plot: PlotSpec, layers: readonly Layer[], axis: Axis): string {
  return plot[axis].label ?? (plot.theme.fieldTitles === false ? "" : sharedName(layers, axis));
}

export type AxisTitles = Record<Axis, string>;

export function findAxisTitles({ plot, layers }: Model): AxisTitles {
  const [x, y] = AXES.map((axis) => {
    const shown = layers.filter(({ spec }) => axis === "x" || !spec.ownScale);
    return plot[axis].axis ? axisTitle(plot, shown, axis) : "";
  });
  return { x, y };
}
