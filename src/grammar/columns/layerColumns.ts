import { PlotError, quote } from "../../core/error.js";
import { keysOf } from "../../core/unknown.js";
import { tally, type Tally } from "../../core/warnings.js";
import {
  axisOf,
  isAfterStat,
  isPosition,
  type Aesthetic,
  type AnyRow,
  type Field,
  type StyleAesthetic,
} from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import { type Column, type Role } from "../read/column.js";
import type { Rows } from "../read/columnRows.js";
import { checkField, hasField } from "../read/fields.js";
import { checkRequired, draws } from "../spec/draws.js";
import { seenBy, type LayerInput, type LayerSpec, type SeriesSpec } from "../spec/layerSpec.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import type { ScaleType } from "../units/transform.js";
import { DIRECTIONS, facetColumn } from "./facets.js";
import type { Origin } from "./origin.js";
import { columnName, readNamed } from "./readNamed.js";

/** A layer's rows as columns; or those of one of its named series, whose fields are then in `spec.mapping`. */
export interface LayerColumns extends LayerInput {
  /** The aesthetics that the layer draws, read before the stat. */
  columns: Partial<Record<Aesthetic, Column>>;
  /** The discrete columns that are crossed to make groups. */
  grouping: { aesthetic: Aesthetic; column: Column }[];
  series: SeriesSpec | undefined;
  /** The columns that put its rows in panels, down and across. */
  facets: readonly (Column | undefined)[];
  notes: Tally;
  /** Set if the columns are no longer those of the user's rows. `rows` then only gives their length. */
  origin?: Origin<ReadLayer> | undefined;
}

const OTHER_END = { x: "xEnd", y: "yEnd", xEnd: "x", yEnd: "y" } as const;

function read(
  cache: Cache,
  plot: PlotSpec,
  layer: LayerColumns,
  aesthetic: Aesthetic,
  source: Field<AnyRow>,
  role: Role,
): Column {
  const { conventions } = isPosition(aesthetic) ? plot[axisOf(aesthetic)] : plot;
  const readFrom = (rows: Rows, field: Field<AnyRow>, second?: boolean): Column =>
    readNamed(cache, layer.spec.name, [aesthetic, source], rows, field, role, conventions, second);
  let column = readFrom(layer.rows, source);
  if (column.doubt) {
    // A few of the plot's rows, or the starts of some spells, are written as the rest of them are.
    const other = isPosition(aesthetic) && layer.spec.mapping[OTHER_END[aesthetic]];
    const fields = [source, other].filter((field) => typeof field === "string");
    const related = [plot.rows, layer.rows].flatMap((rows) =>
      fields.filter((field) => hasField(rows, field)).map((field) => readFrom(rows, field)),
    );
    const second = related.find(
      ({ kind, secondConvention }) => kind === column.kind && secondConvention !== undefined,
    )?.secondConvention;
    if (second !== undefined) column = readFrom(layer.rows, source, second);
  }
  if (column.doubt?.error)
    throw new PlotError(
      "ambiguous-value",
      layer.spec.name,
      `${columnName(aesthetic, source)} ${column.doubt.error}`,
    );
  const { note } = column;
  if (note)
    layer.notes.warn(`${note.code} ${aesthetic}`, 1, () => `${columnName(aesthetic, source)} ${note.text}`);
  return column;
}

function fixedSource(values: readonly unknown[]): Field<AnyRow> {
  return (_, index) => values[index % values.length];
}

/** Reads an aesthetic that a prop sets. */
export function readFixed(
  cache: Cache,
  plot: PlotSpec,
  layer: LayerColumns,
  aesthetic: Aesthetic,
  role: Role,
): void {
  const values = layer.spec.fixed[aesthetic];
  if (!values || !draws(layer.spec, aesthetic)) return;
  const source = cache.run(fixedSource, cache.intern("fixed", values));
  layer.columns[aesthetic] = read(cache, plot, layer, aesthetic, source, role);
}

export function roleOfScale(type: ScaleType | undefined): Role {
  return !type ? "position" : type === "discrete" ? "category" : type === "time" ? "time" : "number";
}

function isStyle(aesthetic: Aesthetic): aesthetic is StyleAesthetic {
  return !isPosition(aesthetic) && aesthetic !== "label" && aesthetic !== "group";
}

export function styleRole(plot: PlotSpec, aesthetic: StyleAesthetic): Role {
  const { type, domain } = plot.styles[aesthetic];
  if (type === "discrete" || (!type && domain && domain.length !== 2)) return "category";
  if (type === "identity") return /^(size|alpha|lineWidth)$/.test(aesthetic) ? "number" : "category";
  return !type && (aesthetic === "color" || aesthetic === "fill") ? "color" : "any";
}

/** A `format` asks for the numbers or times that text spells. Without one, text stays as it is written. */
function labelRole({ geomOptions, ownOptions }: LayerSpec): Role {
  return [geomOptions, ownOptions].some((options) => "format" in options && options.format !== undefined)
    ? "any"
    : "text";
}

