// Student's t for a two-sided interval of 95%. The formulas are 26.7.3 to 26.7.5 of Abramowitz and Stegun's handbook.

/** The same for the normal distribution. */
const Z = 1.959963984540054;
/** From here on, the expansion is right to 12 digits. */
const MANY = 300;

/** The chance that t lies within ±√freedom × tan(angle). */
function chanceWithin(angle: number, freedom: number): number {
  const cosine = Math.cos(angle);
  const isOdd = freedom % 2 === 1;
  let term = isOdd ? cosine : 1;
  let series = 0;
  for (let power = Number(isOdd); power <= freedom - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

function byBisection(freedom: number): number {
  let low = 0;
  let high = Math.PI / 2;
  for (let step = 0; step < 56; step++) {
    const middle = (low + high) / 2;
    if (chanceWithin(middle, freedom) < 0.95) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

function byExpansion(freedom: number): number {
  const terms = [
    (Z ** 3 + Z) / 4,
    (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / 96,
    (3 * Z ** 7 + 19 * Z ** 5 + 17 * Z ** 3 - 15 * Z) / 384,
    (79 * Z ** 9 + 776 * Z ** 7 + 1482 * Z ** 5 - 1920 * Z ** 3 - 945 * Z) / 92160,
  ];
  return Z + terms.reduceRight((sum, term) => (sum + term) / freedom, 0);
}

const known: number[] = [];

/** How many standard errors a 95% interval reaches to either side, for whole degrees of freedom. */
export function student95(freedom: number): number {
  if (freedom < 1) return NaN;
  return freedom > MANY ? byExpansion(freedom) : (known[freedom] ??= byBisection(freedom));
}
