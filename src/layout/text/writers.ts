import { isDate } from "../../core/unknown.js";
import {
  axesOf,
  axisOf,
  isPosition,
  type Aesthetic,
  type Axis,
  type Value,
} from "../../grammar/aesthetics.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import { DEFAULT_LOCALE } from "../../grammar/conventions/locale.js";
import { wallFormat } from "../../grammar/conventions/timeFormat.js";
import { DAY, zoneOf } from "../../grammar/conventions/zone.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { unitFormat } from "../../grammar/scales/unitFormats.js";
import { labelled } from "../../grammar/spec/labels.js";
import { seenBy } from "../../grammar/spec/layerSpec.js";
import { grainAlong } from "../axes/grain.js";

/** How far into a day, a month and a year to look, to learn whether a format tells their parts apart. */
const WITHIN = { yMd: 0.9 * DAY, yM: 27 * DAY, y: 360 * DAY };

/** Writes times in full, as a time axis's format is made for ticks; but no finer than both that and the rows are. */
function timeWriter(model: Model, axis: Axis, ofTicks: (value: Value) => string): (value: Value) => string {
  const { conventions } = model.plot;
  const inFull = valueWriter(conventions);
  const { period } = grainAlong(model, axis);
  if (!period) return inFull;
  const { toInstant, toWall } = zoneOf(conventions.timeZone);
  const newYear = Date.UTC(2001, 0, 1);
  const textAt = (wall: number): string => ofTicks(new Date(toInstant(wall)));
  const parts = (["y", "yM", "yMd"] as const).find(
    (each) => each.length >= period.length && textAt(newYear) === textAt(newYear + WITHIN[each]),
  );
  if (!parts) return inFull;
  const write = wallFormat(conventions.locale ?? DEFAULT_LOCALE, parts);
  return (value) => (isDate(value) && !Number.isNaN(+value) ? write(toWall(+value)) : inFull(value));
}

/** Writes an axis's values as labels, tooltips and the description do. */
export function axisWriter(model: Model, axis: Axis): (value: Value) => string {
  const { format, labels, conventions } = model.plot[axis];
  const write = valueWriter(conventions, format, "Plot", `${axis}Scale.format`);
  if (format === undefined || model.transform[axis].type !== "time")
    return labels ? (value) => labelled(labels, value) ?? write(value) : write;
  let ofTimes: typeof write | undefined;
  return (value) => (ofTimes ??= timeWriter(model, axis, write))(value);
}

/** As `axisWriter`, for a layer's own values. Its labels' format comes first, and that of an axis of shares does not suit them. */
export function layerWriter(model: Model, layer: Layer, aesthetic: Aesthetic): (value: Value) => string {
  const { spec, formats, showsShares } = layer;
  const { conventions, styles } = model.plot;
  if (!isPosition(aesthetic)) return valueWriter(conventions, formats.value ?? styles.fill.format, spec.name);
  const axis = axisOf(aesthetic);
  const hasOwn =
    !spec.rules.valueAt && axis === axesOf(spec)[1] && (showsShares || formats.value !== undefined);
  if (!hasOwn) return axisWriter(seenBy(spec, model), axis);
  const unit = layer.parts[0].columns[axis]?.unit;
  return valueWriter(conventions, formats.value ?? (unit && unitFormat(unit, conventions)), spec.name);
}
