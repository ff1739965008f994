// Text such as "08" makes bars stand on categories, unless another part of the plot treats that axis as numbers.

import { AXES, END_OF, type Axis } from "../grammar/aesthetics.js";
import { chooseTransform } from "../grammar/axes/chooseTransform.js";
import { riseInCycle } from "../grammar/axes/levelOrder.js";
import { readLayerColumns } from "../grammar/columns/layerColumns.js";
import { scaleOfNames } from "../grammar/columns/namedPlaces.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Model } from "../grammar/model.js";
import { buildModel, type Input } from "../grammar/pipeline.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";

/** Whether a value that a prop puts on a discrete axis means something there: as text, a step, or a code. */
function suitsCategories(value: unknown, { plot, transform }: Model, axis: Axis): boolean {
  if (typeof value !== "number") return true;
  const { levels } = transform[axis];
  const isStep = value >= 0.5 && value <= levels.length + 0.5;
  return isStep || (!plot[axis].isNumbered && levels.includes(String(value)));
}

/** The order goes by all the rows, so that it does not change with those that a wrapper or a reader leaves out. */
function withOrder(cache: Cache, plot: PlotSpec, inputs: readonly Input[], axis: Axis): PlotSpec {
  if (!plot[axis].isNumbered) return plot;
  const parts = inputs.flatMap((input) => readLayerColumns(cache, plot, input).parts);
  if (riseInCycle(chooseTransform(cache, plot, parts, axis).levels)) return plot;
  return { ...plot, [axis]: cache.intern(axis, { ...plot[axis], sortsNumbers: true }) };
}

/** The plot with this discrete axis, if all its parts can work with that. */
function asCategories(
  cache: Cache,
  discrete: PlotSpec,
  inputs: readonly Input[],
  axis: Axis,
  ofControls: readonly unknown[],
): PlotSpec | undefined {
  const ofLayers = inputs.flatMap(({ spec }) => [axis, END_OF[axis]].flatMap((end) => spec.fixed[end] ?? []));
  try {
    const plot = withOrder(cache, discrete, inputs, axis);
    const model = buildModel(cache, plot, inputs);
    return [...ofLayers, ...ofControls].every((value) => suitsCategories(value, model, axis))
      ? plot
      : undefined;
  } catch {
    // A histogram, for one, refuses categories. A fault of another kind is met again with numbers, and reported then.
    return undefined;
  }
}

/** The plot with each axis that holds names made discrete. `controlledX` are the ranges that controls have along x. */
export function withNamedAxes(
  cache: Cache,
  given: PlotSpec,
  inputs: readonly Input[],
  controlledX: readonly unknown[],
): PlotSpec {
  let plot = given;
  for (const axis of AXES) {
    const scale = scaleOfNames(cache, plot, inputs, axis);
    if (!scale) continue;
    const ofControls = axis === "x" ? controlledX.flat() : [];
    plot = asCategories(cache, { ...plot, [axis]: scale }, inputs, axis, ofControls) ?? plot;
  }
  return plot;
}
