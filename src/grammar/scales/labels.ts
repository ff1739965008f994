import { AESTHETICS, axisOf, POSITION_AESTHETICS, STYLE_AESTHETICS, type Aesthetic } from "../aesthetics.js";
import { sameValue } from "../memo/same.js";
import type { LayerSpec } from "../spec/layerSpec.js";
import type { PlotSpec } from "../spec/plotSpec.js";

/** What a discrete scale calls its categories. */
export type Labels = Readonly<Record<string, string>>;

/** A category's label, if it has one. */
export function labelled(labels: Labels | undefined, value: unknown): string | undefined {
  return labels && typeof value === "string" && Object.hasOwn(labels, value) ? labels[value] : undefined;
}

function ownLabels(plot: PlotSpec, aesthetic: Aesthetic): Labels | undefined {
  const position = POSITION_AESTHETICS.find((name) => name === aesthetic);
  const style = STYLE_AESTHETICS.find((name) => name === aesthetic);
  return position ? plot[axisOf(position)].labels : style && plot.styles[style].labels;
}

/** The labels of an aesthetic's scale, or else of another scale that shows the same field. */
export function labelsFor(
  plot: PlotSpec,
  { mapping: own }: LayerSpec,
  aesthetic: Aesthetic,
): Labels | undefined {
  const source = own[aesthetic];
  const sharing = AESTHETICS.filter((name) => source && sameValue(own[name] ?? plot.mapping[name], source));
  return [aesthetic, ...sharing].map((name) => ownLabels(plot, name)).find(Boolean);
}
