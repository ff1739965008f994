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
