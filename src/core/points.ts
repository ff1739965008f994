import { invalidProp } from "./error.js";
import { isFiniteNumber } from "./options.js";
import { warnRemoved, type Warn } from "./warnings.js";

/** A point as the core takes it. `null`, `NaN` and `±Infinity` are missing. */
export interface XY {
  x: number | null;
  y: number | null;
}

/** A point as the core returns it. */
export interface Position {
  x: number;
  y: number;
}

/** Two fields of the complete items as columns, with each one's `index` in `items`. */
export function completePairs<Field extends string>(
  layer: string,
  items: readonly Record<Field, number | null>[],
  fields: readonly [Field, Field],
  warn: Warn,
): [first: number[], second: number[], index: number[]] {
  if (!Array.isArray(items))
    throw invalidProp(layer, "the input", items, `an array of { ${fields.join(", ")} }`);
  const columns: [number[], number[], number[]] = [[], [], []];
  const read = (i: number, field: Field): unknown => {
    const value: unknown = items[i]?.[field];
    if (value == null || typeof value === "number") return value;
    throw invalidProp(layer, `${field} at index ${i}`, value, "a number or null");
  };
  for (let i = 0; i < items.length; i++) {
    const first = read(i, fields[0]);
    const second = read(i, fields[1]);
    if (!isFiniteNumber(first) || !isFiniteNumber(second)) continue;
    columns[0].push(first);
    columns[1].push(second);
    columns[2].push(i);
  }
  warnRemoved(warn, items.length - columns[2].length);
  return columns;
}

/** The numbers of a list that are not missing. */
export function completeValues(layer: string, values: ArrayLike<number | null>, warn: Warn): Float64Array {
  if (!Array.isArray(values) && !ArrayBuffer.isView(values))
    throw invalidProp(layer, "the input", values, "an array of numbers");
  const complete = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < complete.length; i++) {
    const value: unknown = values[i];
    if (isFiniteNumber(value)) complete[count++] = value;
    else if (value != null && typeof value !== "number")
      throw invalidProp(layer, `the value at index ${i}`, value, "a number or null");
  }
  warnRemoved(warn, complete.length - count);
  return complete.subarray(0, count);
}
