import { distinctItems } from "../../core/lists.js";
import { summarise } from "../../core/summary.js";
import { fieldOf } from "../../core/unknown.js";
import type { PlotWarning } from "../../core/warnings.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { pointlessStat } from "./stat.js";

/** Whether a first or last mark is not at that end of x. */
function missesEnds({ results }: Layer): boolean {
  return distinctItems(results).some(({ picked, variables }) => {
    if (!picked || summarise(picked.from.x).ascending) return false;
    const { x } = picked.from;
    const { low, high } = summarise(x);
    return Array.from(variables?.location ?? []).some(
      (location) => (location === "first" && x[0] > low) || (location === "last" && x[x.length - 1] < high),
    );
  });
}

/** Warns where first and last follow the rows, while a line through the same rows follows x. */
export function warnOfRowOrder({ layers }: Model): PlotWarning[] {
  const isOnLine = ({ columns }: Layer): boolean =>
    layers.some(
      ({ spec: { geom, flipped }, columns: { x } }) => geom.joins === "x" && !flipped && x === columns.x,
    );
  return layers
    .filter(({ spec }) => spec.stat === pointlessStat && !spec.flipped && !fieldOf(spec.statOptions, "order"))
    .filter((layer) => missesEnds(layer) && isOnLine(layer))
    .map(({ spec }) => ({
      code: "row-order",
      layer: spec.name,
      message: `The rows are not in the order of x, so first and last are not the line's ends. Set order="x" to mark those, or order="row" to keep these.`,
    }));
}
