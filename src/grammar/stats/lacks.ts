import { plural, type Warn } from "../../core/warnings.js";
import { type Positioned } from "../positions/applyPosition.js";
import { MISSING } from "../read/column.js";
import type { LayerSpec } from "../spec/layerSpec.js";
import type { Layer } from "./layer.js";
import { distinctItems } from "../../core/lists.js";

/** Counts the marks that a stat made from rows which lack something. A stat must see those rows all the same. */
export function warnOfLacks(
  { geom, ownOptions }: LayerSpec,
  { results }: Positioned,
  columns: Layer["columns"],
  warn: Warn,
): void {
  const all = distinctItems(results);
  const writes = geom.requires?.includes("label") || ("label" in ownOptions && ownOptions.label === true);
  for (const aesthetic of ["size", "alpha", "lineWidth", "label"] as const) {
    const column = columns[aesthetic];
    if (!column || "starts" in column || (aesthetic === "label" ? !writes : column.kind === "category"))
      continue;
    const missing = column.levels.indexOf(MISSING);
    const lacks = (row: number): boolean =>
      Number.isNaN(column.values[row]) || (missing >= 0 && column.values[row] === missing);
    const count = all.reduce((sum, { rows }) => sum + new Set(rows.filter(lacks)).size, 0);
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
