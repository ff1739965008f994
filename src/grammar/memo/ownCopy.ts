// Results are remembered by the identity of their inputs, but a caller may change an array in place.
import { isDate } from "../../core/unknown.js";

/** Lists and dates are copied. Other values are compared by identity, or are not the plot's to copy. */
function copyOf(value: unknown, depth = 0): unknown {
  if (isDate(value)) return new Date(+value);
  if (value instanceof Float64Array) return value.slice();
  return Array.isArray(value) && depth < 2 ? value.map((item) => copyOf(item, depth + 1)) : value;
}

/** Some named values, which later changes to the caller's lists and dates cannot reach. `values` itself must be ours. */
export function ownCopy<Values extends object>(values: Values): Values {
  let copy = values;
  for (const name in values) {
    const value = values[name];
    if (typeof value !== "object" || !value) continue;
    if (copy === values) copy = { ...values };
    // Each copy is of its original's type.
    copy[name] = copyOf(value) as typeof value;
  }
  return copy;
}
