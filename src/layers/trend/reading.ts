// A trend's cards and its description, and when Pointless is meant for it.
import { fieldOf } from "../../core/unknown.js";
import { say, sayRange } from "../../grammar/conventions/words.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { seenBy, type LayerSpec } from "../../grammar/spec/layerSpec.js";
import { positionEntry } from "../../layout/pointing/card.js";
import { markText, type Mark } from "../../layout/text/markWords.js";
import { seriesInWords } from "../../layout/text/sentences.js";
import { describeMarks, groupName, numberText, variableOf, variableText } from "../summaries/reading.js";

function fittedText(model: Model, mark: Mark): string {
  return markText(model, mark, mark.marks.across);
}

export function trendEntries(model: Model, mark: Mark): [string, string][] {
  const { spec } = mark.layer;
  const entries = [positionEntry(model, mark, mark.marks.along)];
  entries.push([say(spec, "trend"), fittedText(model, mark)]);
  if (Number.isNaN(variableOf(mark, "low"))) return entries;
  const ends = ["low", "high"].map((name) => variableText(model, mark, name));
  return [...entries, [say(spec, "band"), sayRange(spec, ends)]];
}

export function trendInBrief(model: Model, mark: Mark): string {
  return `${fittedText(model, mark)} (${say(mark.layer.spec, "trend")})`;
}

/** A slope between logs or roots is not told, as it would be taken for one between the values. */
function factsOfFit(model: Model, mark: Mark): string[] {
  const { spec } = mark.layer;
  const { transform } = seenBy(spec, model);
  const along = transform[mark.marks.along].type;
  const hasSlope = transform[mark.marks.across].type === "linear" && along !== "log" && along !== "sqrt";
  const [slope, r2] = ["slope", "r2"].map((name) =>
    numberText(model, +variableOf(mark, name).toPrecision(3)),
  );
  const facts = [`${say(spec, "count")} ${numberText(model, mark.marks.series.rows.length)}`];
  if (slope && hasSlope)
    facts.push(`${say(spec, "slope")} ${along === "time" ? say(spec, "perDay", { value: slope }) : slope}`);
  return r2 ? [...facts, `${say(spec, "r2")} ${r2}`] : facts;
}

export function describeTrends(model: Model, layer: Layer, panel: number): string {
  const firsts = layer.marks[panel]
    .filter(({ points }) => points.x.length)
    .map((marks) => ({ layer, marks, index: 0 }));
  return describeMarks(firsts, (mark) => {
    const facts = [
      say(layer.spec, "trend"),
      ...factsOfFit(model, mark),
      seriesInWords(model, layer, mark.marks, fittedText),
    ];
    return `${groupName(model, mark, panel)}: ${facts.filter(Boolean).join("; ")}.`;
  });
}

/** Scattered points have extremes but no ends, so beside those, the ends that are asked for are the trend's. */
export function claimsEnds({ statOptions }: LayerSpec, others: readonly { layer: Layer }[]): boolean {
  const asked = fieldOf(statOptions, "location");
  return (
    [asked].flat().every((location) => location === "first" || location === "last") &&
    others.every(({ layer: { spec } }) => spec.rules.summarises || !(spec.geom.joins ?? spec.geom.boxes))
  );
}
