// Numbers as statements and reports write them: with a currency or a percent sign, or negative in an accountant's way.
import { readNumber, type Readings } from "./numbers.js";

/** The text on either side of a number, with its spaces. */
export interface Unit {
  before: string;
  after: string;
  /** Set if the numbers are results, and so have more digits than a reader can use. */
  isComputed?: boolean;
}

/** Any three capitals would make amounts of flight numbers and product codes, so only common currencies are known by name. */
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|ZAR|kr\.?|zł|Kč|円|元`;
const UNIT = `(?:${CURRENCY}|[%٪])`;
const AMOUNT = new RegExp(
  String.raw`^([-+(]?) ?(${UNIT} ?)? *([-+(]?)(\.?\d(?:[\d.,'’٫٬ ]*\d)?)([-)]?)( ?${UNIT})? ?([-)]?)$`,
  "u",
);

const SIGNS: Partial<Record<string, number>> = { "|": 1, "+|": 1, "-|": -1, "|-": -1, "(|)": -1 };

export function isPercent({ before, after }: Unit): boolean {
  return /[%٪]/.test(before + after);
}

/** The same for "$5" and "5 $". */
export function nameOfUnit({ before, after }: Unit): string {
  return (before + after).trim();
}

/** Trimmed text with ASCII digits as an amount; `undefined` if it is none. 12% is 0.12. */
export function readAmount(text: string): { readings: Readings; unit: Unit | undefined } | undefined {
  // Most other text has words in it, and is turned away at once.
  if (/[a-z]{3}/.test(text)) return undefined;
  // A spreadsheet's accounting format writes zero as "$ -".
  const match = AMOUNT.exec(text.replaceAll("–", "-").replace(/(?<=^\p{Sc} *)-$|^-(?= +\p{Sc}$)/u, "0"));
  if (!match) return undefined;
  const [, outerStart, before = "", start, digits, end, after = "", outerEnd] = match;
  const sign = SIGNS[`${outerStart}${start}|${end}${outerEnd}`];
  const plain = readNumber(digits);
  if (!sign || !plain || (before && after)) return undefined;
  const unit = before || after ? { before, after } : undefined;
  // Moving the point gives 0.07 for 7%, which dividing does not for every number.
  const scaled = (value: number): number =>
    sign * (unit && isPercent(unit) ? +`${value}e-2` || value / 100 : value) + 0;
  const [point, comma] = plain.map(scaled);
  // Those who put these signs first never write a decimal comma, and prices seldom have three decimals.
  const isGrouped = /^(US)?[$£¥₹]$/.test(before) && !Number.isNaN(point) && digits.includes(",");
  return { readings: [point, isGrouped ? NaN : comma], unit };
}

/** Whether text is a number, plain or as an amount, even one that is cut short as "$1.2M" is. */
export function looksLikeNumber(text: string): boolean {
  return !!(readNumber(text) ?? readAmount(text) ?? /^\p{Sc}[\d.,]+ ?([kmb]|bn)$/iu.test(text));
}
