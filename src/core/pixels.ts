/** Renderers misdraw coordinates much past this. */
const FARTHEST = 1e7;

/**
 * Engines can differ in a float's last digit, and tidy data often lands exactly between two hundredths.
 * Moving the tie to an untidy place makes server and browser round alike.
 */
const TIE_SHIFT = 7.3e-6;

/** A coordinate as it is written to the markup: finite, and rounded to a hundredth of a pixel. */
export function roundPixel(value: number): number {
  const bounded = value > FARTHEST ? FARTHEST : value < -FARTHEST ? -FARTHEST : value;
  return Math.round(bounded * 100 + TIE_SHIFT) / 100 || 0;
}

export function pixelPair(x: number, y: number): string {
  return `${roundPixel(x)},${roundPixel(y)}`;
}
