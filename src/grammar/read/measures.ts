import { quote } from "../../core/error.js";
import { plural } from "../../core/warnings.js";
import { firstDatePart, separatorsOf } from "../conventions/locale.js";
import { LAST_TIME, type Zone } from "../conventions/zone.js";
import { textOf } from "./categories.js";
import type { Column, Role } from "./column.js";
import { readNumber, type Readings } from "./numbers.js";
import { isoText, readIsoTime, readTime } from "./times.js";

const [ABSENT, NUMBER, TIME, TEXT] = [0, 1, 2, 3];
const PLACEHOLDER = /^(|n\/?a|#n\/a|null|nan|[-–—]|[+-]?inf(inity)?)$/i;

/** What a pass over the cells found. */
export interface Survey {
  /** ABSENT, NUMBER, TIME or TEXT for each cell. */
  kinds: Uint8Array;
  /** Each cell with a decimal point, or month first. */
  values: Float64Array;
  /** Each cell with a decimal comma, or day first, where that differs; Infinity where it does not. */
  others: Float64Array | undefined;
  numbers: number;
  times: number;
  texts: number;
  /** How many of `numbers` and `times` were written as text. */
  spelled: number;
  placeholders: number;
}

export function surveyCells(
  count: number,
  cellAt: (index: number) => unknown,
  role: Role,
  zone: Zone,
): Survey {
  const kinds = new Uint8Array(count);
  const values = new Float64Array(count);
  const knownText = new Set<string>();
  const totals = [0, 0, 0, 0];
  const numberKind = role === "time" ? TIME : NUMBER;
  const largest = role === "time" ? LAST_TIME : Number.MAX_VALUE;
  let others: Float64Array | undefined;
  let spelled = 0;
  let placeholders = 0;

  function readText(cell: unknown, i: number): number {
    const text = textOf(cell, zone);
    if (text === undefined || knownText.has(text)) return TEXT;
    if (PLACEHOLDER.test(text)) {
      if (text) placeholders++;
      return ABSENT;
    }
    let kind = numberKind;
    let readings: Readings | undefined;
    // On a time scale four digits are a year, as in ISO 8601, not a moment in 1970.
    const isYear = role === "time" && /^\d{4}$/.test(text);
    if (!isYear && text.length < 400) readings = readNumber(text);
    if (!readings && text.length < 80)
      [kind, readings] = [TIME, readTime(isYear ? `${text}-01` : text, zone)];
    if (!readings || readings.some((value) => Math.abs(value) > largest)) {
      knownText.add(text);
      return TEXT;
    }
    values[i] = readings[0];
    if (readings[0] !== readings[1]) (others ??= new Float64Array(count).fill(Infinity))[i] = readings[1];
    if (typeof cell === "string") spelled++;
    return kind;
  }

  for (let i = 0; i < count; i++) {
    const cell = cellAt(i);
    let kind = ABSENT;
    if (typeof cell === "number") {
      values[i] = cell;
      if (Math.abs(cell) <= largest) kind = numberKind;
    } else if (typeof cell === "string" && (values[i] = readIsoTime(cell, zone)) === values[i]) {
      kind = TIME;
      spelled++;
    } else if (cell instanceof Date) {
      if (Math.abs((values[i] = cell.getTime())) <= LAST_TIME) kind = TIME;
    } else if (cell != null) kind = readText(cell, i);
    kinds[i] = kind;
    totals[kind]++;
  }
  return {
    kinds,
    values,
    others,
    numbers: totals[NUMBER],
    times: totals[TIME],
    texts: totals[TEXT],
    spelled,
    placeholders,
  };
}

/** What decides between two conventions that both fit: another column's evidence, or else the locale. */
export interface TieBreak {
  second: boolean | undefined;
  locale: string | undefined;
}

/** Whether the column is written with decimal commas, or day first, and how sure that is. */
function judgeConvention(
  { kinds, values, others }: Survey,
  kind: number,
  cellAt: (index: number) => unknown,
  { second: related, locale }: TieBreak,
  zone: Zone,
): { second: boolean } & Pick<Column, "secondConvention" | "doubt"> {
  if (!others) return { second: false };
  const only = [0, 0];
  const example = [-1, -1];
  let twoWays = -1;
  let doubtful = -1;
  for (let i = 0; i < kinds.length; i++) {
    if (kinds[i] !== kind || others[i] === Infinity) continue;
    const fits = Number.isNaN(others[i]) ? 0 : Number.isNaN(values[i]) ? 1 : undefined;
    if (fits !== undefined) {
      if (!only[fits]++) example[fits] = i;
    } else if (doubtful < 0) {
      twoWays = i;
      // "1.234" is how programs write a number, so it needs a locale to say otherwise.
      if (kind === TIME || String(cellAt(i)).includes(",")) doubtful = i;
    }
  }
  if (only[0] !== only[1]) return { second: only[1] > only[0], secondConvention: only[1] > only[0] };
  if (!only[0] && twoWays < 0) return { second: false };
  const guess = (second: boolean, error?: string): ReturnType<typeof judgeConvention> => ({
    second,
    doubt: { error },
  });
  if (related !== undefined) return guess(related);
  if (locale && kind === NUMBER) return guess(separatorsOf(locale).decimal === ",");
  if (locale && firstDatePart(locale) !== "year") return guess(firstDatePart(locale) === "day");
  if (only[0]) {
    const [a, b] = example.map((i) => `${quote(cellAt(i))} at row index ${i}`);
    return guess(false, `holds ${a} and ${b}, which follow different conventions. Write them alike.`);
  }
  if (doubtful < 0) return guess(false);
  const [first, second] = [values[doubtful], others[doubtful]].map((value) =>
    kind === TIME ? isoText(value, zone) : value,
  );
  return guess(
    false,
    `holds ${quote(cellAt(doubtful))}, which could be ${first} or ${second}. ` +
      `Set locale on <Plot>: "en-US" reads the first, "${kind === TIME ? "en-GB" : "de-DE"}" the second.`,
  );
}

/** Settles a surveyed column as numbers or times. Other cells become missing, and are counted in its note. */
export function settle(
  survey: Survey,
  as: "number" | "time",
  cellAt: (index: number) => unknown,
  tieBreak: TieBreak,
  zone: Zone,
): Column {
  const { kinds, values, others } = survey;

  if (!others && (as === "time" ? survey.times : survey.numbers) === values.length)
    return { kind: as, values, levels: [] };
  const kind = as === "time" ? TIME : NUMBER;
  const { second, ...certainty } = judgeConvention(survey, kind, cellAt, tieBreak, zone);
  const column: Column = { kind: as, values, levels: [], ...certainty };
  let unreadable = 0;
  let first = 0;
  for (let i = 0; i < values.length; i++) {
    if (kinds[i] !== kind) values[i] = NaN;
    else if (second && others && others[i] !== Infinity) values[i] = others[i];
    if (kinds[i] !== ABSENT && Number.isNaN(values[i]) && !unreadable++) first = i;
  }
  if (!unreadable) return column;
  const text = `has ${plural(unreadable, "cell")} that cannot be read as a ${as}, taken as missing. The first is ${quote(cellAt(first))} at row index ${first}.`;
  return { ...column, note: { code: "unreadable-values", text } };
}
