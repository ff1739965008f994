// The categories that marks belong to, and which marks a `<Selection>` dims.

import type { Cache } from "../grammar/memo/cache.js";
import { distinctItems } from "../core/lists.js";
import { axesOf, AXES } from "../grammar/aesthetics.js";
import { sayCategory } from "../grammar/conventions/words.js";
import { type Layer, drawsRows } from "../grammar/marks/layer.js";
import type { Model } from "../grammar/model.js";
import type { Column } from "../grammar/read/column.js";
import { labelled } from "../grammar/spec/labels.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import type { GroupResult } from "../grammar/stats/groupResult.js";
import type { Dimmer } from "../layout/marks/markStyle.js";
import type { Mark } from "../layout/text/markWords.js";

/** A layer's columns of categories, for one of its groups. Those along its own axis come first. */
function placeColumns({ spec, columns }: Layer, { source }: GroupResult): Column[] {
  return axesOf(spec)
    .flatMap((axis) => source.series?.columns[axis] ?? columns[axis] ?? [])
    .filter(({ kind }) => kind === "category");
}

/** The categories that make a group a series. The one that the legend shows comes first. */
function seriesOfGroup({ spec, parts }: Layer, { source }: GroupResult): string[] {
  const grouped = parts[0].grouping.map(({ column }) => column.levels[column.values[source.rows[0]]]);
  const named = source.series?.names.slice(0, 1) ?? [];
  return spec.colorsSeries ? [...named, ...grouped] : [...grouped, ...named];
}

/** What a click on a mark selects: its place on a discrete axis, or else its series. */
export function categoryOfMark({ layer, marks: { points }, index }: Mark): string | undefined {
  const [column] = placeColumns(layer, points);
  return column ? column.levels[column.values[points.rows[index]]] : seriesOfGroup(layer, points)[0];
}

/** Whether a layer is drawn as whole lines or areas, of which no part can be dimmed. */
export function isDrawnWhole({ spec }: Layer): boolean {
  return !!spec.geom.joins;
}

/**
 * A mark is dimmed if none of its categories is selected, while others of their kind are. So a selection of places
 * leaves whole lines alone, and one of categories that the plot lacks leaves everything alone.
 */
function dimmerOf(selected: readonly string[], selectsSeries: boolean, selectsPlaces: boolean): Dimmer {
  return (layer, result) => {
    const series = seriesOfGroup(layer, result);
    if (!drawsRows(layer) || series.some((category) => selected.includes(category))) return false;
    const places = selectsPlaces && !isDrawnWhole(layer) ? placeColumns(layer, result) : [];
    if (!places.length) return selectsSeries && series.length > 0;
    return (i) => !places.some(({ levels, values }) => selected.includes(levels[values[result.rows[i]]]));
  };
}

export function withSelection(
  cache: Cache,
  plot: PlotSpec,
  whole: Model,
  selected: readonly string[],
): PlotSpec {
  const isSelected = (category: string): boolean => selected.includes(category);
  const selectsSeries = whole.layers.some((layer) =>
    distinctItems(layer.results).some((result) => seriesOfGroup(layer, result).some(isSelected)),
  );
  const selectsPlaces = AXES.some((axis) => whole.transform[axis].levels.some(isSelected));
  const dimmer = cache.run(dimmerOf, cache.intern("selected", selected), selectsSeries, selectsPlaces);
  return { ...plot, frame: cache.intern("frame", { ...plot.frame, dimmer }) };
}

/** A category as the plot shows it. */
export function nameOfCategory({ plot }: Model, category: string): string {
  const scales = [plot.x, plot.y, ...Object.values(plot.styles)];
  const label = scales.map(({ labels }) => labelled(labels, category)).find((each) => each !== undefined);
  return label ?? sayCategory(plot.conventions, category);
}
