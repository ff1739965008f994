// What is said of a mark. Every reader of the table of marks writes its numbers through these.
import { END_OF, isPosition, type Aesthetic, type Value } from "../../grammar/aesthetics.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import { sayRange, say } from "../../grammar/conventions/words.js";
import type { MarkReading } from "../../grammar/definitions/layer.js";
import type { Panel } from "../../grammar/definitions/panel.js";
import type { Group } from "../../grammar/groups/groupRows.js";
import { nameAt, type Layer, type Mark } from "../../grammar/marks/layer.js";
import { lazy } from "../../grammar/memo/lazy.js";
import type { Model } from "../../grammar/model.js";
import { valueOf } from "../../grammar/read/column.js";
import { comparisonOf } from "../marks/comparison.js";
import { traitsOf } from "../traits.js";
import { layerWriter } from "./writers.js";

export type { Mark };

/** What a mark has at a position, or in the column of another aesthetic. */
export function valueOfMark({ layer, marks, index }: Mark, aesthetic: Aesthetic): Value | undefined {
  if (isPosition(aesthetic)) return marks.value(aesthetic, index);
  if (aesthetic === "color" && layer.spec.colorsSeries) return marks.series.series?.names[0];
  const column = marks.columns[aesthetic];
  return column && valueOf(column, marks.points.rows[index]);
}

/** The aesthetic that holds a mark's number. With `atEnd`, that of its other end, if it has one. */
export function whereValueIs({ layer, marks, index }: Mark, atEnd = false): Aesthetic {
  // A dot beside a list of categories has its number along the layer.
  const axis = typeof (marks.value(marks.across, index) ?? "") === "string" ? marks.along : marks.across;
  return layer.spec.rules.valueAt ?? (atEnd && marks.own[END_OF[axis]] ? END_OF[axis] : axis);
}

/** As `textWhereDrawn`, but a mark that a comparison has moved gives its true date. */
export function markText(model: Model, mark: Mark, aesthetic: Aesthetic): string {
  const date =
    aesthetic === mark.marks.along ? comparisonOf(mark.layer)?.earlierDate(model, mark) : undefined;
  return date ?? textWhereDrawn(model, mark, aesthetic);
}

/** A mark's place, its value, or an end of either. The place of a bin is its range, and that of a period its name. */
export function textWhereDrawn(model: Model, mark: Mark, aesthetic: Aesthetic): string {
  const { layer, marks, index } = mark;
  const write = layerWriter(model, layer, aesthetic);
  const value = valueOfMark(mark, aesthetic) ?? "";
  const periods = layer.parts[0].origin?.periods[aesthetic];
  if (periods) return periods.name(+value, write);
  const edges = aesthetic === marks.along && marks.edges(index);
  return edges
    ? sayRange(
        layer.spec,
        edges.map((edge) => write(edge)),
      )
    : write(value);
}

/** A mark's value, a band's two, or all that its geom has to say in one line. */
export function valuesText(model: Model, mark: Mark): string {
  return (
    traitsOf(mark.layer.spec.geom).inBrief?.(model, mark) ??
    sayRange(
      mark.layer.spec,
      mark.layer.values.map((position) => markText(model, mark, position)),
    )
  );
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
  const aesthetic = whereValueIs(mark, atEnd);
  const value = valueOfMark(mark, aesthetic);
  const rows = lazy(() => Array.from(marks.rows(index), (row) => layer.rows[row]));
  return {
    value: typeof value === "string" ? NaN : Number(value),
    text: markText(model, mark, aesthetic),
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
  const { spec, values } = layer;
  if (spec.rules.region) return say(spec, "rectangles");
  const names = values.map((position) => nameAt(layer, position, undefined) ?? "").filter(Boolean);
  return sayRange(spec, names) || undefined;
}
