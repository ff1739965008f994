// Where a stat only needs places to stand on, text that a number would change or lose is a name.
import { AXES, axesOf, isAfterStat, type Axis } from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import { hasNames } from "../read/names.js";
import type { LayerInput } from "../spec/layerSpec.js";
import type { AxisSpec, PlotSpec } from "../spec/plotSpec.js";
import { readLayerColumns, type LayerColumns } from "./layerColumns.js";

/** Whether a scale's props would suit categories as well as numbers. */
export function leavesTypeOpen(scale: AxisSpec): boolean {
  const { type, domain, format, ticks } = scale.whole ?? scale;
  return !type && domain?.length !== 2 && format === undefined && !Array.isArray(ticks);
}

function standsOnNames(cache: Cache, { spec, rows, columns }: LayerColumns, axis: Axis): boolean {
  const source = spec.mapping[axis];
  if (!spec.stat.takesNames || axesOf(spec)[0] !== axis || !source || isAfterStat(source)) return false;
  return !!columns[axis]?.hasText && cache.runStable(hasNames, rows, source);
}

function holdsNames(cache: Cache, plot: PlotSpec, parts: readonly LayerColumns[], axis: Axis): boolean {
  // Another layer's 2 would not find the category "02".
  const holdsTrueNumbers = ({ columns: { [axis]: column } }: LayerColumns): boolean =>
    column?.kind === "number" && !column.hasText;
  return (
    parts.some((part) => standsOnNames(cache, part, axis)) &&
    leavesTypeOpen(plot[axis]) &&
    !parts.some(holdsTrueNumbers)
  );
}

/** The plot with each axis that turns out to hold names made discrete. */
export function withNamedPlaces(cache: Cache, plot: PlotSpec, inputs: readonly LayerInput[]): PlotSpec {
  if (!inputs.some(({ spec }) => spec.stat.takesNames)) return plot;
  const parts = inputs.flatMap((input) => readLayerColumns(cache, plot, input).parts);
  const axis = AXES.find((each) => holdsNames(cache, plot, parts, each));
  return axis ? withNamedPlaces(cache, { ...plot, [axis]: cache.run(asDiscrete, plot[axis]) }, inputs) : plot;
}

export function asDiscrete(scale: AxisSpec): AxisSpec {
  return { ...scale, type: "discrete", whole: scale.whole && asDiscrete(scale.whole) };
}
