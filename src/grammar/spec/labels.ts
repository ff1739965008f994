import { AESTHETICS, type Aesthetic } from "../aesthetics.js";
import { sameValue } from "../memo/same.js";
import { MISSING } from "../read/column.js";
import type { LayerSpec } from "./layerSpec.js";
import { scaleSpecOf, type PlotSpec } from "./plotSpec.js";
import type { Labels } from "./scales.js";

/** A category's label, if it has one. */
export function labelled(labels: Labels | undefined, value: unknown): string | undefined {
  return labels && typeof value === "string" && Object.hasOwn(labels, value) ? labels[value] : undefined;
}

/** The labels of an aesthetic's scale, or else of another scale that shows the same field. */
export function labelsFor(
  plot: PlotSpec,
  { mapping: own }: LayerSpec,
  aesthetic: Aesthetic,
): Labels | undefined {
  const source = own[aesthetic];
  const sharing = AESTHETICS.filter((name) => source && sameValue(own[name] ?? plot.mapping[name], source));
  const labels = [aesthetic, ...sharing].map((name) => scaleSpecOf(plot, name)?.labels).find(Boolean);
  const missing = plot.conventions.words?.missing;
  return missing === undefined ? labels : { [MISSING]: missing, ...labels };
}
