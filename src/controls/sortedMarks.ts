// A group's marks in the order of their places, from before any position moved them.
import { ascendingOrder, concatenated, countingUp, firstFrom, gather } from "../core/order.js";
import { summarise } from "../core/summary.js";
import type { Marks } from "../grammar/marks/marks.js";

export interface SortedMarks {
  places: Float64Array;
  /** The mark at each, unless that has the same index. */
  indices?: Uint32Array;
  /** The places at which a line has a gap, rising. */
  gaps: Float64Array;
  /** The usual distance between two places; 0 if there is only one. */
  step: number;
}

/** It is in scale units, so it lasts through a resize or a zoom. A sorted, whole series is its own index. */
const known = new WeakMap<Float64Array, WeakMap<Float64Array, SortedMarks>>();

/** The median of a spread of the steps between rising places. */
function usualStep(places: Float64Array): number {
  const every = Math.ceil(places.length / 200);
  const steps: number[] = [];
  for (let i = 1; i < places.length; i += every)
    if (places[i] > places[i - 1]) steps.push(places[i] - places[i - 1]);
  return steps.sort((a, b) => a - b)[(steps.length - 1) >> 1] ?? 0;
}

function sort(all: Float64Array, values: Float64Array): SortedMarks {
  if (summarise(all).ascending && summarise(all).complete && summarise(values).complete)
    return { places: all, gaps: new Float64Array(), step: usualStep(all) };
  const drawn = countingUp(all.length).filter((i) => !Number.isNaN(all[i] + values[i]));
  const indices = ascendingOrder(gather(all, drawn)).map((k) => drawn[k]);
  const places = gather(all, indices);
  const gaps = all.filter((place, i) => !Number.isNaN(place) && Number.isNaN(values[i])).sort();
  return { places, indices, gaps, step: usualStep(concatenated([places, gaps]).sort()) };
}

export function sortedMarks({ own, along, across }: Marks): SortedMarks {
  const byValues = known.get(own[along]) ?? new WeakMap<Float64Array, SortedMarks>();
  const sorted = byValues.get(own[across]) ?? sort(own[along], own[across]);
  known.set(own[along], byValues.set(own[across], sorted));
  return sorted;
}

/** The mark that stands for a place by being the bin or the period that holds it; else -1. It is counted in `places`. */
export function markHolding(marks: Marks, { places, indices }: SortedMarks, place: number): number {
  const next = firstFrom(places, place);
  const holds = (k: number): boolean => {
    const span = k >= 0 && k < places.length && marks.span(indices?.[k] ?? k);
    return !!span && place >= span[0] && place < span[1];
  };
  return [next, next - 1].find(holds) ?? -1;
}

/** The nearest mark, if it is within half the usual step and no gap is as near; else -1. It is counted in `places`. */
export function markNear({ places, gaps, step }: SortedMarks, place: number): number {
  const next = firstFrom(places, place);
  const nearest =
    next === places.length || place - places[next - 1] <= places[next] - place ? next - 1 : next;
  const distance = Math.abs(places[nearest] - place);
  const gap = firstFrom(gaps, place);
  const isAtGap = [gaps[gap - 1], gaps[gap]].some((at) => Math.abs(at - place) <= distance);
  return distance < step / 2 && !isAtGap ? nearest : -1;
}
