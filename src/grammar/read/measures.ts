import { quote } from "../../core/error.js";
import { plural } from "../../core/warnings.js";
import { firstDatePart, separatorsOf, type Epoch } from "../conventions/locale.js";
import { LAST_TIME, type Zone } from "../conventions/zone.js";
import { textOf } from "./categories.js";
import type { Column, Role } from "./column.js";
import { inAscii } from "./digits.js";
import { timeReader } from "./epochs.js";
import { sampleOf } from "./grain.js";
import { onlyAsPoint, readNumber, type Readings } from "./numbers.js";
import { isoText, readIsoTime, readPeriod, readTime } from "./times.js";

const [ABSENT, NUMBER, TIME, TEXT] = [0, 1, 2, 3];
const PLACEHOLDER = /^(|n\/?a|#n\/a|<na>|\\n|null|nan|nat|[-–—]|[+-]?inf(inity)?)$/i;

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
  /** How many cells are `Date`s. */
  dates: number;
}

export function surveyCells(
  count: number,
  cellAt: (index: number) => unknown,
  role: Role,
  zone: Zone,
  epoch: Epoch | undefined,
): Survey {
  const kinds = new Uint8Array(count);
  const values = new Float64Array(count);
  const knownText = new Set<string>();
  const totals = [0, 0, 0, 0];
  let others: Float64Array | undefined;
  let spelled = 0;
  let placeholders = 0;
  let dates = 0;

  function readText(cell: unknown, i: number): number {
    const written = textOf(cell, zone);
    if (written === undefined || knownText.has(written)) return TEXT;
    const text = inAscii(written);
    if (PLACEHOLDER.test(text)) {
      if (text) placeholders++;
      return ABSENT;
    }
    // On a time scale four digits are a year, as in ISO 8601, unless they are known to count something.
    const period = role === "time" && !(epoch && /^\d+$/.test(text)) ? readPeriod(text) : NaN;
    let kind = TIME;
    let readings: Readings | undefined;
    if (!Number.isNaN(period)) readings = [zone.toInstant(period), zone.toInstant(period)];
    else if (text.length < 400 && (readings = readNumber(text))) kind = NUMBER;
    else if (text.length < 120) readings = readTime(text, zone);
    // A decimal from a database writes itself with a point, in any locale.
    if (kind === NUMBER && typeof cell !== "string") readings = onlyAsPoint(readings);
    if (!readings || readings.some((value) => Math.abs(value) === Infinity)) {
      knownText.add(written);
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
      if (cell - cell === 0) kind = NUMBER;
    } else if (typeof cell === "string" && (values[i] = readIsoTime(cell, zone)) === values[i]) {
      kind = TIME;
      spelled++;
    } else if (cell instanceof Date) {
      dates++;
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
    dates,
  };
}

/** On a time scale, turns a survey's numbers into times. Returns a sample of those that it took for milliseconds. */
export function countTimes(survey: Survey, epoch: Epoch | undefined, zone: Zone): number[] {
  const { kinds, values, others } = survey;
  if (!survey.numbers) return [];
  const sample = sampleOf(
    survey.numbers === values.length ? values : values.filter((_, i) => kinds[i] === NUMBER),
  );
  const toTime = timeReader(sample, epoch, zone);
  for (let i = 0; i < kinds.length; i++) {
    if (kinds[i] !== NUMBER) continue;
    values[i] = toTime(values[i]);
    if (others && others[i] !== Infinity) others[i] = toTime(others[i]);
    kinds[i] = Number.isNaN(values[i]) && !Number.isFinite(others?.[i]) ? TEXT : TIME;
    if (kinds[i] === TIME) survey.times++;
  }
  return sample.filter((value) => toTime(value) === value);
}

/** What decides between two conventions that both fit: another column's evidence, or else the locale. */
export interface TieBreak {
  second: boolean | undefined;
  locale: string | undefined;
  readLocale: string | undefined;
}

/** Whether the column is written with decimal commas, or day first, and how sure that is. */
function judgeConvention(
  { kinds, values, others }: Survey,
  kind: number,
  cellAt: (index: number) => unknown,
  { second: related, readLocale, locale: ofPlot }: TieBreak,
  zone: Zone,
): { second: boolean } & Pick<Column, "secondConvention" | "doubt" | "hint"> {
  if (!others) return { second: false };
  const locale = readLocale ?? ofPlot;
  const only = [0, 0];
  const example = [-1, -1];
  let doubtful = -1;
  let dotted = -1;
  for (let i = 0; i < kinds.length; i++) {
    if (kinds[i] !== kind || others[i] === Infinity) continue;
    const fits = Number.isNaN(others[i]) ? 0 : Number.isNaN(values[i]) ? 1 : undefined;
    if (fits !== undefined) {
      if (!only[fits]++) example[fits] = i;
    } else if (kind === TIME || inAscii(String(cellAt(i))).includes(",")) {
      if (doubtful < 0) doubtful = i;
    } else if (dotted < 0) {
      // "1.234" is how programs write a number, so it needs a locale to say otherwise.
      dotted = i;
    }
  }
  if (only[0] !== only[1]) return { second: only[1] > only[0], secondConvention: only[1] > only[0] };
  if (!only[0] && doubtful < 0 && dotted < 0) return { second: false };
  const guess = (second: boolean, error?: string): ReturnType<typeof judgeConvention> => ({
    second,
    doubt: { error },
  });
  if (related !== undefined) return guess(related);
  if (locale && kind === NUMBER) {
    const { decimal, thousands } = separatorsOf(locale);
    // French writes neither "1.234" nor "1,234.5", so a column with only dots comes from a program.
    const second = decimal === "," && (thousands === "." || doubtful >= 0 || only[1] > 0);
    if (!second || dotted < 0 || readLocale) return guess(second);
    const text = `holds ${quote(cellAt(dotted))}, which is read as ${others[dotted]} by the locale. Set readLocale on <Plot>: ${quote(locale)} reads it so, and "en-US" as ${values[dotted]}.`;
    return { ...guess(second), hint: { code: "assumed-locale", text } };
  }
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
      `Set readLocale or locale on <Plot>: "en-US" reads the first, "${kind === TIME ? "en-GB" : "de-DE"}" the second.`,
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