function roleOf(plot: PlotSpec, spec: LayerSpec, aesthetic: Aesthetic): Role {
  if (aesthetic === spec.summarised?.aesthetic) return spec.summarised.asNames ? "category" : "any";
  if (isPosition(aesthetic)) return roleOfScale(plot[axisOf(aesthetic)].type);
  // Where a colour or a label is the value, numbers that are written as text are quantities.
  if (aesthetic === spec.rules.valueAt && (aesthetic === "label" || styleRole(plot, "fill") === "color"))
    return "any";
  return aesthetic === "label"
    ? labelRole(spec)
    : aesthetic === "group"
      ? "category"
      : styleRole(plot, aesthetic);
}

/** What is probably meant by an aesthetic that a geom does not draw. */
const MEANT: Partial<Record<string, Aesthetic | "strokeWidth">> = {
  strokeWidth: "lineWidth",
  size: "lineWidth",
  lineWidth: "strokeWidth",
  fill: "color",
};

/** What to add to the error for a field that the rows lack. */
function fixFor(aesthetic: Aesthetic, field: string, isOfOtherRows: boolean): string {
  if (isOfOtherRows)
    return ` It comes from the plot; set mapping={{ ${aesthetic}: null }} or inheritAes={false}.`;
  const named = aesthetic === "color" ? `name=${quote(field)} on the layer, or ` : "";
  return isStyle(aesthetic)
    ? ` To give the whole layer that name in the legend, use ${named}mapping={{ ${aesthetic}: () => ${quote(field)} }}; for a constant, the layer's ${aesthetic} prop.`
    : "";
}

function readPart(
  cache: Cache,
  plot: PlotSpec,
  input: LayerInput,
  facets: LayerColumns["facets"],
  series?: SeriesSpec,
): LayerColumns {
  const { spec, rows } = input;
  const layer: LayerColumns = {
    spec,
    rows,
    columns: {},
    grouping: [],
    series,
    facets,
    notes: tally(spec.name),
  };
  const isDrawn = (name: string): boolean =>
    [spec.geom, spec.definition.geom].some((geom) => geom.aesthetics.some((known) => known === name));
  const ignored = Object.keys(spec.constants)
    .concat(Object.keys(spec.fixed))
    .filter((name) => !isDrawn(name));
  // A layer that picks among another's marks needs only what that one does, which is known later.
  if (!spec.stat.picks) checkRequired(input);
  if (spec.fixed.label) readFixed(cache, plot, layer, "label", labelRole(spec));

  for (const aesthetic of keysOf(spec.mapping)) {
    const source = spec.mapping[aesthetic];
    if (source === undefined || isAfterStat(source)) continue;
    const drawn = draws(spec, aesthetic);
    const inherited = spec.inherited.includes(aesthetic);
    const groups = aesthetic === "group" || (!spec.mapping.group && isStyle(aesthetic));
    // Own rows need not have the plot's fields for aesthetics that the layer does not draw.
    const optional = !drawn && inherited && rows !== plot.rows && typeof source === "string";
    let column: Column | undefined;
    if ((drawn || groups) && !(optional && !hasField(rows, source))) {
      if (typeof source === "string" && !hasField(rows, source))
        checkField(
          spec.name,
          `mapping.${aesthetic}`,
          rows,
          source,
          fixFor(aesthetic, source, inherited && rows !== plot.rows),
        );
      column = read(cache, plot, layer, aesthetic, source, roleOf(plot, spec, aesthetic));
    }
    if (drawn && column) layer.columns[aesthetic] = column;
    if (groups && column?.kind === "category") layer.grouping.push({ aesthetic, column });
    else if (!drawn && !inherited && !(aesthetic in spec.constants)) ignored.push(`mapping.${aesthetic}`);
  }
  if (!ignored.length) return layer;
  const instead = ignored
    .flatMap((name) => MEANT[name.replace("mapping.", "")] ?? [])
    .filter((name) => spec.geom.aesthetics.includes(name));
  const message = (): string =>
    `Ignored ${ignored.join(", ")}, which the ${spec.geom.name} geom does not draw.${instead.length ? ` Use ${instead.join(" and ")}.` : ""}`;
  layer.notes.warn("ignored-aesthetic", ignored.length, message);
  return layer;
}

export interface ReadLayer extends LayerInput {
  /** The columns of each of its named series, or else of the whole layer. */
  parts: readonly LayerColumns[];
}

export function readLayerColumns(cache: Cache, given: PlotSpec, input: LayerInput): ReadLayer {
  const { spec, rows } = input;
  const { plot } = seenBy(spec, { plot: given });
  const facets = DIRECTIONS.map((direction) => facetColumn(cache, plot, rows, direction));
  const ofSeries = (series: SeriesSpec): LayerColumns =>
    readPart(
      cache,
      plot,
      { spec: { ...spec, mapping: { ...spec.mapping, ...series.fields } }, rows },
      facets,
      series,
    );
  return { spec, rows, parts: spec.series?.map(ofSeries) ?? [readPart(cache, plot, input, facets)] };
}
