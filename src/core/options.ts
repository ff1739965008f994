import { invalidProp, PlotError } from "./error.js";

/**
 * Checks one prop and fills in its default. `value` is `undefined` if the prop is not given. `reject` throws
 * a `PlotError` that ends "Use <expected>."
 */
export type Option<Value> = (value: unknown, reject: (expected: string) => never) => Value;

/** TypeScript puts off a generic call that returns a bare function, too late for `defineStat` to infer from it. */
type InferredOption<Value> = Option<Value> & object;

/** An {@link Option} for each prop that a stat, geom or layer takes. */
export type Options<Values> = { readonly [Name in keyof Values]: Option<Values[Name]> };

export function readOptions<Values>(
  layer: string,
  options: Options<Values> | undefined,
  props: object | undefined,
  prefix = "",
): Values {
  // The casts open both objects to look-up by name; `Options<Values>` ties each result to its type.
  const values: Record<string, unknown> = {};
  let name = "";
  let value: unknown;
  const reject = (expected: string): never => {
    throw invalidProp(layer, prefix + name, value, expected);
  };
  for (name in options) {
    value = (props as Record<string, unknown> | undefined)?.[name];
    values[name] = (options as Record<string, Option<unknown>>)[name](value ?? undefined, reject);
  }
  return values as Values;
}

/** As `readOptions`, where `given` should hold nothing else. */
export function readExactOptions<Values>(
  layer: string,
  options: Options<Values>,
  given: object | undefined,
): Values {
  for (const [name, value] of Object.entries(given ?? {})) {
    if (value === undefined || Object.hasOwn(options, name)) continue;
    throw new PlotError(
      "unknown-prop",
      layer,
      `${name} is not known. Use ${Object.keys(options).join(", ")}.`,
    );
  }
  return readOptions(layer, options, given);
}

export function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

/** An option that is one of a few names. */
export function choiceOption<const Choice extends string, const Fallback extends Choice | undefined>(
  choices: readonly Choice[],
  fallback: Fallback,
): InferredOption<Choice | Fallback> {
  return (value, reject) =>
    value === undefined
      ? fallback
      : (choices.find((choice) => choice === value) ?? reject(`one of "${choices.join('", "')}"`));
}

/** An option that is a finite number, within inclusive bounds if given. */
export function numberOption<Fallback extends number | undefined>(
  fallback: Fallback,
  {
    min = -Infinity,
    max = Infinity,
    integer = false,
  }: { min?: number; max?: number; integer?: boolean } = {},
): InferredOption<number | Fallback> {
  return (value, reject) => {
    if (value === undefined) return fallback;
    if (isFiniteNumber(value) && value >= min && value <= max && (!integer || value % 1 === 0)) return value;
    const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of ${min} or more` : "";
    return reject(`a ${integer ? "whole" : "finite"} number${range}`);
  };
}

/** An option that is `true` or `false`. */
export function booleanOption(fallback: boolean): Option<boolean> {
  return (value = fallback, reject) => (typeof value === "boolean" ? value : reject("true or false"));
}

/** An option that is a CSS colour, or `undefined` if not given. */
export const colorOption: Option<string | undefined> = (value, reject) =>
  value === undefined || (typeof value === "string" && /^[ -~]+$/.test(value))
    ? value
    : reject('a CSS colour such as "tomato" or "#0072b2"');
