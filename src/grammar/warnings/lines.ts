// Lines that are drawn as asked, but probably not as meant.
import { gather } from "../../core/order.js";
import { axesOf, STYLE_AESTHETICS, type Axis } from "../aesthetics.js";
import { columnName } from "../columns/readNamed.js";
import type { GroupedRows } from "../groups/groupRows.js";
import type { Layer } from "../marks/layer.js";
import type { Cache } from "../memo/cache.js";
import type { Column } from "../read/column.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import type { LayerResults } from "../stats/groupResult.js";
import type { NoteColumn } from "./columns.js";

/** Whether a group comes back to a category that it has left, as months do after a year. */
function foldsBack({ panels }: GroupedRows, along: Axis): boolean {
  return panels.flat().some(({ [along]: x }) => {
    const seen = new Set<number>();
    return x.some((place, i) => place !== x[i - 1] && (seen.has(place) || !seen.add(place)));
  });
}

/** Whether a style's few values take turns along a line, as years do along the days of the year. */
function takesTurns(results: LayerResults, { values }: Column, along: Axis): boolean {
  return results.flat().some(({ [along]: x, rows, source }) => {
    let shared = 0;
    let turns = 0;
    let inRowOrder = 0;
    for (let i = 1; i < rows.length; i++) {
      if (values[source.rows[i]] !== values[source.rows[i - 1]]) inRowOrder++;
      if (!(Math.abs(values[rows[i]] - values[rows[i - 1]]) > 0)) continue;
      turns++;
      if (x[i] === x[i - 1]) shared++;
    }
    // Either several values at most x, or runs of rows that sorting by x has shuffled together.
    const alternates =
      (shared > 1 && shared > rows.length / 3) || (turns > rows.length / 2 && turns > 5 * inRowOrder);
    return alternates && new Set(gather(values, rows)).size <= rows.length / 2;
  });
}

export function checkLine(cache: Cache, plot: PlotSpec, layer: Layer, report: NoteColumn): void {
  const { spec, columns } = layer.parts[0];
  // What is filled from zero has a warning of its stat's for rows at one x.
  if (spec.geom.joins !== "x" || spec.geom.fromZero || spec.rules.summarises) return;
  const [along] = axesOf(spec);
  const places = columns[along];
  if (places?.kind === "category" && cache.run(foldsBack, layer.grouped, along)) {
    const text =
      "comes back to an earlier category within one line, which folds the line back. Make the categories differ, as by adding the year, or map group.";
    report(spec.name, columnName(along, spec.mapping[along]), places, { code: "repeated-category", text });
  }
  for (const aesthetic of STYLE_AESTHETICS) {
    const column = columns[aesthetic];
    if (!column || column.kind === "category" || plot.styles[aesthetic].type) continue;
    if (!cache.run(takesTurns, layer.results, column, along)) continue;
    const text = `is continuous, so its rows make one line that zigzags between them. For a line each, map group too, or set ${aesthetic}Scale's type: "discrete".`;
    report(spec.name, columnName(aesthetic, spec.mapping[aesthetic]), column, {
      code: "ungrouped-line",
      text,
    });
  }
}
