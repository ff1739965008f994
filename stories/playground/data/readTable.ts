// Turns CSV or JSON text into rows. Cells stay as they are written, for the plot to read.
import Papa from "papaparse";

type Row = Record<string, unknown>;

export interface Table {
  rows: Row[];
  fields: string[];
  /** What had to be changed or left out. */
  notes: string[];
}

export const count = (n: number, noun: string): string =>
  `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`;

const isRow = (value: unknown): value is Row => typeof value === "object" && !!value && !Array.isArray(value);
const isRows = (value: unknown): value is Row[] =>
  Array.isArray(value) && value.length > 0 && value.every(isRow);
const isBlank = (cell: unknown): boolean => String(cell ?? "").trim() === "";

/** A name for each column that is not empty, and that no other column has. */
function fieldsOf(header: readonly unknown[], notes: string[]): string[] {
  const given = header.map((cell) => String(cell ?? "").trim());
  const fields: string[] = [];
  given.forEach((name, i) => {
    const base = name || `column ${i + 1}`;
    let field = base;
    for (let n = 2; fields.includes(field) || (field !== name && given.includes(field)); n++)
      field = `${base} ${n}`;
    if (name && field !== name) notes.push(`A further column "${name}" is called "${field}" here.`);
    fields.push(field);
  });
  return fields;
}

/** How many lines come before the header: titles and comments, which fill one cell where the table has more. */
function linesAboveHeader(lines: readonly unknown[][]): number {
  const filled = (line: readonly unknown[]): number => line.filter((cell) => !isBlank(cell)).length;
  const isComment = (line: readonly unknown[]): boolean => /^#\s/.test(String(line[0]));
  // A header may leave its first cell empty, over the rows' names.
  const isTitle = (line: readonly unknown[]): boolean => filled(line) === 1 && !isBlank(line[0]);
  return Math.max(
    0,
    lines.slice(0, 20).findIndex((line) => !isComment(line) && !isTitle(line)),
  );
}

function fromLines(all: readonly unknown[][], notes: string[]): Table {
  const above = linesAboveHeader(all);
  if (above) notes.push(`Left out ${count(above, "line")} above the header, from "${all[0][0]}".`);
  const [header, ...lines] = all.slice(above);
  if (!lines.length)
    throw new Error("There are no rows under the first line, which is taken for the fields' names.");
  // A separator at the end of each line makes no column.
  const width =
    1 + header.findLastIndex((name, i) => !isBlank(name) || lines.some((line) => !isBlank(line[i])));
  const fields = fieldsOf(header.slice(0, width), notes);
  if (fields.every((field) => Number.isFinite(Number(field))))
    notes.push("The first line is taken for the fields' names, though it has only numbers.");
  const long = lines.findIndex((line) => line.slice(width).some((cell) => !isBlank(cell)));
  if (long >= 0)
    throw new Error(
      `Row ${long + 1} has ${count(lines[long].length, "cell")}, but the header has ${width}. Put quotes around a cell that holds the separator.`,
    );
  const short = lines.filter((line) => line.length < width).length;
  if (short) notes.push(`${count(short, "row")} had fewer cells than the header. The rest are empty.`);
  const rows = lines.map((line) => Object.fromEntries(fields.map((field, i) => [field, line[i] ?? ""])));
  return { rows, fields, notes };
}

/** The separator that splits the most lines into as many cells as the header has. Papa's own guess goes by all lines alike. */
function separatorOf(text: string): string {
  const scoreOf = (delimiter: string): number => {
    const { data } = Papa.parse<string[]>(text, { delimiter, preview: 50, skipEmptyLines: "greedy" });
    const [header = [], ...lines] = data.slice(linesAboveHeader(data));
    return header.length > 1 ? 1 + lines.filter((line) => line.length === header.length).length : 0;
  };
  // On a tie the comma loses, as it is also found within numbers and names.
  const separators = ["\t", ";", "|", ","];
  const scores = separators.map(scoreOf);
  return separators[scores.indexOf(Math.max(...scores))];
}

function fromCsv(whole: string): Table {
  // Excel's own way to name the separator.
  const [, named, text] = /^(?:sep=(.)\n)?([^]*)/i.exec(whole.replace(/\r\n?/g, "\n")) ?? [];
  const delimiter = named ?? separatorOf(text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, skipEmptyLines: "greedy" });
  if (errors.length)
    throw new Error(
      `A quote in line ${(errors[0].row ?? 0) + 1} is not closed, or stands within a cell. Write such a quote twice.`,
    );
  if (!data.length) throw new Error("There are only separators, and no cells.");
  return fromLines(data, []);
}

/** An object within a row gives a field for each of its keys, such as "user.name". */
function flattened(row: Row, prefix = ""): [string, unknown][] {
  return Object.entries(row).flatMap(([name, value]): [string, unknown][] =>
    isRow(value) ? flattened(value, `${prefix}${name}.`) : [[prefix + name, value]],
  );
}

function fromRows(nested: readonly Row[], notes: string[]): Table {
  const rows = nested.map((row) => Object.fromEntries(flattened(row)));
  const fields = new Set<string>();
  for (const row of rows) for (const field of Object.keys(row)) fields.add(field);
  return { rows, fields: [...fields], notes };
}

function fromJson(value: unknown): Table {
  if (isRows(value)) return fromRows(value, []);
  if (Array.isArray(value) && value.length && value.every(Array.isArray)) return fromLines(value, []);
  const entries = isRow(value) ? Object.entries(value) : [];
  const tables = entries.filter((entry): entry is [string, Row[]] => isRows(entry[1]));
  if (tables.length) {
    const [[name, rows]] = tables;
    return fromRows(
      rows,
      entries.length > 1 ? [`The rows are those under "${name}". The rest is left out.`] : [],
    );
  }
  const columns = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const [[, first] = ["", []]] = columns;
  if (
    !first.length ||
    columns.length < entries.length ||
    columns.some(([, cells]) => cells.length !== first.length)
  )
    throw new Error(
      'The JSON has no rows. Use a list of objects, [{ "x": 1, "y": 2 }], or lists of one length, { "x": [1], "y": [2] }.',
    );
  return fromRows(
    first.map((_, i) => Object.fromEntries(columns.map(([name, cells]) => [name, cells[i]]))),
    [],
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      // JSON Lines has a row on each line.
      return text.split("\n").flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));
    } catch {
      throw new Error(`This starts like JSON, but is none. ${error instanceof Error ? error.message : ""}`);
    }
  }
}

/** It throws an error that says what is wrong, if the text is no table. */
export function readTable(given: string): Table {
  const text = given.replace(/^\ufeff/, "");
  if (!text.trim()) throw new Error("The file is empty.");
  // A CSV's first name may be in brackets too, as in "[id],name".
  return /^\s*(\{|\[\s*([[{\]"\d]|$))/.test(text) ? fromJson(parseJson(text)) : fromCsv(text);
}
