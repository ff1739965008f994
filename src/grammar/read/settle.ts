// From a survey of cells to a column of numbers or times, written by one convention.
import { quote } from "../../core/error.js";
import { plural } from "../../core/warnings.js";
import { firstDatePart, separatorsOf } from "../conventions/locale.js";
import type { Zone } from "../conventions/zone.js";
import type { Column } from "./column.js";
import { inAscii } from "./digits.js";
import { ABSENT, NUMBER, TIME, type Survey } from "./survey.js";
import { isoText } from "./times.js";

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
    const { decimal, thousands } = separatorsOf(locale, "latn");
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
