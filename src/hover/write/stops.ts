// Chooses the places that a crosshair can stand on: all of a panel's, or one for each of its pixel columns.
import type { Member, Slices } from "../../controls/slices.js";
import { firstFrom } from "../../core/order.js";
import type { Axis } from "../../grammar/aesthetics.js";
import type { Figure } from "../../layout/figure.js";
import { project } from "../../layout/panels/panel.js";
import { placedFor } from "../../layout/sideAxis.js";

/** A place in scale units, and the pixel at which the pointer finds it. */
export interface Stand {
  place: number;
  pixel: number;
}

/** A peak is higher than everything in this many columns to each side. */
const PEAK_REACH = 4;

/** A place that must be within reach takes this many pixels to each side, as a hand is not exact. */
const ROOM = 2;

/** The part of a series' sorted places that is in view. */
interface Run {
  member: Member;
  from: number;
  to: number;
}

function runOf(slices: Slices, member: Member): Run {
  const { places } = member.sorted;
  const [low, high] = slices.rangeOf(member);
  let to = firstFrom(places, high);
  while (places[to] === high) to++;
  return { member, from: firstFrom(places, low), to };
}

/** Every different place; `undefined` if there are more than `most`. */
function allPlaces(runs: readonly Run[], most: number): number[] | undefined {
  const places = new Set<number>();
  for (const { member, from, to } of runs) {
    for (let k = from; k < to; k++) if (places.add(member.sorted.places[k]).size > most) return undefined;
  }
  return [...places];
}

interface Extreme {
  place: number;
  /** The value, negated if it is a lowest one. */
  height: number;
}

/** A series' lowest and highest of each of its values, and of its end in a stack. */
function extremesOf({ member: { layer, marks, sorted }, from, to }: Run): Extreme[] {
  const columns = [...layer.values.map((position) => marks.own[position]), marks.points[marks.across]];
  return columns.flatMap((values) =>
    [1, -1].map((sign) => {
      let best = { place: NaN, height: -Infinity };
      for (let k = from; values && k < to; k++) {
        const height = sign * values[sorted.indices?.[k] ?? k];
        if (height > best.height) best = { place: sorted.places[k], height };
      }
      return best;
    }),
  );
}

/** The places of the marks that layers such as Pointless pick. */
function pickedPlaces({ model }: Figure, axis: Axis, panel: number, runs: readonly Run[]): number[] {
  const picked = model.layers
    .filter(({ spec }) => spec.stat.picks)
    .flatMap(({ marks }) => marks[panel].flatMap(({ own }) => [...own[axis]]));
  return picked.filter((place) =>
    runs.some(({ member: { sorted }, from, to }) => {
      const k = firstFrom(sorted.places, place);
      return k >= from && k < to && sorted.places[k] === place;
    }),
  );
}

/** At most `most` places that must be within reach. With very many series, only some have their own extremes. */
function neededPlaces(runs: readonly Run[], picked: readonly number[], most: number): number[] {
  const extremes = runs.map(extremesOf);
  const layers = new Set(runs.map(({ member }) => member.layer));
  const ofLayers = [...layers].flatMap((layer) =>
    extremes
      .filter((_, i) => runs[i].member.layer === layer)
      .reduce((a, b) => a.map((extreme, i) => (b[i].height > extreme.height ? b[i] : extreme))),
  );
  const ends = [
    runs.reduce((least, { member, from }) => Math.min(least, member.sorted.places[from]), Infinity),
    runs.reduce((last, { member, to }) => Math.max(last, member.sorted.places[to - 1]), -Infinity),
  ];
  const needed = new Set([...ofLayers.map(({ place }) => place), ...ends, ...picked]);
  for (const { place } of extremes.flat()) if (needed.size < most / 2) needed.add(place);
  return [...needed].filter((place) => !Number.isNaN(place)).slice(0, most);
}

/** A panel cut into `count` equal columns. */
interface Columns {
  count: number;
  /** How many columns from the panel's start a place is, with a fraction. */
  offsetOf: (place: number) => number;
  columnOf: (place: number) => number;
}

/** For each column, the place that is nearest to its middle. */
function middlesOf(lists: readonly Iterable<number>[], { count, offsetOf, columnOf }: Columns): number[] {
  const middles: number[] = [];
  const distances = new Float64Array(count).fill(Infinity);
  for (const places of lists) {
    for (const place of places) {
      const column = columnOf(place);
      const distance = Math.abs(offsetOf(place) - column - 0.5);
      if (distance >= distances[column]) continue;
      distances[column] = distance;
      middles[column] = place;
    }
  }
  return middles;
}

