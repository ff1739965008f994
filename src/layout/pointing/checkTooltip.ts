import { invalidProp, PlotError } from "../../core/error.js";
import type { Options } from "../../core/options.js";
import { isRecord } from "../../core/unknown.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import { formatOption } from "../../grammar/conventions/format.js";
import { caveatOf } from "../../grammar/read/columnRows.js";
import { checkField } from "../../grammar/read/fields.js";
import { readNested } from "../../grammar/spec/mapping.js";
import type { TooltipField } from "../../grammar/spec/plotProps.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import { textOption } from "../../grammar/spec/scales.js";

const LINE_OPTIONS: Options<TooltipField> = {
  field: (value, reject) => (typeof value === "string" ? value : reject("a field's name")),
  label: textOption,
  format: formatOption,
};

/** Refuses a `tooltip` of the component `owner` unless it is a flag or a list of the plot's fields. */
export function checkTooltip(owner: string, tooltip: unknown, { rows }: PlotSpec, expected: string): void {
  if (Array.isArray(tooltip)) {
    for (const item of tooltip) {
      const line = isRecord(item) ? item : { field: item };
      const { field } = readNested(owner, "tooltip", line, LINE_OPTIONS);
      checkField(owner, "a field of tooltip", rows, field);
      const fault = caveatOf(rows, field)?.fault;
      if (fault) throw new PlotError("invalid-data", owner, `${columnName("tooltip", field)} ${fault}`);
    }
  } else if (tooltip != null && typeof tooltip !== "boolean") {
    throw invalidProp(owner, "tooltip", tooltip, expected);
  }
}
