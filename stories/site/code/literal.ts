import JSON5 from "json5";

/** Plain data as one would write it in code, on one line. */
export function writeLiteral(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(writeLiteral).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || !value) return String(value);
  const fields = Object.entries(value).map(([key, item]) => `${writeKey(key)}: ${writeLiteral(item)}`);
  return fields.length ? `{ ${fields.join(", ")} }` : "{}";
}

function writeKey(key: string): string {
  // Written in any other way, this one would set the object's prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

/** The plain data that some code stands for, or `undefined` if it is none. No code is run. */
export function readLiteral(code: string): unknown {
  try {
    return JSON5.parse(code);
  } catch {
    return undefined;
  }
}

/** Whether a value can be typed as a literal: it holds no function, component or date. */
export function isPlainData(value: unknown): boolean {
  if (typeof value !== "object" || !value) return typeof value !== "function";
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isPlain && Object.values(value).every(isPlainData);
}
