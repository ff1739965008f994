// The `sort` option of scales. Totals are known only once the marks are, so the plot is built again with the order as its domain.

import { distinctItems } from "../core/lists.js";
import {
  AXES,
  isPosition,
  STYLE_AESTHETICS,
  type Aesthetic,
  type Axis,
  type StyleAesthetic,
} from "../grammar/aesthetics.js";
import { byName } from "../grammar/axes/nameOrder.js";
import type { Layer } from "../grammar/marks/layer.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Model } from "../grammar/model.js";
import { MISSING } from "../grammar/read/column.js";
import { scaleSpecOf, type PlotSpec } from "../grammar/spec/plotSpec.js";
import { hasSeries } from "../layout/text/describe.js";
import { valueOfMark, whereValueIs } from "../layout/text/markWords.js";

/** The total of a layer's marks in each category of an aesthetic. */
function totalsOf(layer: Layer, aesthetic: Aesthetic): Map<unknown, number> {
  const totals = new Map<unknown, number>();
  for (const marks of distinctItems(layer.marks)) {
    for (let index = 0; index < marks.points.x.length; index++) {
      const mark = { layer, marks, index };
      const category = valueOfMark(mark, aesthetic);
      totals.set(
        category,
        (totals.get(category) ?? 0) + (Number(valueOfMark(mark, whereValueIs(mark))) || 0),
      );
    }
  }
  return totals;
}

function sortedLevels(model: Model, aesthetic: Axis | StyleAesthetic): string[] {
  const { plot, transform, scales } = model;
  const { sort, labels } = scaleSpecOf(plot, aesthetic) ?? {};
  const { levels = [] } = (isPosition(aesthetic) ? transform[aesthetic] : scales[aesthetic]) ?? {};
  const layers = model.layers.filter((layer) => hasSeries(layer) && layer.columns[aesthetic]);
  const totals = layers[0] && sort !== "name" ? totalsOf(layers[0], aesthetic) : undefined;
  const rest = layers.map(({ spec, columns }) => columns[aesthetic]?.rest ?? spec.restSeries);
  // Categories with no total come after those with one, and the one for all the rest after those.
  const tier = (level: string): number => (rest.includes(level) ? 2 : Number(!!totals && !totals.has(level)));
  const sign = sort === "ascending" ? 1 : -1;
  const order = totals
    ? (a: string, b: string): number => sign * ((totals.get(a) ?? 0) - (totals.get(b) ?? 0))
    : byName(labels, plot.conventions);
  const sorted = levels.filter((level) => level !== MISSING).sort((a, b) => tier(a) - tier(b) || order(a, b));
  // A y scale counts from the bottom.
  return aesthetic === "y" ? sorted.reverse() : sorted;
}

const SORTABLE = [...AXES, ...STYLE_AESTHETICS];

/** The plot with each sorted scale's order as its domain. `unsorted` builds its model as it is. */
export function withSortedScales(cache: Cache, plot: PlotSpec, unsorted: () => Model): PlotSpec {
  if (!SORTABLE.some((aesthetic) => scaleSpecOf(plot, aesthetic)?.sort)) return plot;
  const model = unsorted();
  const sorted = { ...plot, styles: { ...plot.styles } };
  for (const aesthetic of SORTABLE) {
    if (!scaleSpecOf(model.plot, aesthetic)?.sort) continue;
    const domain = cache.runStable(sortedLevels, model, aesthetic);
    if (isPosition(aesthetic)) sorted[aesthetic] = cache.intern(aesthetic, { ...plot[aesthetic], domain });
    else sorted.styles[aesthetic] = { ...plot.styles[aesthetic], domain, type: "discrete" };
  }
  return { ...sorted, styles: cache.intern("styles", sorted.styles) };
}