/** For each column that has the top of a peak or the bottom of a trough, the place of the one that stands out most. */
function peaksOf(figure: Figure, runs: readonly Run[], { count, columnOf }: Columns): number[] {
  const peaks: number[] = [];
  const rises = new Float64Array(count);
  for (const { member, from, to } of runs) {
    const { layer, panel, marks, sorted } = member;
    const values = marks.points[marks.across];
    const { gain } = placedFor(figure.model, layer, figure.panels[panel])[marks.across];
    for (const sign of [gain, -gain]) {
      const tops = new Map<number, Extreme>();
      for (let k = from; k < to; k++) {
        const place = sorted.places[k];
        const height = sign * values[sorted.indices?.[k] ?? k];
        const column = columnOf(place);
        if (height > (tops.get(column)?.height ?? -Infinity)) tops.set(column, { place, height });
      }
      for (const [column, { place, height }] of tops) {
        let beside = -Infinity;
        for (let other = column - PEAK_REACH; other <= column + PEAK_REACH; other++)
          if (other !== column) beside = Math.max(beside, tops.get(other)?.height ?? -Infinity);
        if (height - beside <= rises[column]) continue;
        rises[column] = height - beside;
        peaks[column] = place;
      }
    }
  }
  return peaks;
}

/** A column for each of some places, in their order and `spacing` apart, and as near to its own as that allows. */
function spread(places: readonly number[], columns: Columns, spacing: number): Map<number, number> {
  const sorted = [...places].sort((a, b) => columns.offsetOf(a) - columns.offsetOf(b));
  let previous = -Infinity;
  return new Map(
    sorted.map((place, i) => {
      const last = columns.count - 1 - (sorted.length - 1 - i) * spacing;
      previous = Math.min(last, Math.max(previous + spacing, columns.columnOf(place)));
      return [previous, place];
    }),
  );
}

/**
 * A panel's stands in the order of their pixels, at most one in every `width` pixels. Other panels have chosen the
 * places in `taken`, so those cost nothing more.
 */
export function standsIn(
  figure: Figure,
  slices: Slices,
  panel: number,
  width: number,
  taken: ReadonlySet<number>,
): Stand[] {
  const { axis } = slices;
  const { [axis]: scale, panel: own } = figure.panels[panel];
  const start = own.box[axis];
  const length = axis === "x" ? own.box.width : own.box.height;
  const count = Math.max(1, Math.floor(length / width));
  const runs = slices.members[panel]
    .map((member) => runOf(slices, member))
    .filter(({ from, to }) => from < to);
  const all = allPlaces(runs, count);
  if (all)
    return all.map((place) => ({ place, pixel: project(scale, place) })).sort((a, b) => a.pixel - b.pixel);

  const offsetOf = (place: number): number => ((project(scale, place) - start) / length) * count;
  const columnOf = (place: number): number => Math.max(0, Math.min(count - 1, Math.floor(offsetOf(place))));
  const columns = { count, offsetOf, columnOf };
  const hasMark = (place: number): boolean =>
    place >= scale.view.low &&
    place <= scale.view.high &&
    runs.some(({ member }) => slices.markFor(member, place) >= 0);
  const peaks = peaksOf(figure, runs, columns);
  const shared = middlesOf([[...taken].filter(hasMark)], columns);
  const middles = middlesOf(
    runs.map(({ member, from, to }) => member.sorted.places.subarray(from, to)),
    columns,
  );
  const places = neededPlaces(runs, pickedPlaces(figure, axis, panel, runs), count);
  const room = width === 1 && places.length * ROOM <= count ? ROOM : 0;
  const needed = spread(places, columns, Math.max(1, room));

  // The ends need no room, as the pointer finds them from outside.
  const inner = new Set([...needed.keys()].slice(1, -1));

  const stands: Stand[] = [];
  for (let column = 0; column < count; column++) {
    let isFree = !needed.has(column);
    for (let other = column - room; other <= column + room; other++) isFree &&= !inner.has(other);
    const place = isFree ? (peaks[column] ?? shared[column] ?? middles[column]) : needed.get(column);
    if (place !== undefined) stands.push({ place, pixel: start + ((column + 0.5) * length) / count });
  }
  return stands;
}
