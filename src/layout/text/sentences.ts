// One group of a layer, in words.
import { summarise } from "../../core/summary.js";
import { END_OF, type Axis } from "../../grammar/aesthetics.js";
import { say } from "../../grammar/conventions/words.js";
import { hasWidths, type Layer } from "../../grammar/marks/layer.js";
import type { Marks } from "../../grammar/marks/marks.js";
import type { Model } from "../../grammar/model.js";
import { skippedAlong } from "../../grammar/stats/runStat.js";
import { EVERYWHERE, type Extent } from "../../grammar/units/extent.js";
import { pointsInView } from "../../grammar/units/inView.js";
import { markText, valuesText, type Mark } from "./markWords.js";
import { regionsInWords } from "./regions.js";

const LANDMARKS = ["firstAt", "lastAt", "lowestAt", "highestAt"] as const;

/** The places among some points of the first, last, lowest and highest. */
function landmarks(x: Float64Array, y: Float64Array, byX: boolean, inView?: Record<Axis, Extent>): number[] {
  if (inView) {
    const { take, placeOf } = pointsInView({ x, y }, inView);
    return landmarks(take(x), take(y), byX).map(placeOf);
  }
  const { lowAt, highAt, complete } = summarise(y);
  if (lowAt < 0) return [];
  const isDrawn = (value: number): boolean => !Number.isNaN(value);
  if (!byX || summarise(x).ascending) return [y.findIndex(isDrawn), y.findLastIndex(isDrawn), lowAt, highAt];
  const drawn = complete ? x : x.map((value, i) => (isDrawn(y[i]) ? value : NaN));
  const ends = summarise(drawn);
  return [ends.lowAt, drawn.lastIndexOf(ends.high), lowAt, highAt];
}

/** A group's first, last, lowest and highest value, or else what it covers. "" if it has nothing to show. `write` writes a value. */
export function seriesInWords(model: Model, layer: Layer, marks: Marks, write = valuesText): string {
  const { spec, values } = layer;
  if (!values.length) return regionsInWords(model, layer, marks);
  const { along, across, own } = marks;
  const at = (index: number): Mark => ({ layer, marks, index });
  const ranges = skippedAlong(model, spec);
  // Marks with widths that are out of view have been left out already.
  const inView = ranges && hasWidths(layer, along) ? { ...ranges, x: EVERYWHERE } : ranges;
  const { isPartial } = marks.context.origin ?? {};
  const find = (heights: Float64Array): number[] => {
    const all = landmarks(own[along], heights, spec.rules.ordered, inView);
    if (!isPartial) return all;
    // As for Pointless, a period that is cut short is no lowest or highest.
    const whole = heights.map((value, i) => (isPartial(marks.points.rows[i]) ? NaN : value));
    return [...all.slice(0, 2), ...landmarks(own[along], whole, spec.rules.ordered, inView).slice(2)];
  };
  const ends = values.length > 1 && own[END_OF[across]];
  // A band is lowest at its lower edge, and highest at its upper one.
  const found = ends
    ? [
        ...find(own[across].map((value, i) => Math.min(value, ends[i]))).slice(0, 3),
        ...find(own[across].map((value, i) => Math.max(value, ends[i]))).slice(3),
      ]
    : find(own[across]);
  return found
    .map((index, k) =>
      say(spec, LANDMARKS[k], {
        value: write(model, at(index)),
        place: markText(model, at(index), along),
      }),
    )
    .join("; ");
}
