import { invalidProp, PlotError } from "../../core/error.js";
import { TURNED, type Axis, type PositionAesthetic } from "../aesthetics.js";
import { crossKeys, keysOfCategories, keysOfQuantities, type Keys } from "../columns/keys.js";
import { readFixed, roleOfScale, type LayerColumns } from "../columns/layerColumns.js";
import { columnName } from "../columns/readNamed.js";
import type { Conventions } from "../conventions/locale.js";
import { zoneOf } from "../conventions/zone.js";
import type { Cache } from "../memo/cache.js";
import { textOf } from "../read/categories.js";
import { extentOf, MISSING, unionOfLevels, type Column } from "../read/column.js";
import { readColumn } from "../read/readColumn.js";
import type { AxisSpec, PlotSpec } from "../spec/plotSpec.js";
import { makeTransform, placeColumn, type ScaleType, type Transform } from "../units/transform.js";
import { orderLevels, sortNumbers, successions } from "./levelOrder.js";

const ALONG = { x: ["x", "xEnd"], y: ["y", "yEnd"] } as const;
const TYPE_OF_KIND = { number: "linear", time: "time", category: "discrete", empty: undefined } as const;
const KIND_NAMES = {
  number: "numbers",
  time: "times",
  category: "categories",
  empty: "nothing",
};

interface Use {
  layer: LayerColumns;
  aesthetic: PositionAesthetic;
  column: Column;
}

function usesOf(layers: readonly LayerColumns[], axis: Axis): Use[] {
  const uses: Use[] = [];
  for (const layer of layers) {
    for (const aesthetic of ALONG[axis]) {
      const column = layer.columns[aesthetic];
      if (column && column.kind !== "empty") uses.push({ layer, aesthetic, column });
    }
  }
  return uses;
}

export function mixedTypes(
  scale: string,
  ...uses: { layer: string; name: string; column: Column }[]
): PlotError {
  const [first, second] = uses;
  const message =
    `${second.name} holds ${KIND_NAMES[second.column.kind]}, but ${first.name} of ${first.layer} holds ` +
    `${KIND_NAMES[first.column.kind]}, and they share a scale. Convert one, or set ${scale}.type.`;
  return new PlotError("mixed-types", second.layer, message);
}

function clash(axis: Axis, ...uses: Use[]): PlotError {
  const named = uses.map(({ layer: { spec }, aesthetic, column }) => ({
    layer: spec.name,
    name: columnName(aesthetic, spec.mapping[aesthetic]),
    column,
  }));
  return mixedTypes(`${axis}Scale`, ...named);
}

/** Numbers may stand among categories, as steps; `checkSteps` makes sure of it once the categories are known. */
function inferType(axis: Axis, uses: readonly Use[]): ScaleType | undefined {
  const lead = uses.find(({ column }) => column.kind === "category") ?? uses[0];
  const other = uses.find(
    ({ column: { kind } }) =>
      kind !== lead.column.kind && !(kind === "number" && lead.column.kind === "category"),
  );
  if (other) throw clash(axis, ...uses.filter((use) => use === lead || use === other));
  return lead && TYPE_OF_KIND[lead.column.kind];
}

function checkSteps(cache: Cache, axis: Axis, uses: readonly Use[], transform: Transform): void {
  const lead = uses.find(({ column }) => column.kind === "category");
  const stray = uses.find(({ layer, aesthetic, column }) => {
    if (column.kind !== "number" || layer.spec.fixed[aesthetic]) return false;
    const [low, high] = extentOf(cache.run(placeColumn, column, transform).values);
    return low < 0 || high >= transform.levels.length + 1;
  });
  if (lead && stray) throw clash(axis, ...uses.filter((use) => use === lead || use === stray));
}

/** A domain's entries as category names. */
export function levelsOfDomain(
  prop: string,
  domain: readonly unknown[],
  { timeZone }: Conventions,
): string[] {
  const zone = zoneOf(timeZone);
  const levels = Array.from(domain, (value) => textOf(value, zone) ?? "");
  if (levels.includes(""))
    throw invalidProp("Plot", prop, domain, "the categories in order, as the scale is discrete");
  return [...new Set(levels)];
}

