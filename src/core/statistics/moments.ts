/** What rounding took from `a + b`, which came out as `sum`. */
export function roundingOf(a: number, b: number, sum: number): number {
  return Math.abs(a) >= Math.abs(b) ? a - sum + b : b - sum + a;
}

/** Neumaier's compensated sum, which keeps what each addition rounds away. */
export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const next = sum + values[i];
    lost += roundingOf(sum, values[i], next);
    sum = next;
  }
  return sum + lost;
}

/** A second pass takes out the rounding of the first, so that the mean of equal values is that value. */
export function meanOf(values: ArrayLike<number>): number {
  const rough = sumOf(values) / values.length;
  let rest = 0;
  for (let i = 0; i < values.length; i++) rest += values[i] - rough;
  return rough + rest / values.length;
}

export interface Moments {
  count: number;
  mean: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

export function momentsOf(values: ArrayLike<number>): Moments {
  const mean = meanOf(values);
  let squares = 0;
  for (let i = 0; i < values.length; i++) squares += (values[i] - mean) ** 2;
  return { count: values.length, mean, squares };
}

/** The sample's standard deviation; NaN for fewer than two values. */
export function deviationOf({ count, squares }: Moments): number {
  return count > 1 ? Math.sqrt(squares / (count - 1)) : NaN;
}
