import { invalidProp } from "../../core/error.js";
import { checkField } from "../../grammar/read/fields.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";

/** Refuses a `tooltip` of the component `owner` unless it is a flag or a list of the plot's fields. */
export function checkTooltip(owner: string, tooltip: unknown, { rows }: PlotSpec, expected: string): void {
  if (Array.isArray(tooltip) && tooltip.every((field) => typeof field === "string")) {
    for (const field of tooltip) checkField(owner, "a field of tooltip", rows, field);
  } else if (tooltip != null && typeof tooltip !== "boolean") {
    throw invalidProp(owner, "tooltip", tooltip, expected);
  }
}
