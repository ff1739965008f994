import { PlotError, quote } from "../../core/error.js";
import type { Axis } from "../../grammar/aesthetics.js";
import type { StatContext } from "../../grammar/definitions/stat.js";

/** Refuses categories on the axis whose values a stat works with. `fix` is a sentence. */
export function checkQuantities(layer: string, axis: Axis, context: StatContext, fix: string): void {
  const { type, levels } = context[axis];
  if (type !== "discrete") return;
  const field = context.fields[axis];
  const found = field ? `${quote(field)} is on an axis of categories` : "its axis shows categories";
  const cell = levels.find((level) => Number.isNaN(Number(level))) ?? levels[0];
  const example = cell === undefined ? "" : `, such as ${quote(cell)}`;
  throw new PlotError("invalid-data", layer, `It needs numbers or times, but ${found}${example}. ${fix}`);
}
