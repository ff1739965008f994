// Where a stat only needs places to stand on, text that a number would change or lose is a name.
import { axesOf, isAfterStat, type Axis } from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import { hasNames, hasTwoDigits } from "../read/names.js";
import type { LayerInput } from "../spec/layerSpec.js";
import type { AxisSpec, PlotSpec } from "../spec/plotSpec.js";
import { readLayerColumns, type LayerColumns } from "./layerColumns.js";

/** Whether a scale's props would suit categories as well as numbers. */
export function leavesTypeOpen(scale: AxisSpec): boolean {
  const { type, domain, format, ticks } = scale.whole ?? scale;
  return !type && domain?.length !== 2 && format === undefined && !Array.isArray(ticks);
}

/** Whether a layer stands on numbers that are written as text, and that text passes a test. */
function passes(
  cache: Cache,
  test: typeof hasNames,
  { spec, rows, columns }: LayerColumns,
  axis: Axis,
): boolean {
  const source = spec.mapping[axis];
  if (!spec.stat.takesNames || axesOf(spec)[0] !== axis || !source || isAfterStat(source)) return false;
  return !!columns[axis]?.hasText && cache.runStable(test, rows, source);
}

/** An axis as a discrete scale, if its numbers look like names; else `undefined`. */
export function scaleOfNames(
  cache: Cache,
  plot: PlotSpec,
  inputs: readonly LayerInput[],
  axis: Axis,
): AxisSpec | undefined {
  if (!leavesTypeOpen(plot[axis]) || !inputs.some(({ spec }) => spec.stat.takesNames)) return undefined;
  const parts = inputs.flatMap((input) => readLayerColumns(cache, plot, input).parts);
  const named = parts.filter((part) => passes(cache, hasNames, part, axis));
  // Another layer's 2 would not find the category "02".
  const hasTrueNumbers = parts.some(
    ({ columns: { [axis]: column } }) => column?.kind === "number" && !column.hasText,
  );
  if (!named.length || hasTrueNumbers) return undefined;
  const isNumbered = named.every((part) => passes(cache, hasTwoDigits, part, axis));
  return cache.intern(axis, { ...asDiscrete(plot[axis]), isNumbered });
}

export function asDiscrete(scale: AxisSpec): AxisSpec {
  return { ...scale, type: "discrete", whole: scale.whole && asDiscrete(scale.whole) };
}
