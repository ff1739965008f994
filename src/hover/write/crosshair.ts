// What a crosshair shows at each place that it can stand on.
import type { ReactNode } from "react";
import { drawDots, drawKeyOf, drawRules } from "../../controls/drawSlice.js";
import { seriesKey, Slices, type Reading, type Slice } from "../../controls/slices.js";
import { cardOfSlice, summaryOf } from "../../controls/sliceSummary.js";
import { roundPixel } from "../../core/pixels.js";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import type { Marks } from "../../grammar/marks/marks.js";
import { sameValue } from "../../grammar/memo/same.js";
import type { Figure } from "../../layout/figure.js";
import type { SentCard, SentCrosshair, SentList, SentReading, SentSlice } from "../payload.js";
import { speechOf, type CardContent, type Drawings } from "./drawings.js";
import { pack } from "./pack.js";
import { reachOf, sliceAt } from "./reach.js";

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
  const reach = reachOf(figure, slices);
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
  const written = reach.found.map((each): SentSlice => {
    const slice = sliceAt(figure, slices, reach, each);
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
  const stops = reach.stops.filter(([, , index]) => written[index][2].length);
  return [axis, pack(stops), pack(written), range, reach.isLocal];
}
