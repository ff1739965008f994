import { invalidProp } from "../../core/error.js";
import { booleanOption, numberOption, readOptions, type Options } from "../../core/options.js";
import { checkKeys } from "../../core/suggest.js";
import { isRecord } from "../../core/unknown.js";
import type { PositionFunction } from "../definitions/position.js";

export interface JitterSettings {
  width: number | undefined;
  height: number | undefined;
  seed: number;
}

/** A checked position, comparable by value. `undefined` leaves marks where they are. */
export type PositionSpec =
  | ({ type: "jitter" } & JitterSettings)
  | { type: "nudge"; x: number; y: number }
  | { type: "dodge"; width: number | undefined }
  | { type: "stack" | "fill"; reverse: boolean }
  | PositionFunction
  | undefined;

const distance = numberOption(undefined, { min: 0 });
const STACK_OPTIONS = { reverse: booleanOption(false) };

const POSITION_OPTIONS = new Map<unknown, Options<object>>([
  ["jitter", { width: distance, height: distance, seed: numberOption(1, { integer: true }) }],
  ["nudge", { x: numberOption(0), y: numberOption(0) }],
  ["dodge", { width: distance }],
  ["stack", STACK_OPTIONS],
  ["fill", STACK_OPTIONS],
]);

export function typeOf(position: PositionSpec): string | undefined {
  return typeof position === "object" ? position.type : undefined;
}

/** Whether a position puts groups on top of each other. */
export function isStack(position: PositionSpec): boolean {
  const type = typeOf(position);
  return type === "stack" || type === "fill";
}

/** Whether a position works along one axis and across the other, and so needs to know which is which. */
export function hasDirection(position: PositionSpec): boolean {
  return isStack(position) || typeOf(position) === "dodge";
}

export function readPosition(layer: string, position: unknown): PositionSpec {
  if (position == null) return undefined;
  // What a function returns is checked when it has run.
  if (typeof position === "function") return position as PositionFunction;
  const given = isRecord(position) ? position : { type: position };
  if (given.type === "identity") return undefined;
  const options = POSITION_OPTIONS.get(given.type);
  if (!options) {
    const expected =
      '"identity", "jitter", "nudge", "dodge", "stack" or "fill", an object with such a type, or a function';
    throw invalidProp(layer, "position", position, expected);
  }
  checkKeys(layer, given, ["type", ...Object.keys(options)], "position.");
  // The options of each type give the settings of that type.
  return { type: given.type, ...readOptions(layer, options, given, "position.") } as PositionSpec;
}
