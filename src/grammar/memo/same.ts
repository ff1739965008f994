import { isDate, isRecord } from "../../core/unknown.js";

/** Props nest a few levels; anything deeper is not configuration, and may hold a cycle. */
const DEEPEST = 8;

function sameNumbers(a: Float64Array, b: Float64Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && (a[i] === a[i] || b[i] === b[i])) return false;
  return true;
}

/** Compares plain data by value. Functions compare by identity. */
export function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || depth > DEEPEST) return false;
  if (a instanceof Float64Array) return b instanceof Float64Array && sameNumbers(a, b);
  if (isDate(a)) return isDate(b) && Object.is(+a, +b);
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) && a.length === b.length && a.every((item, i) => sameValue(item, b[i], depth + 1))
    );
  }
  if (!isRecord(a) || !isRecord(b) || Object.getPrototypeOf(a) !== Object.prototype) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && sameValue(a[key], b[key], depth + 1))
  );
}
