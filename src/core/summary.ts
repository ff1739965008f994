/** What one pass over a column finds. NaN counts as missing, and is passed over. */
export interface Summary {
  /** `Infinity` if there are no values. */
  low: number;
  /** `-Infinity` if there are no values. */
  high: number;
  /** Where `low` and `high` first occur. */
  lowAt: number;
  highAt: number;
  /** How many values equal one that was the lowest or highest so far; 0 means that neither is tied. */
  ties: number;
  complete: boolean;
  ascending: boolean;
}

function scan(values: ArrayLike<number>): Summary {
  let low = Infinity;
  let high = -Infinity;
  let lowAt = -1;
  let highAt = -1;
  let ties = 0;
  let falls = 0;
  let missing = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value > high) {
      high = value;
      highAt = i;
    } else if (value < high) falls++;
    else if (value === high) ties++;
    else missing++;
    if (value < low) {
      low = value;
      lowAt = i;
    } else if (value === low) ties++;
  }
  return { low, high, lowAt, highAt, ties, complete: !missing, ascending: !falls };
}

/** Below this length a scan is cheaper than remembering it. */
const LONG = 2000;
const summaries = new WeakMap<object, Summary>();

/** Many stages ask these things of the same long column, which is never changed, so it is scanned once. */
export function summarise(values: ArrayLike<number>): Summary {
  if (values.length < LONG) return scan(values);
  const summary = summaries.get(values) ?? scan(values);
  summaries.set(values, summary);
  return summary;
}
