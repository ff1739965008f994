// Which slices a plot sends, so that it keeps to about `MOST_MARKS` however many rows, series and panels it has.

import { roundPixel } from "../../core/pixels.js";
import type { Slice, Slices } from "../../controls/slices.js";
import { sameValue } from "../../grammar/memo/same.js";
import { valueAt, type Transform } from "../../grammar/units/transform.js";
import type { Figure } from "../../layout/figure.js";
import type { Leaf, Stop } from "../payload.js";
import { standsIn } from "./stops.js";

/** About the most marks that a plot sends. One with many series has fewer stops, to keep to that. */
const MOST_MARKS = 10_000;

/** A panel keeps room for its ends and its extremes, however many panels there are. */
const LEAST_STOPS = 12;

/** The most marks that a panel has under the rule, as a card has no room for so many; and the least that it is cut to. */
const MOST_AT_ONE_PLACE = 100;
const LEAST_AT_ONE_PLACE = 3;

/** How many slices are read to learn how many marks they have. */
const SAMPLE = 16;

/** A place, and the panel that it was first found in. */
interface Found {
  place: number;
  panel: number;
}

/** The places that a crosshair can stand on. */
export interface Reach {
  stops: Stop[];
  /** The place of each slice that the stops name. */
  found: Found[];
  /** Whether a slice keeps to the panel that is pointed at, rather than run through all. */
  isLocal: boolean;
  /** The most marks that a slice has in one panel. */
  depth: number;
}

function valueOf(transform: Transform, place: number): Leaf {
  const value = valueAt(transform, place);
  return typeof value === "string" ? value : +value;
}

/** Stops that are at least `width` pixels apart where marks are dense. */
function reachAtWidth(figure: Figure, slices: Slices, width: number, isLocal: boolean): Reach {
  const stops: Stop[] = [];
  const found: Found[] = [];
  const indices = new Map<Leaf, number>();
  const takenOn = new Map<Transform, Set<number>>();
  figure.panels.forEach(({ [slices.axis]: scale }, panel) => {
    if (isLocal) [indices, takenOn].forEach((shared) => shared.clear());
    const { transform } = scale.view;
    const taken = takenOn.get(transform) ?? new Set();
    takenOn.set(transform, taken);
    let step = 0;
    let before: number[] = [];
    for (const { place, pixel } of standsIn(figure, slices, panel, width, taken)) {
      const value = valueOf(transform, place);
      const index = indices.get(value) ?? found.push({ place, panel }) - 1;
      indices.set(value, index);
      taken.add(place);
      const marks = slices.members[panel].map((member) => slices.markFor(member, place));
      if (!sameValue(marks, before)) step++;
      before = marks;
      stops.push([panel, roundPixel(pixel), index, step]);
    }
  });
  return { stops, found, isLocal, depth: MOST_AT_ONE_PLACE };
}

/** The slice at a place. Of too many marks in a panel it keeps the first, which a card lists, and the very last. */
export function sliceAt(
  figure: Figure,
  slices: Slices,
  reach: Reach,
  { place, panel }: Found,
): Slice | undefined {
  const { transform } = figure.panels[panel][slices.axis].view;
  const slice = reach.isLocal ? slices.within(panel, place) : slices.at(valueAt(transform, place), panel);
  if (!slice?.readings.length) return undefined;
  const unread = slice.unread.slice();
  let count = 0;
  const readings = slice.readings.filter((reading, i, all) => {
    count = all[i - 1]?.panel === reading.panel ? count + 1 : 1;
    const isKept = count < reach.depth || all[i + 1]?.panel !== reading.panel;
    if (!isKept) unread[reading.panel]++;
    return isKept;
  });
  return { ...slice, readings, unread };
}

/** How many times too many marks a plot would send. A rule in a panel with no mark weighs as much as one. */
function excessOf(figure: Figure, slices: Slices, reach: Reach): number {
  const every = Math.ceil(reach.found.length / SAMPLE);
  const sample = reach.found
    .filter((_, i) => i % every === 0)
    .map((found) => sliceAt(figure, slices, reach, found));
  const marks = sample.reduce(
    (sum, slice) => sum + Math.max(slice?.readings.length ?? 0, slice?.rules.length ?? 0),
    0,
  );
  return ((marks / sample.length || 0) * reach.found.length) / MOST_MARKS;
}

function mostStopsInPanel({ stops }: Reach): number {
  const counts = new Map<number, number>();
  for (const [panel] of stops) counts.set(panel, (counts.get(panel) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

/** The finest stops that keep to the bound, or else the coarsest. */
function thinned(figure: Figure, slices: Slices, isLocal: boolean): { reach: Reach; excess: number } {
  const { box } = figure.panels[0].panel;
  const length = slices.axis === "x" ? box.width : box.height;
  const widest = length / LEAST_STOPS;
  for (let width = 1; ;) {
    const reach = reachAtWidth(figure, slices, width, isLocal);
    const excess = excessOf(figure, slices, reach);
    const most = mostStopsInPanel(reach);
    if (excess <= 1 || most <= LEAST_STOPS || width >= widest) return { reach, excess };
    width = Math.min(widest, Math.max(width * 1.1, (length / most) * excess));
  }
}

/** A crosshair first stands on fewer places, then keeps to one panel, and at last reads fewer series. */
export function reachOf(figure: Figure, slices: Slices): Reach {
  const throughAll = thinned(figure, slices, false);
  // The estimate is from a sample, and a little more than the bound is no reason to give up the other panels.
  if (throughAll.excess <= 1.5) return throughAll.reach;
  const { reach, excess } = thinned(figure, slices, true);
  if (excess <= 1.5) return reach;
  return { ...reach, depth: Math.max(LEAST_AT_ONE_PLACE, Math.floor(MOST_MARKS / reach.found.length)) };
}
