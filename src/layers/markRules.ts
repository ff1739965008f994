import { CURVE_NAMES } from "../core/curveNames.js";
import { fieldOf } from "../core/unknown.js";
import type { Geom } from "../grammar/definitions/geom.js";
import type { Stat } from "../grammar/definitions/stat.js";
import type { MarkRules } from "../grammar/spec/layerSpec.js";
import { traitsOf } from "../layout/traits.js";

/** What the stages must know of the marks of a stat and a geom. Boxes that start from zero are bars, and others rectangles. */
export function markRules(stat: Stat, geom: Geom, geomOptions: object): MarkRules {
  const areBars = !!geom.boxes && !!geom.fromZero;
  return {
    everyPoint: areBars,
    merges: areBars,
    ordered: areBars || geom.joins === "x",
    flush: areBars,
    solid: areBars,
    region: !!geom.boxes && !areBars,
    valueName: stat.valueName ?? (areBars ? "count" : undefined),
    curve: CURVE_NAMES.find((name) => name === fieldOf(geomOptions, "curve")),
    ...traitsOf(geom).rules,
  };
}
