// Where a chart is drawn as asked but is probably not what was meant. Each doubt is given once for the whole plot.
import { quote } from "../core/error.js";
import { gather } from "../core/order.js";
import type { PlotWarning } from "../core/warnings.js";
import { AXES, STYLE_AESTHETICS, type Aesthetic, type Axis } from "./aesthetics.js";
import { facetColumn, hasFacets } from "./columns/facets.js";
import { columnName, type LayerColumns } from "./columns/layerColumns.js";
import type { GroupedRows } from "./groups/groupRows.js";
import type { Cache } from "./memo/cache.js";
import type { Column, Note } from "./read/column.js";
import { likelyEpoch } from "./read/epochs.js";
import { sampleOf } from "./read/grain.js";
import { scaleSpecOf, type PlotSpec } from "./spec/plotSpec.js";
import type { LayerResults } from "./stats/groupResult.js";
import { axesOf, dodgedName, drawsBars, type Layer } from "./stats/layer.js";

/** The replacement character, or a letter of UTF-8 read as two of Windows-1252. */
const GARBLED = /\ufffd|[ÂÃ][\u0080-\u00bf]|â€/;

function findGarbled({ levels }: Column): Note | undefined {
  const level = levels.find((each) => GARBLED.test(each));
  const text = `holds ${quote(level)}, which looks garbled. Decode the file in the encoding that it was saved in, such as UTF-8 or Windows-1252.`;
  return level === undefined ? undefined : { code: "garbled-text", text };
}

/** More categories than this are identifiers, in which case may well count. */
const MOST_NAMES = 1000;

function findSameName({ levels }: Column): Note | undefined {
  const names = new Map<string, string>();
  for (const level of levels.length > MOST_NAMES ? [] : levels) {
    const name = level.toLowerCase().replace(/\s+/g, " ");
    const other = names.get(name);
    if (other !== undefined) {
      const text = `holds both ${quote(other)} and ${quote(level)}, which are drawn as two categories. Map a function instead: one that writes them alike to join them, or one that returns the field to keep both.`;
      return { code: "similar-categories", text };
    }
    names.set(name, level);
  }
  return undefined;
}

/** Whether a group comes back to a category that it has left, as months do after a year. */
function foldsBack({ panels }: GroupedRows, along: Axis): boolean {
  return panels.flat().some(({ [along]: x }) => {
    const seen = new Set<number>();
    return x.some((place, i) => place !== x[i - 1] && (seen.has(place) || !seen.add(place)));
  });
}

/** Whether a style's few values take turns along a line, as years do along the days of the year. */
function takesTurns(results: LayerResults, { values }: Column, along: Axis): boolean {
  return results.flat().some(({ [along]: x, rows, source }) => {
    let [shared, turns, inRowOrder] = [0, 0, 0];
    for (let i = 1; i < rows.length; i++) {
      if (values[source.rows[i]] !== values[source.rows[i - 1]]) inRowOrder++;
      if (!(Math.abs(values[rows[i]] - values[rows[i - 1]]) > 0)) continue;
      turns++;
      if (x[i] === x[i - 1]) shared++;
    }
    // Either several values at most x, or runs of rows that sorting by x has shuffled together.
    const alternates =
      (shared > 1 && shared > rows.length / 3) || (turns > rows.length / 2 && turns > 5 * inRowOrder);
    return alternates && new Set(gather(values, rows)).size <= rows.length / 2;
  });
}

/** A field whose name says that it holds dates. */
const DATE_FIELD = /(^|[^a-z])(date|datum|fecha|timestamp|datetime)([^a-z]|$)/i;

/** Numbers have no mark of being dates, but their field's name may. */
function findCountedDates({ kind, values }: Column, source: unknown): Note | undefined {
  const isNamed = kind === "number" && typeof source === "string" && DATE_FIELD.test(source);
  const likely = isNamed && likelyEpoch(sampleOf(values));
  const text = `is read as numbers, though they look like ${likely}; or, if they are numbers, set type to "linear".`;
  return likely ? { code: "looks-like-epoch", text } : undefined;
}

/** Reports a note about a column, which `name` stands for. */
type Tell = (name: string, column: Column, note: Note | false | undefined) => void;

function doubtColumns(
  cache: Cache,
  plot: PlotSpec,
  part: LayerColumns,
  teller: (layer: string) => Tell,
): void {
  const { spec, rows, columns, grouping } = part;
  const check = (
    layer: string,
    aesthetic: string,
    source: unknown,
    column: Column | undefined,
    namesAreChecked: boolean,
  ): void => {
    if (!column || (!column.hint && column.kind !== "category")) return;
    const [tell, name] = [teller(layer), columnName(aesthetic, source)];
    tell(name, column, column.hint);
    if (column.kind !== "category") return;
    tell(name, column, cache.run(findGarbled, column));
    tell(name, column, !namesAreChecked && cache.run(findSameName, column));
  };
  const checkMapped = (aesthetic: Aesthetic, column: Column | undefined): void => {
    const source = spec.mapping[aesthetic];
    const isChecked =
      typeof source !== "string" ||
      aesthetic === "label" ||
      (column?.kind === "category" && !!scaleSpecOf(plot, aesthetic)?.domain);
    check(spec.name, aesthetic, source, column, isChecked);
  };
  // The keys of `columns` are aesthetics.
  for (const aesthetic of Object.keys(columns) as Aesthetic[]) checkMapped(aesthetic, columns[aesthetic]);
  for (const { aesthetic, column } of grouping) checkMapped(aesthetic, column);
  for (const direction of hasFacets(plot.facet) ? (["down", "across"] as const) : []) {
    const source = direction === "down" ? plot.facet.row : (plot.facet.by ?? plot.facet.column);
    check("Plot", "facet", source, facetColumn(cache, plot, rows, direction), typeof source !== "string");
  }
  for (const axis of AXES) {
    const column = columns[axis];
    const note = column && !column.hint && !plot[axis].type && findCountedDates(column, spec.mapping[axis]);
    if (note) teller(spec.name)(columnName(axis, spec.mapping[axis]), column, note);
  }
}

