// The columns that style a layer's points and are known only once its stat has run.
import { keysOf } from "../../core/unknown.js";
import { isAfterStat, STYLE_AESTHETICS, type Aesthetic } from "../aesthetics.js";
import { styleRole } from "../columns/layerColumns.js";
import type { PanelAxes } from "../groups/freeLevels.js";
import type { Cache } from "../memo/cache.js";
import type { PositionedLayer } from "../positions/applyPosition.js";
import type { Column } from "../read/column.js";
import { draws } from "../spec/draws.js";
import type { LayerSpec } from "../spec/layerSpec.js";
import { checkVariable, readVariable, variablesOf } from "../stats/afterStat.js";
import type { LayerColumnSet } from "./marks.js";

function columnOfNames(levels: readonly string[]): Column {
  return { kind: "category", values: new Float64Array(0), levels };
}

/** The aesthetics that a layer maps to what its stat computes. */
function lateMappings(spec: LayerSpec): { aesthetic: Aesthetic; variable: string }[] {
  const late = [];
  for (const aesthetic of keysOf(spec.mapping)) {
    const source = spec.mapping[aesthetic];
    if (!isAfterStat(source)) continue;
    // The plot may map a variable that only some layers' stats compute.
    if (spec.inherited.includes(aesthetic) && !variablesOf(spec.stat).includes(source.afterStat)) continue;
    checkVariable(spec, aesthetic, source.afterStat);
    late.push({ aesthetic, variable: source.afterStat });
  }
  return late;
}

/** A layer's columns, with one for the names of its series and one for each style that is mapped after the stat. */
export function withStyleColumns(
  cache: Cache,
  { plot, panelTransforms }: PanelAxes,
  { spec, parts, positioned }: PositionedLayer,
): LayerColumnSet {
  const { stat, statOptions } = spec;
  const columns = { ...parts[0].columns };
  if (spec.colorsSeries) {
    const names = new Set(spec.series?.map((series) => series.names[0]));
    columns.color = cache.run(columnOfNames, cache.intern("levels", [...names]));
  }
  for (const { aesthetic, variable } of lateMappings(spec)) {
    const style = STYLE_AESTHETICS.find((known) => known === aesthetic);
    if (!style || !draws(spec, style)) continue;
    const order = stat.variables?.includes(variable) ? stat.levels?.(variable, statOptions) : undefined;
    columns[style] = cache.run(
      readVariable,
      positioned.results,
      variable,
      styleRole(plot, style),
      cache.intern("levels", order),
      plot.conventions,
      panelTransforms.x,
      panelTransforms.y,
    );
  }
  return columns;
}
