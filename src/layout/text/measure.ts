/** Advance widths of Helvetica and Arial for " " to "~", in hundredths of an em. */
// prettier-ignore
const WIDTHS = [
  28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28,
  58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94,
  67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50,
  28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
];

/** Shares of the font size: from one baseline to the next, and from a line's top and middle to its baseline. */
export const LEADING = 1.25;
export const ASCENT = 0.95;
const MIDDLE = 0.35;

export interface Font {
  size: number;
  /** How wide it is beside regular Helvetica. */
  stretch: number;
  bold?: boolean;
  /** The colour of secondary text, if it is not just faded. */
  mutedColor?: string | undefined;
}

/** Lines of text with a place. */
export interface TextBlock extends Wrapped {
  x: number;
  /** The first line's baseline. */
  y: number;
  anchor: "start" | "middle" | "end";
  font: Font;
  /** Degrees clockwise about (x, y). */
  rotate?: number;
  muted?: boolean;
}

export interface Wrapped {
  lines: readonly string[];
  width: number;
  /** The whole text, if `lines` had to be cut short. */
  full?: string;
}

// XML has no way to write these, not even escaped.
// eslint-disable-next-line no-control-regex
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

export function xmlSafe(text: string): string {
  // Nearly all text passes this quicker test.
  return /[^ -\ud7ff]/.test(text) ? text.replace(NOT_XML, "\ufffd") : text;
}

function advance(code: number): number {
  if (code < 127) return WIDTHS[code - 32] ?? 70;
  if (code === 0x2212) return 58;
  // Roughly: accented Latin, other alphabets, East Asian scripts and symbols, emoji.
  return code < 0x250
    ? 66
    : code < 0x2000
      ? 76
      : code < 0x1f000 && (code < 0x2600 || code > 0x27bf)
        ? 100
        : 130;
}

/** An estimate from a table, as the server cannot measure. It errs on the wide side. */
function textWidth(text: string, { size, stretch, bold }: Font): number {
  let hundredths = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) ?? 0;
    if (code > 0xffff) i++;
    hundredths += advance(code);
  }
  return (hundredths / 100) * size * stretch * (bold ? 1.13 : 1.04);
}

/** The longest start of `text` that fits, of at least one character. */
function fittingStart(text: string, width: number, font: Font): string {
  let start = "";
  let used = 0;
  for (const character of text) {
    used += textWidth(character, font);
    if (start && used > width) break;
    start += character;
  }
  return start;
}

/** Breaks text into at most `mostLines` of `width`, between words where it can; what is left becomes "…". */
export function wrapText(text: string, width: number, mostLines: number, font: Font): Wrapped {
  const whole = textWidth(text, font);
  if (whole <= width && !text.includes("\n")) return { lines: [text], width: whole, full: undefined };
  const lines: string[] = [];
  let full: string | undefined;
  for (let rest = text; rest;) {
    let line = fittingStart(rest, width, font);
    const newline = line.indexOf("\n");
    if (newline >= 0) line = line.slice(0, newline + 1);
    if (line.length < rest.length && lines.length + 1 >= mostLines) {
      lines.push(`${fittingStart(line, width - textWidth("…", font), font).trimEnd()}…`);
      full = text;
      break;
    }
    // A line keeps the space it broke at, so that the lines together still spell the text.
    if (newline < 0 && line.length < rest.length) {
      line = rest[line.length] === " " ? `${line} ` : (/^.*[ /_-]/s.exec(line)?.[0] ?? line);
    }
    lines.push(line);
    rest = rest.slice(line.length);
  }
  return {
    lines,
    full,
    width: lines.reduce((most, line) => Math.max(most, textWidth(line.trimEnd(), font)), 0),
  };
}

export function placeText(
  { lines, width, full }: Wrapped,
  x: number,
  y: number,
  anchor: TextBlock["anchor"],
  font: Font,
  rotate?: number,
  muted?: boolean,
): TextBlock {
  return { lines, width, full, x, y, anchor, font, rotate, muted };
}

export function blockHeight({ lines }: Wrapped, font: Font): number {
  return lines.length * font.size * LEADING;
}

/** The baseline of the first line, for lines that are centred on `y`. */
export function centredBaseline(y: number, { lines }: Wrapped, font: Font): number {
  return y + font.size * (MIDDLE - ((lines.length - 1) * LEADING) / 2);
}

/** The width below which `wrapText` would have to break a word. */
export function longestWord(text: string, font: Font): number {
  return text
    .split(/(?<=[\s/_-])/)
    .reduce((most, word) => Math.max(most, textWidth(word.trim(), font) + 0.01), 0);
}
