// What the layers that sum rows up have in common in their cards and descriptions.
import { valueWriter } from "../../grammar/conventions/format.js";
import { say } from "../../grammar/conventions/words.js";
import type { Model } from "../../grammar/model.js";
import { facetOfPanel } from "../../layout/panels/panel.js";
import { nameOfValues, seriesName, type Mark } from "../../layout/text/markWords.js";
import { layerWriter } from "../../layout/text/writers.js";

/** A listener can follow no more shapes than this. */
const MOST_TOLD = 24;

/** A variable of the stat at a mark; NaN if the stat has none. */
export function variableOf({ marks, index }: Mark, name: string): number {
  return Number(marks.points.variables?.[name]?.[index]);
}

/** A variable that is in the unit of the mark's value, written as that is. */
export function variableText(model: Model, mark: Mark, name: string): string {
  const { across } = mark.marks;
  const value = variableOf(mark, name);
  const isTime = typeof mark.marks.value(across, mark.index) === "object";
  return layerWriter(model, mark.layer, across)(isTime ? new Date(value) : value);
}

export function numberText({ plot }: Model, value: number): string {
  return valueWriter(plot.conventions)(value);
}

/** The name of a mark's panel and group, or else of its values. */
export function groupName(model: Model, { layer, marks }: Mark, panel: number): string {
  return (
    seriesName(facetOfPanel(model, panel), marks.series) || nameOfValues(layer) || say(layer.spec, "series")
  );
}

/** A sentence for each of the first few `marks`. */
export function describeMarks(marks: readonly Mark[], sentenceOf: (mark: Mark) => string): string {
  const further = marks.length > MOST_TOLD ? [say(marks[0].layer.spec, "furtherSeries")] : [];
  return [...marks.slice(0, MOST_TOLD).map(sentenceOf), ...further].join(" ");
}
