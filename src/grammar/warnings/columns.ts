// Columns that were read without a fault, but probably not as meant.
import { parseColor } from "../../core/color/parse.js";
import { quote } from "../../core/error.js";
import { keysOf } from "../../core/unknown.js";
import { AXES, type Aesthetic } from "../aesthetics.js";
import { type LayerColumns } from "../columns/layerColumns.js";
import { columnName } from "../columns/readNamed.js";
import type { Cache } from "../memo/cache.js";
import { MISSING, type Column, type Note } from "../read/column.js";
import { likelyEpoch } from "../read/epochs.js";
import { sampleOf } from "../read/grain.js";
import { scaleSpecOf, type PlotSpec } from "../spec/plotSpec.js";

/** The replacement character, or a letter of UTF-8 read as two of Windows-1252. */
const GARBLED = /\ufffd|[ÂÃ][\u0080-\u00bf]|â€/;

/** Control characters but for tabs and line breaks, such as a NUL or the start of a terminal's colour code. */
const CONTROL = /(?![\t\n\r])\p{Cc}/u;

function findControls({ levels }: Column): Note | undefined {
  const level = levels.find((each) => CONTROL.test(each));
  const text = `holds ${quote(level)}, which has control characters. Remove them, or decode the file in the encoding that it was saved in, such as UTF-16.`;
  return level === undefined ? undefined : { code: "garbled-text", text };
}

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
    // Marks of direction, soft hyphens and spaces of no width cannot be seen. Joiners change how letters and emoji look.
    const name = level
      .toLowerCase()
      .replace(/(?![\u200c\u200d])\p{Cf}/gu, "")
      .replace(/\s+/g, " ")
      .trim();
    const other = names.get(name);
    if (other !== undefined) {
      const text = `holds both ${quote(other)} and ${quote(level)}, which are drawn as two categories. Map a function instead: one that writes them alike to join them, or one that returns the field to keep both.`;
      return { code: "similar-categories", text };
    }
    names.set(name, level);
  }
  return undefined;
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

/** A field may well hold "red" and "white" as names, but a function that returns only colours means to paint with them. */
function findPaints({ levels }: Column, aesthetic: Aesthetic, source: unknown): Note | undefined {
  const isPaint = (level: string): boolean =>
    /^(rgba?|hsla?|hwb|(ok)?l(ch|ab)|color(-mix)?|var)\(/.test(level) ||
    (!!parseColor(level) && (typeof source === "function" || /^#([a-f]|\d+[a-f]|\d{6})/i.test(level)));
  const names = levels.filter((level) => level !== MISSING);
  if (!names.length || !names.every(isPaint)) return undefined;
  const text = `holds colours such as ${quote(names[0])}, which are read as categories. To paint with them, set ${aesthetic}Scale={{ type: "identity" }}; for a constant, the layer's prop: ${aesthetic}=${quote(names[0])}.`;
  return { code: "looks-like-colors", text };
}

/** Reports a note about a layer's column, which `name` stands for. */
export type NoteColumn = (
  layer: string,
  name: string,
  column: Column,
  note: Note | false | undefined,
) => void;

export function checkColumnsOfLayer(
  cache: Cache,
  plot: PlotSpec,
  part: LayerColumns,
  report: NoteColumn,
): void {
  const { spec, columns, grouping, facets } = part;
  const check = (
    layer: string,
    aesthetic: string,
    source: unknown,
    column: Column | undefined,
    namesAreChecked: boolean,
  ): void => {
    if (!column || (!column.hint && column.kind !== "category")) return;
    const name = columnName(aesthetic, source);
    report(layer, name, column, column.hint);
    if (column.kind !== "category") return;
    report(layer, name, column, cache.run(findGarbled, column) ?? cache.run(findControls, column));
    report(layer, name, column, !namesAreChecked && cache.run(findSameName, column));
  };
  const checkMapped = (aesthetic: Aesthetic, column: Column | undefined): void => {
    const source = spec.mapping[aesthetic];
    const scale = scaleSpecOf(plot, aesthetic);
    const isChecked =
      typeof source !== "string" ||
      aesthetic === "label" ||
      (column?.kind === "category" && !!scale?.domain && !scale.sort);
    check(spec.name, aesthetic, source, column, isChecked);
    if (!column || !source || spec.colorsSeries || (aesthetic !== "color" && aesthetic !== "fill")) return;
    const { domain, range, type } = plot.styles[aesthetic];
    if (!domain && !range && !type)
      report(spec.name, columnName(aesthetic, source), column, findPaints(column, aesthetic, source));
  };
  for (const aesthetic of keysOf(columns)) checkMapped(aesthetic, columns[aesthetic]);
  for (const { aesthetic, column } of grouping) checkMapped(aesthetic, column);
  [plot.facet.row, plot.facet.by ?? plot.facet.column].forEach((source, direction) =>
    check("Plot", "facet", source, facets[direction], typeof source !== "string"),
  );
  for (const axis of AXES) {
    const column = columns[axis];
    const note = column && !column.hint && !plot[axis].type && findCountedDates(column, spec.mapping[axis]);
    if (note) report(spec.name, columnName(axis, spec.mapping[axis]), column, note);
  }
}
