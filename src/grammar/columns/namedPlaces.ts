// Where a stat only needs places to stand on, text that a number would change or lose is a name.
import { AXES, axesOf, isAfterStat, type Axis } from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import { hasNames } from "../read/names.js";
import type { LayerInput } from "../spec/layerSpec.js";
import type { AxisSpec, PlotSpec } from "../spec/plotSpec.js";
import { readLayerColumns, type LayerColumns, type ReadLayer } from "./layerColumns.js";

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

/** Reads every layer's columns. An axis that turns out to hold names is made discrete, and read again. */
export function readLayers(
  cache: Cache,
  given: PlotSpec,
  inputs: readonly LayerInput[],
): { plot: PlotSpec; read: ReadLayer[] } {
  const read = inputs.map((input) => readLayerColumns(cache, given, input));
  const parts = read.flatMap((layer) => layer.parts);
  const axis = AXES.find((each) => holdsNames(cache, given, parts, each));
  if (!axis) return { plot: given, read };
  return readLayers(cache, { ...given, [axis]: cache.run(asDiscrete, given[axis]) }, inputs);
}

function asDiscrete(scale: AxisSpec): AxisSpec {
  return { ...scale, type: "discrete", whole: scale.whole && asDiscrete(scale.whole) };
}
