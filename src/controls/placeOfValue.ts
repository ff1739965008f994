import { isDate } from "../core/unknown.js";
import type { Axis } from "../grammar/aesthetics.js";
import { zoneOf } from "../grammar/conventions/zone.js";
import type { Model } from "../grammar/model.js";
import { textOf } from "../grammar/read/categories.js";
import { readTwoDigits } from "../grammar/read/names.js";
import { readLoneValue } from "../grammar/units/transform.js";

function hasValues({ layers }: Model, axis: Axis): boolean {
  return layers.some(({ columns }) => columns[axis] && columns[axis].kind !== "empty");
}

/**
 * The place of a control's value along an axis. It is NaN if the scale has no place for it, as for a category that
 * no row has, and `undefined` if the value is of the wrong kind.
 */
export function placeOfValue(
  model: Model,
  axis: Axis,
  value: unknown,
  transform = model.transform[axis],
): number | undefined {
  const { conventions, isNumbered } = model.plot[axis];
  const { type, levels, toScale } = transform;
  if (typeof value !== "string" && !((typeof value === "number" || isDate(value)) && Number.isFinite(+value)))
    return undefined;
  // Until rows arrive, the kind is not known.
  if (!hasValues(model, axis)) return NaN;
  if (type === "discrete") {
    const name = textOf(value, zoneOf(conventions.timeZone));
    // The number 8 names the hour "08".
    const place =
      levels.findIndex((level) => level === name || (isNumbered && readTwoDigits(level) === value)) + 1;
    // A number or a time may name a category, but only among others of its kind.
    return (
      place || (typeof value === "string" || levels.some((level) => /^-?\d/.test(level)) ? NaN : undefined)
    );
  }
  const read = readLoneValue(value, type === "time" ? "time" : "number", conventions);
  return Number.isNaN(read) ? undefined : toScale(read);
}

/** What `placeOfValue` takes, for an error's message. */
export function describeKind(model: Model, axis: Axis): string {
  if (!hasValues(model, axis)) return "a number, a time or a category";
  const { type } = model.transform[axis];
  return `${type === "discrete" ? "a category" : type === "time" ? 'a Date or a time such as "2024-03-01"' : "a number"}, as the ${axis} scale is ${type}`;
}