/** Reads the positions that props set, which follow the scale's type rather than choose it. */
export function readFixedPositions(
  cache: Cache,
  plot: PlotSpec,
  layer: LayerColumns,
  axis: Axis,
  type: ScaleType | undefined,
): void {
  for (const aesthetic of ALONG[axis]) {
    const values = layer.spec.fixed[aesthetic];
    if (!values) continue;
    const inSteps = type === "discrete" && values.every((value) => typeof value === "number");
    readFixed(cache, plot, layer, aesthetic, inSteps ? "number" : roleOfScale(type));
  }
}

function levelsOfColumns(...columns: Column[]): string[] {
  return unionOfLevels(columns).filter((level) => level !== MISSING);
}

/** Tells a layer's series apart. Each row of a heat map is a series along x, and each column one along y. */
function seriesAlong(cache: Cache, layer: LayerColumns, position: PositionAesthetic): Keys | undefined {
  const { spec, columns, grouping, facets } = layer;
  const groups = spec.rules.valueAt ? [columns[TURNED[position]]] : grouping.map(({ column }) => column);
  const [first, ...rest] = [...new Set([...groups, ...facets])].flatMap((column) =>
    !column
      ? []
      : column.kind === "category"
        ? cache.run(keysOfCategories, column, false)
        : cache.run(keysOfQuantities, column),
  );
  return rest.reduce((crossed, keys) => cache.run(crossKeys, crossed, keys), first);
}

/** The categories in the order that fits every series, if there is one, and else as they first appear. */
function levelsOfUses(cache: Cache, uses: readonly Use[], { sortsNumbers }: AxisSpec): readonly string[] {
  const lists = uses.flatMap(({ layer, aesthetic, column }) => {
    if (column.kind !== "category" || layer.spec.fixed[aesthetic]) return [];
    return [cache.run(successions, column, seriesAlong(cache, layer, aesthetic))];
  });
  const found = cache.run(levelsOfColumns, ...uses.map(({ column }) => column));
  const levels = cache.run(orderLevels, found, ...lists);
  return sortsNumbers ? sortNumbers(levels) : levels;
}

/** Finds the one transform that every layer's values along an axis go through. */
export function chooseTransform(
  cache: Cache,
  plot: PlotSpec,
  layers: readonly LayerColumns[],
  axis: Axis,
): Transform {
  const { domain, reverse, type: chosen } = plot[axis];
  const ofData = chosen ?? inferType(axis, usesOf(layers, axis));
  for (const layer of layers) readFixedPositions(cache, plot, layer, axis, ofData);
  const uses = usesOf(layers, axis);
  const ofDomain = (): ScaleType | undefined => {
    const values = domain ?? [];
    const { kind } = readColumn(
      values.map((value) => ({ value })),
      "value",
      "any",
      plot.conventions,
    );
    return values.length > 2 ? "discrete" : TYPE_OF_KIND[kind];
  };
  const type = ofData ?? inferType(axis, uses) ?? (domain && ofDomain()) ?? "linear";
  const levels =
    type !== "discrete"
      ? []
      : domain
        ? levelsOfDomain(`${axis}Scale.domain`, domain, plot.conventions)
        : levelsOfUses(cache, uses, plot[axis]);
  const transform = cache.run(makeTransform, type, reverse, cache.intern("levels", levels));
  if (type === "discrete") checkSteps(cache, axis, uses, transform);
  return transform;
}

/** Whether a layer's columns suit a transform that was chosen without them. */
export function fitsTransform(layer: LayerColumns, axis: Axis, transform: Transform): boolean {
  const kind = roleOfScale(transform.type);
  return usesOf([layer], axis).every(
    ({ aesthetic, column }) =>
      column.kind === kind ||
      (column.kind === "number" && kind === "category") ||
      layer.spec.fixed[aesthetic],
  );
}
