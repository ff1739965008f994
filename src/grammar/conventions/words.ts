// Every text that the library itself shows or announces. Errors and warnings are for developers, and stay English.

import { invalidProp, PlotError } from "../../core/error.js";
import { isRecord, fieldOf } from "../../core/unknown.js";
import { AESTHETICS, isAfterStat, nameOf, type Axis, type Mapping } from "../aesthetics.js";
import { remember } from "../memo/remember.js";
import { withNumerals } from "./numerals.js";

/** Names that stand by themselves, in titles, legends and cards. Each is its own key. */
// prettier-ignore
const NAMES = [
  ...AESTHETICS,
  // What stats compute.
  "count", "share", "density", "binStart", "binEnd", "location", "locations", "type",
  "first", "last", "minimum", "maximum", "solid", "dotted",
  "trend", "slope", "intercept", "r2", "all",
  // What wrappers compute.
  "total", "mean", "median", "min", "max", "sd", "se",
] as const;

const TEMPLATES = {
  // A plot's name and description.
  chart: "Chart",
  chartOf: "Chart of {y} by {x}",
  role: "chart",
  noData: "No data.",
  series: "Series",
  furtherSeries: "Further series are not described.",
  firstAt: "first {value} at {place}",
  lastAt: "last {value} at {place}",
  lowestAt: "lowest {value} at {place}",
  highestAt: "highest {value} at {place}",
  labelAt: "{label} at {place}",
  rectangles: "Rectangles",
  andMore: "and {count} more",
  // Ranges, legends and cards.
  range: "{from} to {to}",
  fromTo: "from {from} to {to}",
  from: "from {from}",
  upTo: "up to {to}",
  more: "+{count} more",
  missing: "(missing)",
  // Tile and Pie.
  heatMap: "Cells",
  oneCell: "1 cell",
  cellCount: "{count} cells",
  inCells: "{name} in {cells}",
  pie: "Slices",
  // Trend and BoxPlot.
  band: "95% band",
  perDay: "{value} a day",
  upperWhisker: "upper whisker",
  upperQuartile: "upper quartile",
  lowerQuartile: "lower quartile",
  lowerWhisker: "lower whisker",
  // Wrappers.
  statistic: "{statistic} {name}",
  rolling: "rolling {name}",
  rollingOf: "rolling {statistic} of {name}",
  cumulative: "cumulative {name}",
  runningTotal: "running total",
  lowEnd: "{name} 95% low",
  highEnd: "{name} 95% high",
  quarter: "Q{quarter} {year}",
  // Controls.
  resetZoom: "Reset zoom",
  showing: "Showing {range}",
  showingAll: "Showing all",
  selected: "Selected {names}",
  nothingSelected: "Nothing selected",
  rangeStart: "Range start",
  rangeEnd: "Range end",
  // Sparkline.
  sparkline: "Sparkline: first {first}, last {last}, lowest {lowest}, highest {highest}",
  emptySparkline: "Sparkline: no data",
};

/** A program's own whole `Words` may lack these, so their keys are optional. */
const OPTIONAL = {
  // Summarize.
  distinct: "distinct",
  per: "{name} per {per}",
  partial: "{period} (partial)",
  // Relative and Compare.
  changeIn: "change in {name}",
  ratioOf: "relative {name}",
  shareOf: "share of {name}",
  indexOf: "{name} index",
  differenceIn: "difference in {name}",
  value: "value",
  earlier: "Earlier",
  present: "Present",
  change: "change",
};

/** The library's texts. Each is a template, in which a name in braces is a place for a value. */
export type Words = Record<(typeof NAMES)[number] | keyof typeof TEMPLATES, string> &
  Partial<typeof OPTIONAL>;

/** The English texts, which the `words` prop replaces. */
// `fromEntries` forgets the keys.
export const defaultWords = {
  ...TEMPLATES,
  ...OPTIONAL,
  ...Object.fromEntries(NAMES.map((name) => [name, name])),
} as Readonly<Required<Words>>;

/** Whatever carries a plot's `words` and `locale` props. */
export interface HasWords {
  locale?: string | undefined;
  words?: Partial<Words> | undefined;
}

const PLACE = /\{([^{}]*)\}/g;

/** A template's texts, with the name of a place between each two. */
const piecesOf = remember((template: string) => template.split(PLACE));

/** A text with its places filled by `textAt`. A value is put in as it is, even if it looks like a place. */
export function fillWords(
  words: HasWords["words"],
  key: keyof Words,
  textAt: (place: string) => string,
): string {
  const pieces = piecesOf(words?.[key] ?? defaultWords[key]);
  let text = pieces[0];
  for (let i = 1; i < pieces.length; i += 2) text += textAt(pieces[i]) + pieces[i + 1];
  return text;
}

/** A text with values in its places, and numbers in the locale's digits. */
export function say(
  { words, locale }: HasWords,
  key: keyof Words,
  values?: Record<string, string | number>,
): string {
  return fillWords(words, key, (place) => {
    const value = values?.[place];
    return typeof value === "number" ? withNumerals(String(value), locale) : String(value);
  });
}

/** The library's name for an aesthetic, or for what a stat computes. A name that it does not know stays as it is. */
export function sayName(source: HasWords, name: string): string {
  const key = NAMES.find((known) => known === name);
  return key ? say(source, key) : name;
}

/** A category that a stat has made. It may list several names, as in "first, minimum". */
export function sayNames(source: HasWords, names: string): string {
  return names
    .split(", ")
    .map((name) => sayName(source, name))
    .join(", ");
}

/** A category as it is shown. That of missing values has a name of the library's. */
export function sayCategory(source: HasWords, category: string): string {
  return category === TEMPLATES.missing ? say(source, "missing") : category;
}

/** The name that an axis, a legend or a card takes from a mapping. */
export function nameOfSource(words: HasWords, source: Mapping[Axis]): string | undefined {
  return isAfterStat(source) ? sayName(words, source.afterStat) : nameOf(source);
}

/** One value, or the range between two. */
export function sayRange(source: HasWords, [from, to]: readonly string[]): string {
  return to === undefined ? (from ?? "") : say(source, "range", { from, to });
}

/** Checks the `words` prop of a component. */
export function readWords(component: string, given: unknown): HasWords["words"] {
  if (given == null) return undefined;
  if (!isRecord(given)) throw invalidProp(component, "words", given, "an object like defaultWords");
  const entries = Object.entries(given).filter(([, template]) => template != null);
  for (const [key, template] of entries) {
    const usual = fieldOf(defaultWords, key);
    if (typeof usual !== "string") {
      const message = `words.${key} is not known. Use one of ${Object.keys(defaultWords).join(", ")}.`;
      throw new PlotError("unknown-prop", component, message);
    }
    const places: string[] = usual.match(PLACE) ?? [];
    if (typeof template !== "string" || template.match(PLACE)?.some((place) => !places.includes(place)))
      throw invalidProp(
        component,
        `words.${key}`,
        template,
        `text with no places${places.length ? ` but ${places.join(", ")}` : ""}`,
      );
  }
  return Object.fromEntries(entries);
}
