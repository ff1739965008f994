// What a pie asks of its plot and of its rows.

import { PlotError } from "../../core/error.js";
import { readOptions } from "../../core/options.js";
import { summarise } from "../../core/summary.js";
import { fieldOf } from "../../core/unknown.js";
import { plural } from "../../core/warnings.js";
import { AXES } from "../../grammar/aesthetics.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Input } from "../../grammar/pipeline.js";
import { MISSING, type Column } from "../../grammar/read/column.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import { POSITION_SCALE_OPTIONS } from "../../grammar/spec/scales.js";
import { PADDING } from "../../layout/text/titles.js";
import type { StepContext } from "../../wrappers/step.js";
import { joinRepeats } from "../../wrappers/table/collapse.js";
import { nameInMessage, type Table } from "../../wrappers/table/table.js";

function checkCompany(inputs: readonly Input[]): void {
  const pies = inputs.filter(({ spec }) => spec.rules.placeless);
  const other = inputs.find(({ spec }) => !spec.rules.placeless && !(spec.stat.picks && !spec.mapping.x));
  const fix = other?.spec.stat.picks ? "Set mapping={{ x: null }} on it" : "Draw that in a <Plot> of its own";
  if (other)
    throw new PlotError(
      "invalid-prop",
      "Pie",
      `A plot with a pie has no axes, but its children hold <${other.spec.name}>, which needs them. ${fix}.`,
    );
  if (pies.length > 1)
    throw new PlotError(
      "invalid-prop",
      "Pie",
      "The plot's children hold two pies, and one would hide the other. Use facets, or a <Plot> for each.",
    );
}

/** Scales that show the unit circle and no axes. That of y keeps what it says of the values. */
export function plotForPie(cache: Cache, plot: PlotSpec, inputs: readonly Input[]): PlotSpec {
  checkCompany(inputs);
  // Labels may stand above and below the pie too.
  const isLabelled = inputs.some(({ spec }) => spec.rules.placeless && fieldOf(spec.ownOptions, "label"));
  const [x, y] = AXES.map((axis) => {
    const { conventions, format, label } = plot[axis];
    const plain = readOptions("Pie", POSITION_SCALE_OPTIONS, {
      axis: false,
      expand: isLabelled && axis === "y" ? 0.08 : 0.04,
    });
    return cache.intern(axis, { ...plain, conventions, format, label, covers: [-1, 1] as const });
  });
  const { fill, color } = plot.styles;
  // The names of facets start where the title does.
  const { left = PADDING, right = PADDING } = plot.frame.margin;
  return {
    ...plot,
    x,
    y,
    // A slice is a category, also if it is named by a number.
    styles: cache.intern("styles", {
      ...plot.styles,
      fill: { ...fill, type: "discrete" },
      color: { ...color, type: "discrete" },
    }),
    facet: cache.intern("facet", { ...plot.facet, scales: "fixed" }),
    frame: cache.intern("frame", {
      ...plot.frame,
      unitRatio: 1,
      margin: { ...plot.frame.margin, left, right },
    }),
  };
}

/** Rows with a value and no category. In a file, such a row is often the total of the others. */
function countUnnamed(value: Column, ...categories: Column[]): number {
  const unnamed = categories.map(({ levels }) => levels.indexOf(MISSING));
  if (unnamed.every((code) => code < 0)) return 0;
  const isUnnamed = (row: number): boolean => categories.some(({ values }, k) => values[row] === unnamed[k]);
  return value.values.reduce((count, each, row) => count + Number(each > 0 && isUnnamed(row)), 0);
}

export function noteUnnamedRows(table: Table, { cache }: StepContext): Table {
  const [part] = table.parts;
  if (!part.columns.y || !part.grouping.length) return table;
  const count = cache.run(countUnnamed, part.columns.y, ...part.grouping.map(({ column }) => column));
  const name = nameInMessage(part, part.grouping[0].aesthetic);
  const message = (n: number): string =>
    `Drew ${plural(n, "row")} with no ${name} as a slice, which makes every other share smaller. Leave out a row that holds a total; or, if the slice is meant, set naRm.`;
  return { ...table, notes: [...table.notes, { code: "missing-values fill", count, message }] };
}

/** One row for each slice. */
export function sumSlices(table: Table, context: StepContext): Table {
  const { parts, spec, length } = table;
  if (length && !spec.series && !parts[0].grouping.length && !parts[0].columns.fill)
    throw new PlotError(
      "missing-aesthetic",
      spec.name,
      'fill is not mapped. Add mapping={{ fill: "field" }}, for a slice for each of its categories.',
    );
  for (const part of parts) {
    const { y } = part.columns;
    if (y && y.kind !== "number" && y.kind !== "empty") {
      const message = `${nameInMessage(part, "y")} holds ${y.kind === "time" ? "times" : "text"}, but a slice's size must be a number. Map the categories to fill and the numbers to y, or set mapping={{ y: null }} to count the rows.`;
      throw new PlotError("invalid-data", spec.name, message);
    }
    const low = y ? summarise(y.values).low : 0;
    if (low < 0) {
      const message = `${nameInMessage(part, "y")} holds ${low}, but a slice cannot be negative. Use <Bar>${table.isComputed ? "" : "; or, if each category's sum is positive, put the pie in <Summarize>"}.`;
      throw new PlotError("invalid-data", spec.name, message);
    }
  }
  return joinRepeats(table, "sum", context);
}
