import { isDate } from "./unknown.js";

/** The kinds of fault that a {@link PlotError} reports. */
export type PlotErrorCode =
  | "invalid-prop"
  | "unknown-prop"
  | "unknown-field"
  | "missing-aesthetic"
  | "ambiguous-value"
  | "invalid-data"
  | "mixed-types"
  | "limit-exceeded"
  | "outside-plot";

/** Thrown for input that cannot give a correct chart. The message names the layer, prop, value and fix. */
export class PlotError extends Error {
  override name = "PlotError";
  /** The kind of fault. Stable across releases, unlike the message. */
  declare readonly code: PlotErrorCode;
  /** The component or function that was given the input, such as `"Catenary"` or `"Plot"`. */
  declare readonly layer: string;

  constructor(code: PlotErrorCode, layer: string, message: string) {
    super(`${layer}: ${message}`);
    this.code = code;
    this.layer = layer;
  }
}

/** Any value as it would be written in code, cut short enough for a message. */
export function quote(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || !value) return String(value);
  if (isDate(value)) return value.toJSON() ?? "an invalid Date";
  if (depth > 1) return "…";
  const list = Array.isArray(value);
  const parts = list
    ? value.slice(0, 7).map((item) => quote(item, depth + 1))
    : Object.entries(value)
        .slice(0, 7)
        .map(([key, item]) => `${key}: ${quote(item, depth + 1)}`);
  if (parts.length > 6) parts[6] = "…";
  return list ? `[${parts.join(", ")}]` : `{${parts.join(", ")}}`;
}

/** The error for a prop that holds `value` where `expected` is needed. */
export function invalidProp(layer: string, prop: string, value: unknown, expected: string): PlotError {
  return new PlotError("invalid-prop", layer, `${prop} is ${quote(value)}. Use ${expected}.`);
}
