import { distinctItems } from "../../core/lists.js";
import { plural, tally, warnRemoved, type PlotWarning, type Warn } from "../../core/warnings.js";
import { identityStat } from "../definitions/stat.js";
import { countFaults } from "../groups/groupRows.js";
import type { Positioned, PositionedLayer } from "../positions/applyPosition.js";
import { MISSING } from "../read/column.js";
import type { LayerSpec } from "../spec/layerSpec.js";
import { isLate } from "../stats/afterStat.js";
import type { LayerColumnSet } from "./marks.js";

/** Counts the marks that a stat made from rows which lack something. A stat must see those rows all the same. */
function warnOfMissingStyles(
  { geom, ownOptions }: LayerSpec,
  { results }: Positioned,
  columns: LayerColumnSet,
  warn: Warn,
): void {
  const all = distinctItems(results);
  const writes = geom.requires?.includes("label") || ("label" in ownOptions && ownOptions.label === true);
  for (const aesthetic of ["size", "alpha", "lineWidth", "label"] as const) {
    const column = columns[aesthetic];
    if (!column || isLate(column) || (aesthetic === "label" ? !writes : column.kind === "category")) continue;
    const missing = column.levels.indexOf(MISSING);
    const isMissing = (row: number): boolean =>
      Number.isNaN(column.values[row]) || (missing >= 0 && column.values[row] === missing);
    const count = all.reduce((sum, { rows }) => sum + new Set(rows.filter(isMissing)).size, 0);
    const outcome = aesthetic === "label" ? "no text" : `the default ${aesthetic}`;
    warn(
      `missing-values ${aesthetic}`,
      count,
      (n) => `Drew ${plural(n, "row")} with ${outcome}, as ${aesthetic} is missing there.`,
    );
  }
  if (!geom.requires?.some((need) => need.includes("xEnd"))) return;
  const endless = all.reduce((sum, { x, xEnd, yEnd }) => sum + ((xEnd ?? yEnd) ? 0 : x.length), 0);
  warn(
    "missing-values end",
    endless,
    (n) => `Drew ${plural(n, "segment")} with no length. Map or set xEnd or yEnd.`,
  );
}

/** A warning for each way in which a layer's rows or points were not drawn as they are. */
export function countLosses(
  { spec, parts, grouped, positioned }: PositionedLayer,
  columns: LayerColumnSet,
): PlotWarning[] {
  if (spec.naRm) return [];
  const { warn, warnings } = tally(spec.name);
  if (spec.stat !== identityStat) warnOfMissingStyles(spec, positioned, columns, warn);
  const { missing, outside } = countFaults(grouped);
  warnRemoved(warn, parts[0].origin?.missing(missing) ?? missing);
  warn("outside-domain", outside, (n) => `Removed ${plural(n, "row")} outside the scale's domain.`);
  warn(
    "outside-domain computed",
    positioned.dropped,
    (n) => `Removed ${plural(n, "computed value")} outside the scale's domain.`,
  );
  warn(
    "removed-points",
    positioned.lost,
    (n) => `Removed ${plural(n, "computed point")} that the scales cannot show.`,
  );
  return warnings();
}
