const DIGIT = /\p{Nd}/u;

/** Unicode lists each script's digits from 0 to 9, and some scripts' one after another. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let count = 0;
  while (DIGIT.test(String.fromCodePoint(code - count - 1))) count++;
  return count % 10;
}

/** Text with every script's digits and the full-width signs as ASCII, and without marks of direction. */
export function inAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\p{Nd}/gu, (digit) => String(valueOfDigit(digit)))
    .replaceAll("−", "-")
    .replace(/\s/g, " ")
    .trim();
}
