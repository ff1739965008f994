// Rows with their fields, from lines of cells under a header.

export type Row = Record<string, unknown>;

export interface Table {
  rows: Row[];
  fields: string[];
  /** What had to be changed or left out. */
  notes: string[];
}

export const count = (n: number, noun: string): string =>
  `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`;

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
export function linesAboveHeader(lines: readonly unknown[][]): number {
  const filled = (line: readonly unknown[]): number => line.filter((cell) => !isBlank(cell)).length;
  const isComment = (line: readonly unknown[]): boolean => /^#\s/.test(String(line[0]));
  // A header may leave its first cell empty, over the rows' names.
  const isTitle = (line: readonly unknown[]): boolean => filled(line) === 1 && !isBlank(line[0]);
  return Math.max(
    0,
    lines.slice(0, 20).findIndex((line) => !isComment(line) && !isTitle(line)),
  );
}

/** Reports often start with a row of units, and end with one of totals. Such rows are kept, as only their owner can tell. */
function notesOnEndRows([first, ...rest]: readonly unknown[][]): string[] {
  const hasDigit = (line: readonly unknown[]): boolean => line.some((cell) => /\d/.test(String(cell)));
  const notes: string[] = [];
  if (rest.length > 2 && !hasDigit(first) && rest.every(hasDigit))
    notes.push("The first row alone has no number. If it holds units or more names, delete it.");
  if (rest.at(-1)?.some((cell) => /^\s*(grand )?(total|sum)s?:?\s*$/i.test(String(cell))))
    notes.push("The last row looks like a total, and is drawn like any other. If it is one, delete it.");
  return notes;
}

export function fromLines(all: readonly unknown[][], notes: string[]): Table {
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
  notes.push(...notesOnEndRows(lines));
  const rows = lines.map((line) => Object.fromEntries(fields.map((field, i) => [field, line[i] ?? ""])));
  return { rows, fields, notes };
}
