// Rules and regions, in words.

import { valueOf } from "../../grammar/read/column.js";
import { distinctItems } from "../../core/lists.js";
import { summarise } from "../../core/summary.js";
import { AXES, END_OF, type PositionAesthetic } from "../../grammar/aesthetics.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import { say } from "../../grammar/conventions/words.js";
import { type Layer, drawsRows } from "../../grammar/marks/layer.js";
import type { Marks } from "../../grammar/marks/marks.js";
import type { Model } from "../../grammar/model.js";
import { traitsOf } from "../traits.js";
import { type Mark, markText } from "./markWords.js";

/** Where a rule or a region lies. */
function placeInWords(model: Model, mark: Mark): string {
  const spans = AXES.map((axis) => {
    const from = markText(model, mark, axis);
    const to = markText(model, mark, END_OF[axis]);
    if (!mark.layer.spec.rules.region || from === to) return from;
    return say(mark.layer.spec, from && to ? "range" : from ? "from" : "upTo", { from, to });
  });
  return spans.filter(Boolean).join(", ");
}

/** How many of a group's regions are told one by one. */
const MOST_REGIONS = 4;

/** From where to where some stretches along the axis reach. */
function stretchesInWords(model: Model, layer: Layer, marks: Marks): string {
  const { along, own } = marks;
  const textAt = (index: number, position: PositionAesthetic): string =>
    markText(model, { layer, marks, index }, position);
  const from = textAt(summarise(own[along]).lowAt, along);
  const to = textAt(summarise(own[END_OF[along]] ?? own[along]).highAt, END_OF[along]);
  return say(layer.spec, "fromTo", { from, to });
}

/** What a group covers whose marks have no values. */
export function regionsInWords(model: Model, layer: Layer, marks: Marks): string {
  if (!layer.spec.rules.region) return stretchesInWords(model, layer, marks);
  const { label, fill, color } = marks.columns;
  const paint = [label, fill, color].find((column) => column?.values.length);
  const write = valueWriter(model.plot.conventions);
  const { rows } = marks.points;
  const some = Array.from(rows.subarray(0, MOST_REGIONS), (row, index) => {
    const label = paint && write(valueOf(paint, row) ?? "");
    const place = placeInWords(model, { layer, marks, index });
    return label ? say(layer.spec, "labelAt", { label, place }) : place;
  });
  const rest = rows.length - some.length;
  if (rest) some.push(say(layer.spec, "andMore", { count: rest }));
  return some.join("; ");
}

/** The rules and regions that props place and label. */
export function describeAnnotations(model: Model, most: number): string[] {
  return model.layers.flatMap((layer) => {
    const { label } = layer.columns;
    if (!label || !layer.spec.definition.labels || layer.leader || drawsRows(layer)) return [];
    const { inBrief = placeInWords } = traitsOf(layer.spec.geom);
    return distinctItems(layer.marks).flatMap((marks) =>
      Array.from(
        marks.points.rows.subarray(0, most),
        (row, index) => `${valueOf(label, row)}: ${inBrief(model, { layer, marks, index })}.`,
      ),
    );
  });
}
