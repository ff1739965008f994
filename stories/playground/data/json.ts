import JSON5 from "json5";
import { fromLines, type Row, type Table } from "./table";

const isRow = (value: unknown): value is Row => typeof value === "object" && !!value && !Array.isArray(value);
const isRows = (value: unknown): value is Row[] =>
  Array.isArray(value) && value.length > 0 && value.every(isRow);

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

/** Strict JSON is far quicker to read. Then come JSON Lines, and data as it is written in code. */
const JSON_READERS: ((text: string) => unknown)[] = [
  JSON.parse,
  (text) => text.split("\n").flatMap((line) => (line.trim() ? [JSON.parse(line)] : [])),
  JSON5.parse,
];

function parseJson(text: string): unknown {
  let fault = "";
  for (const read of JSON_READERS) {
    try {
      return read(text);
    } catch (error) {
      fault = String(error).replace(/^.*JSON5: /, "");
    }
  }
  throw new Error(`This starts like JSON, but is none: ${fault}.`);
}

export const readJson = (text: string): Table => fromJson(parseJson(text));
