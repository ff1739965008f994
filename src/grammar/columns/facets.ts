import { checkLimit, MAX_PANELS } from "../../core/limits.js";
import type { Axis } from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import { unionOfLevels, type Column } from "../read/column.js";
import type { Rows } from "../read/columnRows.js";
import { checkField, hasField, suits } from "../read/fields.js";
import type { FacetSpec, PlotSpec } from "../spec/plotSpec.js";
import { readNamed } from "./readNamed.js";

/** The categories down and across. A wrap runs across; a direction without facets has none. */
export interface Facets {
  down: readonly string[];
  across: readonly string[];
  wrap: boolean;
}

export const DIRECTIONS = ["down", "across"] as const;

type Direction = (typeof DIRECTIONS)[number];

export function panelCount({ down, across }: Facets): number {
  return (down.length || 1) * (across.length || 1);
}

/** A panel's place among the categories down and across. */
export function placeOfPanel({ across }: Facets, panel: number): [down: number, across: number] {
  const width = across.length || 1;
  return [Math.floor(panel / width), panel % width];
}

export function isFree({ scales }: Pick<FacetSpec, "scales">, axis: Axis): boolean {
  return scales === "free" || scales === (axis === "x" ? "free-x" : "free-y");
}

/** A number that is the same for panels which share a scale. */
export function scaleOfPanel(facets: Facets, free: boolean, axis: Axis, panel: number): number {
  return !free ? 0 : facets.wrap ? panel : placeOfPanel(facets, panel)[axis === "x" ? 1 : 0];
}

function keyOf(facet: FacetSpec, direction: Direction): "by" | "row" | "column" {
  return direction === "down" ? "row" : facet.by === undefined ? "column" : "by";
}

/** The column that puts rows in panels; `undefined` if they lack the field, and so go in every panel. */
export function facetColumn(
  cache: Cache,
  plot: PlotSpec,
  rows: Rows,
  direction: Direction,
): Column | undefined {
  const key = keyOf(plot.facet, direction);
  const source = plot.facet[key];
  if (source === undefined) return undefined;
  if (typeof source === "string" ? !hasField(rows, source) : rows !== plot.rows && !suits(rows, source))
    return undefined;
  return readNamed(cache, "Plot", [`facet.${key}`, source], rows, source, "category", plot.conventions);
}

export function hasFacets({ by, row, column }: FacetSpec): boolean {
  return (by ?? row ?? column) !== undefined;
}

const NO_FACETS: Facets = { down: [], across: [], wrap: false };

export function findFacets(cache: Cache, plot: PlotSpec, layerRows: readonly Rows[]): Facets {
  if (!hasFacets(plot.facet)) return NO_FACETS;
  const sources = [...new Set([plot.rows, ...layerRows])];
  const [down, across] = DIRECTIONS.map((direction) => {
    const key = keyOf(plot.facet, direction);
    const source = plot.facet[key];
    if (source === undefined) return [];
    const columns = sources.flatMap((rows) => facetColumn(cache, plot, rows, direction) ?? []);
    if (!columns.length) checkField("Plot", `facet.${key}`, plot.rows, source);
    return unionOfLevels(columns);
  });
  const facets = { down, across, wrap: plot.facet.by !== undefined };
  checkLimit(
    "Plot",
    panelCount(facets),
    MAX_PANELS,
    "panels from facet",
    "Facet by a field with fewer categories",
  );
  return cache.intern("facets", facets);
}
