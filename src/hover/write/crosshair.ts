// What a crosshair shows at each place that it can stand on.
import type { ReactNode } from "react";
import { drawDots, drawKeyOf, drawRules } from "../../controls/drawSlice.js";
import { seriesKey, Slices, type Reading, type Slice } from "../../controls/slices.js";
import { cardOfSlice, summaryOf } from "../../controls/sliceSummary.js";
import { roundPixel } from "../../core/pixels.js";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import type { Marks } from "../../grammar/marks/marks.js";
import { sameValue } from "../../grammar/memo/same.js";
import { valueAt, type Transform } from "../../grammar/units/transform.js";
import type { Figure } from "../../layout/figure.js";
import type { Leaf, SentCard, SentCrosshair, SentList, SentReading, SentSlice, Stop } from "../payload.js";
import { speechOf, type CardContent, type Drawings } from "./drawings.js";
import { pack } from "./pack.js";
import { standsIn } from "./stops.js";

/** About the most marks that a plot sends. One with many series has fewer stops, to keep to that. */
const MOST_MARKS = 10_000;

/** The most marks that a panel has under the rule. A card has no room for so many. */
const MOST_AT_ONE_PLACE = 100;

/** How many slices are read to learn how many marks they have. */
const SAMPLE = 16;

/** A place, and the panel that it was first found in. */
interface Found {
  place: number;
  panel: number;
}

function valueOf(transform: Transform, place: number): Leaf {
  const value = valueAt(transform, place);
  return typeof value === "string" ? value : +value;
}

/** Stops that are at least `width` pixels apart where marks are dense, and the place of each slice that they name. */
function stopsOf(figure: Figure, slices: Slices, width: number): { stops: Stop[]; found: Found[] } {
  const stops: Stop[] = [];
  const found: Found[] = [];
  const indices = new Map<Leaf, number>();
  const takenOn = new Map<Transform, Set<number>>();
  figure.panels.forEach(({ [slices.axis]: scale }, panel) => {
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
  return { stops, found };
}

/** The slice at a place. Of too many marks in a panel it keeps the first, which a card lists, and the very last. */
function sliceAt(figure: Figure, slices: Slices, { place, panel }: Found): Slice | undefined {
  const slice = slices.at(valueAt(figure.panels[panel][slices.axis].view.transform, place), panel);
  if (!slice?.readings.length) return undefined;
  const counts = figure.panels.map(() => 0);
  const unread = [...slice.unread];
  const readings = slice.readings.filter((reading, i, all) => {
    const isKept = ++counts[reading.panel] < MOST_AT_ONE_PLACE || all[i + 1]?.panel !== reading.panel;
    if (!isKept) unread[reading.panel]++;
    return isKept;
  });
  return { ...slice, readings, unread };
}

function boundedStops(figure: Figure, slices: Slices): ReturnType<typeof stopsOf> {
  for (let width = 1; ;) {
    const chosen = stopsOf(figure, slices, width);
    const every = Math.ceil(chosen.found.length / SAMPLE);
    const sample = chosen.found.filter((_, i) => i % every === 0);
    const read = sample.reduce(
      (sum, found) => sum + (sliceAt(figure, slices, found)?.readings.length ?? 0),
      0,
    );
    const excess = ((read / sample.length) * chosen.found.length) / MOST_MARKS;
    // A panel keeps room for its ends and its extremes, however many panels there are.
    const most = Math.max(
      ...figure.panels.map((_, i) => chosen.stops.filter(([panel]) => panel === i).length),
    );
    if (!(excess > 1) || most <= 12) return chosen;
    const { box } = figure.panels[0].panel;
    const length = slices.axis === "x" ? box.width : box.height;
    width = Math.min(length / 12, Math.max(width * 1.1, (length / most) * excess));
  }
}

/** What other plots are told of a slice, and the shortest bin or period there if all its marks stand for one. */
function placeOf({ panels }: Figure, { value, readings }: Slice): SentSlice[3] {
  if (typeof value === "string") return [value];
  const spans = readings.flatMap(({ marks, index, panel }) => {
    const { toValue } = panels[panel][marks.along].view.transform;
    const span = marks.span(index);
    return span ? [span.map(toValue)] : [];
  });
  if (spans.length < readings.length) return [+value];
  const [from, to] = spans.reduce((a, b) => (b[1] - b[0] < a[1] - a[0] ? b : a));
  return [+value, from, to];
}

export function writeCrosshair(figure: Figure, drawings: Drawings, isSynced: boolean): SentCrosshair {
  const slices = new Slices(figure);
  const { axis } = slices;
  const { stops, found } = boundedStops(figure, slices);
  const { theme, conventions } = figure.model.plot;
  const series = new Map<string, number>();

  const writeReading = (slice: Slice, reading: Reading): SentReading => {
    const key = seriesKey(reading);
    if (!series.has(key)) series.set(key, series.size);
    return [
      series.get(key) ?? 0,
      reading.panel,
      drawings.of(drawDots(theme, reading, false, true)),
      drawings.of(drawDots(theme, reading, true, true)),
      speechOf(conventions, summaryOf(figure, slice, [reading])),
    ];
  };
  // Most series look the same all along, and then their key is drawn once.
  const lastKeys = new Map<Marks, { style: MarkStyle; key: ReactNode }>();
  const keyOf = (reading: Reading): ReactNode => {
    const { marks, style } = reading;
    if (!sameValue(lastKeys.get(marks)?.style, style))
      lastKeys.set(marks, { style, key: drawKeyOf(reading) });
    return lastKeys.get(marks)?.key;
  };
  const writeCards = (slice: Slice): [SentCard[], SentList[]] => {
    const lists: SentList[] = [];
    let ofAll: CardContent | undefined;
    const cards = Array.from(new Set(slice.readings.map(({ panel }) => panel)), (panel): SentCard => {
      // Once a card has listed every panel, the others need only their place.
      const readings = ofAll ? slice.readings.filter((each) => each.panel === panel) : slice.readings;
      const { at, listed, summary } = cardOfSlice(figure, axis, { ...slice, readings }, panel);
      const content = ofAll ?? drawings.contentOf(summary, listed.map(keyOf));
      if (!ofAll) lists.push([content.rows, speechOf(conventions, summary)]);
      if (listed.length === slice.readings.length) ofAll = content;
      return [panel, roundPixel(at[axis]), drawings.frameOf(at, content), lists.length - 1];
    });
    return [cards, lists];
  };
  const written = found.map((each): SentSlice => {
    const slice = sliceAt(figure, slices, each);
    if (!slice) return [[], [], [], [], []];
    const [cards, lists] = writeCards(slice);
    return [
      drawings.of(drawRules(figure, axis, slice)),
      slice.readings.map((reading) => writeReading(slice, reading)),
      cards,
      isSynced ? placeOf(figure, slice) : [],
      lists,
    ];
  });

  const ends = figure.panels.flatMap(({ [axis]: { view } }) =>
    isSynced && view.transform.type !== "discrete" ? [view.low, view.high].map(view.transform.toValue) : [],
  );
  const range = ends.length ? [Math.min(...ends), Math.max(...ends)] : [];
  return [axis, pack(stops.filter(([, , index]) => written[index][2].length)), pack(written), range];
}
