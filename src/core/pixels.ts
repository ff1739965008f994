/** Renderers misdraw coordinates much past this. */
const FARTHEST = 1e7;

/**
 * Engines can differ in a float's last digit, and tidy data often lands exactly between two hundredths.
 * Moving the tie to an untidy place makes server and browser round alike.
 */
const TIE_SHIFT = 7.3e-6;

export function hundredths(value: number): number {
  const bounded = value > FARTHEST ? FARTHEST : value < -FARTHEST ? -FARTHEST : value;
  return Math.round(bounded * 100 + TIE_SHIFT) | 0;
}

/** A coordinate as it is written to the markup: finite, and rounded to a hundredth of a pixel. */
export function roundPixel(value: number): number {
  return hundredths(value) / 100;
}

const FRACTIONS = /* @__PURE__ */ Array.from({ length: 100 }, (_, i) => String(i / 100).slice(1));

/** The same as text. Writing integers is several times quicker than writing fractions. */
export function pixelText(value: number): string {
  const count = hundredths(value);
  return count < 0 ? String(count / 100) : ((count / 100) | 0) + FRACTIONS[count % 100];
}

export function pixelPair(x: number, y: number): string {
  return pixelText(x) + "," + pixelText(y);
}