function doubtLine(
  cache: Cache,
  plot: PlotSpec,
  { spec, columns }: LayerColumns,
  layer: Layer,
  tell: Tell,
): void {
  // An area has its own warning for rows at one x.
  if (spec.geom.joins !== "x" || spec.geom.fromZero) return;
  const [along] = axesOf(spec);
  const places = columns[along];
  if (places?.kind === "category" && cache.run(foldsBack, layer.grouped, along)) {
    const text =
      "comes back to an earlier category within one line, which folds the line back. Make the categories differ, as by adding the year, or map group.";
    tell(columnName(along, spec.mapping[along]), places, { code: "repeated-category", text });
  }
  for (const aesthetic of STYLE_AESTHETICS) {
    const column = columns[aesthetic];
    if (!column || column.kind === "category" || plot.styles[aesthetic].type) continue;
    if (!cache.run(takesTurns, layer.results, column, along)) continue;
    const text = `is continuous, so its rows make one line that zigzags between them. For a line each, map group too, or set ${aesthetic}Scale's type: "discrete".`;
    tell(columnName(aesthetic, spec.mapping[aesthetic]), column, { code: "ungrouped-line", text });
  }
}

function doubtText(plot: PlotSpec, { spec, rows, columns }: LayerColumns): PlotWarning[] {
  const { x, y, label } = spec.fixed;
  if (!x && !y) return [];
  const along = AXES.find((axis) => spec.inherited.includes(axis) && !spec.fixed[axis]);
  const texts = label ?? (typeof spec.mapping.label === "function" ? columns.label?.levels : undefined);
  if (texts?.length !== 1 || (x ?? y)?.length !== 1 || !along || rows !== plot.rows || rows.length < 2)
    return [];
  const message = `It writes ${quote(texts[0])} ${rows.length} times, as ${along} comes from the plot's rows. To write it once, set ${along} too.`;
  return [{ code: "repeated-text", layer: spec.name, message }];
}

/** Shapes that cannot be seen: bars behind those of an earlier layer, and rectangles from a number to itself. */
function doubtShapes({ spec, columns, results, extents }: Layer, earlier: readonly Layer[]): PlotWarning[] {
  const flat = AXES.find(
    (axis) => columns[axis] && columns[axis] === columns[`${axis}End`] && columns[axis].kind !== "category",
  );
  const widthOf = (some: LayerResults): unknown => some.flat()[0]?.width?.[0];
  const [along, across] = axesOf(spec);
  // The halves of a population pyramid are in nobody's way.
  const sharesSide = (other: Layer): boolean =>
    [0, 1].some((end) =>
      [extents, other.extents].every((all) => all.some((each) => each[across][end] * (end - 0.5) > 0)),
    );
  const covers = (other: Layer): boolean =>
    drawsBars(other.spec) &&
    !!columns[across] &&
    other.columns[across] !== columns[across] &&
    other.columns[along] === columns[along] &&
    !(dodgedName(spec) && dodgedName(other.spec)) &&
    widthOf(other.results) === widthOf(results) &&
    sharesSide(other);
  const isSolid = (spec.constants.alpha ?? 1) === 1 && spec.constants.fill !== "none";
  const message = !drawsBars(spec)
    ? spec.geom.boxes &&
      flat &&
      `${flat} and ${flat}End are the same, so the rectangles are only lines. For a cell at each value, set ${flat}Scale's type to "discrete".`
    : isSolid &&
      earlier.some(covers) &&
      `Its bars cover those of an earlier layer. To stack them, map a list of fields in one layer; to set them side by side, give each layer a name and position="dodge".`;
  return message ? [{ code: "hidden-shapes", layer: spec.name, message }] : [];
}

/** `read` are the layers' columns, and `layers` the same layers computed. */
export function findDoubts(
  cache: Cache,
  plot: PlotSpec,
  read: readonly (readonly LayerColumns[])[],
  layers: readonly Layer[],
): PlotWarning[] {
  const warnings: PlotWarning[] = [];
  const told = new Map<Column, Set<string>>();
  const teller =
    (layer: string): Tell =>
    (name, column, note) => {
      if (!note || told.get(column)?.has(note.code)) return;
      told.set(column, new Set(told.get(column)).add(note.code));
      warnings.push({ code: note.code, layer, message: `${name} ${note.text}` });
    };
  read.forEach((parts, i) => {
    for (const part of parts) doubtColumns(cache, plot, part, teller);
    doubtLine(cache, plot, parts[0], layers[i], teller(layers[i].spec.name));
    warnings.push(...doubtText(plot, parts[0]));
    if (layers[i].spec.geom.boxes) warnings.push(...doubtShapes(layers[i], layers.slice(0, i)));
  });
  return warnings;
}
