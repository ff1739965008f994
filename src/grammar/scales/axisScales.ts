import { invalidProp, PlotError, quote } from "../../core/error.js";
import { plural } from "../../core/warnings.js";
import type { Axis, PositionAesthetic } from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import type { Conventions } from "../conventions/locale.js";
import { facetColumn } from "../groups/facets.js";
import { crossColumns } from "../groups/grouping.js";
import { orderLevels, successions } from "./levelOrder.js";
import { EVERYWHERE, type Extent } from "../positions/extents.js";
import { textOf } from "../read/categories.js";
import { extentOf, MISSING, unionOfLevels, type Column } from "../read/column.js";
import { compactDate } from "../read/epochs.js";
import { isYear } from "../read/times.js";
import { readColumn } from "../read/readColumn.js";
import { makeTransform, placeColumn, placeOf, type ScaleType, type Transform } from "./transform.js";
import type { AxisSpec, PlotSpec } from "../spec/plotSpec.js";
import { columnName, readFixed, roleOfScale, type LayerColumns } from "../read/layerColumns.js";
import { zoneOf } from "../conventions/zone.js";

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
  return layers.flatMap((layer) =>
    ALONG[axis].flatMap((aesthetic) => {
      const column = layer.columns[aesthetic];
      return column && column.kind !== "empty" ? [{ layer, aesthetic, column }] : [];
    }),
  );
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
    const inSteps =
      type === "discrete" && layer.spec.fixed[aesthetic]?.every((value) => typeof value === "number");
    readFixed(cache, plot, layer, aesthetic, inSteps ? "number" : roleOfScale(type));
  }
}

function levelsOfColumns(...columns: Column[]): string[] {
  return unionOfLevels(columns).filter((level) => level !== MISSING);
}

/** The categories in the order that fits every series, if there is one, and else as they first appear. */
function levelsOfUses(cache: Cache, plot: PlotSpec, uses: readonly Use[]): readonly string[] {
  const lists = uses.flatMap(({ layer, aesthetic, column }) => {
    if (column.kind !== "category" || layer.spec.fixed[aesthetic]) return [];
    const facets = (["down", "across"] as const).flatMap(
      (direction) => facetColumn(cache, plot, layer.rows, direction) ?? [],
    );
    const keys = [...new Set([...layer.grouping.map((each) => each.column), ...facets])];
    return [
      cache.run(
        successions,
        column,
        keys.length ? cache.run(crossColumns, undefined, undefined, ...keys) : undefined,
      ),
    ];
  });
  return cache.run(orderLevels, cache.run(levelsOfColumns, ...uses.map(({ column }) => column)), ...lists);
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
        : levelsOfUses(cache, plot, uses);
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

/** The ends of a continuous domain in scale units; ±Infinity where it is open. */
export function limitsOf(
  axis: Axis,
  { domain, conventions }: AxisSpec,
  transform: Transform,
): [number, number] {
  if (!domain || transform.type === "discrete") return [-Infinity, Infinity];
  const [low, high] = [0, 1].map((end) => {
    if (domain[end] == null) return end ? Infinity : -Infinity;
    const place = placeOf(transform, domain[end], conventions);
    const value = domain[end];
    const isDate =
      typeof value === "number" && (isYear(value) || (value > 1e7 && !Number.isNaN(compactDate(value))));
    // As milliseconds, 2024 and 20240130 are in the first hours of 1970.
    return Number.isFinite(place) && !(transform.type === "time" && isDate && !conventions.epoch)
      ? place
      : NaN;
  });
  if (domain.length === 2 && low <= high) return [low, high];
  const values = {
    time: 'times such as "2024" or "2024-03-01"',
    log: "numbers above 0",
    sqrt: "numbers of 0 or more",
    linear: "finite numbers",
  }[transform.type];
  const expected =
    domain.length !== 2
      ? '[min, max]; to list categories, also set type to "discrete"'
      : low > high
        ? "[min, max] with the lower first; reverse flips the axis"
        : `[min, max] as ${values}, or null to follow the data`;
  throw invalidProp("Plot", `${axis}Scale.domain`, domain, expected);
}

/** The range of a continuous axis beyond which rows are treated as `outside` says; everywhere, if it says otherwise. */
export function rangeFor(outside: "skip" | "drop", plot: PlotSpec, axis: Axis, transform: Transform): Extent {
  return plot[axis].outside === outside ? limitsOf(axis, plot[axis], transform) : EVERYWHERE;
}

/** The ranges beyond which rows are skipped; `undefined` if neither scale skips any. */
export function skippedBeyond(
  plot: PlotSpec,
  transform: Record<Axis, Transform>,
): Record<Axis, Extent> | undefined {
  if (plot.x.outside !== "skip" && plot.y.outside !== "skip") return undefined;
  return { x: rangeFor("skip", plot, "x", transform.x), y: rangeFor("skip", plot, "y", transform.y) };
}

/** Puts the categories that a domain leaves out at infinity, which tells them from missing ones. */
function skipUnlisted(places: Float64Array, { values, levels }: Column): Float64Array {
  return places.map((place, i) =>
    Number.isNaN(place) && (levels[values[i]] ?? MISSING) !== MISSING ? Infinity : place,
  );
}

/** A position column in scale units, with a warning for values that the scale cannot show. */
export function placed(
  cache: Cache,
  layer: LayerColumns,
  aesthetic: PositionAesthetic,
  transform: Transform,
  skips: boolean,
): Float64Array | undefined {
  const column = layer.columns[aesthetic];
  if (!column) return undefined;
  const { values, unplaced } = cache.run(placeColumn, column, transform);
  const name = columnName(aesthetic, layer.spec.mapping[aesthetic]);
  if (skips && transform.type === "discrete" && unplaced) {
    return cache.run(skipUnlisted, values, column);
  }
  if (layer.spec.naRm) return values;
  if (transform.type !== "discrete") {
    const which = transform.type === "log" ? "of 0 or less" : "below 0";
    const message = (n: number): string =>
      `${name} has ${plural(n, "value")} ${which}, which a ${transform.type} scale cannot show.`;
    layer.notes.warn(`outside-scale ${aesthetic}`, unplaced, message);
  } else if (unplaced) {
    const known = new Set(transform.levels).add(MISSING);
    const unlisted = column.levels.filter((level) => !known.has(level));
    const message = (): string =>
      `${name} has categories that the scale's domain does not list: ${quote(unlisted)}.`;
    layer.notes.warn(`outside-domain ${aesthetic}`, unlisted.length, message);
  }
  return values;
}
