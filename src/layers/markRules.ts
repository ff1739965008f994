import { CURVE_NAMES } from "../core/curveNames.js";
import { fieldOf } from "../core/unknown.js";
import { pointGeom } from "../draw/geoms/point.js";
import type { Geom } from "../grammar/definitions/geom.js";
import { identityStat, type Stat } from "../grammar/definitions/stat.js";
import type { MarkRules } from "../grammar/spec/layerSpec.js";
import { traitsOf } from "../layout/traits.js";

/** About as many groups as fit into a heap of 1 GB. Points take the least, and what a stat computes the most. */
function mostGroups(stat: Stat, geom: Geom): number {
  if (stat !== identityStat) return 100_000;
  return geom === pointGeom ? 300_000 : 150_000;
}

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
    mostGroups: mostGroups(stat, geom),
    ...traitsOf(geom).rules,
  };
}
