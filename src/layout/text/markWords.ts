// What is said of a mark. Every reader of the table of marks writes its numbers through these.
import { axisOf, END_OF, type PositionAesthetic } from "../../grammar/aesthetics.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import type { MarkReading } from "../../grammar/definitions/layer.js";
import type { Panel } from "../../grammar/definitions/panel.js";
import type { Group } from "../../grammar/groups/groupRows.js";
import { nameAt, type Layer } from "../../grammar/marks/layer.js";
import type { Marks } from "../../grammar/marks/marks.js";
import { lazy } from "../../grammar/memo/lazy.js";
import type { Model } from "../../grammar/model.js";
import { layerWriter } from "./writers.js";

/** One mark of a layer. */
export interface Mark {
  layer: Layer;
  marks: Marks;
  index: number;
}

/** A mark's place, its value, or an end of either. The place of a bin is its range. */
export function markText(model: Model, { layer, marks, index }: Mark, position: PositionAesthetic): string {
  const write = layerWriter(model, layer, axisOf(position));
  const edges = position === marks.along && marks.edges(index);
  return edges ? edges.map((edge) => write(edge)).join(" to ") : write(marks.value(position, index) ?? "");
}

/** A mark's value, or a band's two. */
export function valuesText(model: Model, mark: Mark): string {
  return mark.layer.values.map((position) => markText(model, mark, position)).join(" to ");
}

/** A mark's part of its stack, if that is what the axis or the labels show. */
export function shareText({ plot }: Model, { layer, marks, index }: Mark): string | undefined {
  const { showsShares, formats, spec } = layer;
  if (!showsShares && formats.share === undefined) return undefined;
  return valueWriter(plot.conventions, formats.share ?? ".1~%", spec.name)(marks.share(index) ?? 0);
}

/** What callbacks are told. With `atEnd`, it is about the mark's other end, if it has one. */
export function readMark(model: Model, mark: Mark, atEnd = false): MarkReading {
  const { layer, marks, index } = mark;
  // A dot beside a list of categories has its number along the layer.
  const axis = typeof (marks.value(marks.across, index) ?? "") === "string" ? marks.along : marks.across;
  const position = atEnd && marks.own[END_OF[axis]] ? END_OF[axis] : axis;
  const value = marks.value(position, index);
  const rows = lazy(() => Array.from(marks.rows(index), (row) => layer.rows[row]));
  return {
    value: typeof value === "string" ? NaN : Number(value),
    text: markText(model, mark, position),
    share: marks.share(index),
    // A bin may hold a million rows, which few callbacks look at.
    get rows() {
      return rows();
    },
  };
}

/** A group's name in full: its panel's categories, then its own. */
export function seriesName(facet: Panel["facet"], group: Group): string {
  return [facet.row, facet.by ?? facet.column, group.name]
    .filter((name, i, all) => name && all.indexOf(name) === i)
    .join(", ");
}

/** What a group's values are called where it has no name. */
export function nameOfValues(layer: Layer): string | undefined {
  const { region } = layer.spec.rules;
  if (region) return `${region[0].toUpperCase()}${region.slice(1)}s`;
  return (
    layer.values
      .map((position) => nameAt(layer, position, undefined))
      .filter(Boolean)
      .join(" to ") || undefined
  );
}
