// Chooses the marks that can be pointed at, where a plot has too many to send.
import { gatherRows } from "../../core/order.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Figure } from "../../layout/figure.js";
import { project } from "../../layout/panels/panel.js";
import type { Target, Track } from "../../layout/pointing/pointable.js";
import { placedFor } from "../../layout/sideAxis.js";
import { valueOfMark } from "../../layout/text/markWords.js";

/** The most marks that a plot sends, unless its panels have more pixel columns than that. */
const MOST_MARKS = 2000;

interface Extreme extends Target {
  /** The value, negated if it is a lowest one. */
  height: number;
}

/** A track's lowest and highest mark in x and y, at either end, and in the value that its colour shows. */
function extremesOf(track: Track): Extreme[] {
  const { layer, marks, indices } = track;
  const { valueAt } = layer.spec.rules;
  const measures = [marks.own.y, marks.own.x, marks.own.yEnd, marks.own.xEnd].map(
    (values) => values && ((index: number) => values[index]),
  );
  if (valueAt) measures.unshift((index) => Number(valueOfMark({ layer, marks, index }, valueAt)));
  return measures.flatMap((measure) => {
    let low = { track, index: 0, height: -Infinity };
    let high = low;
    for (let index = 0; measure && index < indices.length; index++) {
      const value = measure(indices[index]);
      if (-value > low.height) low = { track, index, height: -value };
      if (value > high.height) high = { track, index, height: value };
    }
    return [high, low];
  });
}

/** The marks that lie where a layer such as Pointless has picked one. */
function pickedIn({ model, panels }: Figure, tracks: readonly Track[], panel: number): Target[] {
  const picked = new Map<number, Set<number>>();
  for (const layer of model.layers.filter(({ spec }) => spec.stat.picks)) {
    const scales = placedFor(model, layer, panels[panel]);
    for (const { points } of layer.marks[panel]) {
      points.x.forEach((place, i) => {
        const x = Math.fround(project(scales.x, place));
        picked.set(x, (picked.get(x) ?? new Set<number>()).add(Math.fround(project(scales.y, points.y[i]))));
      });
    }
  }
  const found: Target[] = [];
  for (const track of picked.size ? tracks : []) {
    // Of several marks in one place, one is enough.
    track.x.forEach((x, index) => picked.get(x)?.delete(track.y[index]) && found.push({ track, index }));
  }
  return found;
}

/** The marks that must be within reach, the most needed first. */
function neededMarks(figure: Figure, panels: readonly Track[][]): Target[] {
  const extremes = new Map(panels.flat().map((track) => [track, extremesOf(track)]));
  const ofLayers = panels.flatMap((tracks) => {
    const best = new Map<Layer, Extreme[]>();
    for (const track of tracks) {
      const others = best.get(track.layer) ?? [];
      const own = extremes.get(track) ?? [];
      best.set(
        track.layer,
        own.map((extreme, i) => (others[i]?.height >= extreme.height ? others[i] : extreme)),
      );
    }
    return [...best.values()].flat();
  });
  const exists = ({ height }: Extreme): boolean => height > -Infinity;
  return [
    ...ofLayers.filter(exists),
    ...panels.flatMap((tracks, panel) => pickedIn(figure, tracks, panel)),
    ...[...extremes.values()].flat().filter(exists),
  ];
}

/** The square of a grid that a mark is in. */
function squareOf(track: Track, index: number, size: number): number {
  return Math.floor(track.y[index] / size) * 2 ** 16 + Math.floor(track.x[index] / size);
}

/** One mark for each square of the finest grid that leaves at most `most`: the one drawn on top. */
function oneInEachSquare(tracks: readonly Track[], most: number): Target[] {
  let squares = new Map<number, Target>();
  for (const track of tracks.toReversed()) {
    for (let index = track.x.length - 1; index >= 0; index--) {
      const square = squareOf(track, index, 2);
      if (!squares.has(square)) squares.set(square, { track, index });
    }
  }
  const finest = [...squares.values()].reverse();
  for (let size = 2; squares.size > most;) {
    size *= Math.max(1.05, Math.sqrt(squares.size / most));
    squares = new Map();
    for (const target of finest) squares.set(squareOf(target.track, target.index, size), target);
  }
  return [...squares.values()];
}

function keepOnly(track: Track, kept: ReadonlySet<number>): Track {
  const places = Uint32Array.from(kept).sort();
  return {
    ...track,
    x: Float32Array.from(places, (index) => track.x[index]),
    y: Float32Array.from(places, (index) => track.y[index]),
    indices: gatherRows(track.indices, places),
    firstEnd: places.filter((index) => index < track.firstEnd).length,
  };
}

/** The tracks of each panel: whole, or with the marks that must be within reach and others spread over the picture. */
export function thinTracks(figure: Figure, panels: Track[][]): Track[][] {
  const tracks = panels.flat();
  const columns = figure.panels.reduce((sum, { panel }) => sum + Math.floor(panel.box.width), 0);
  const most = Math.max(MOST_MARKS, columns);
  if (tracks.reduce((sum, { x }) => sum + x.length, 0) <= most) return panels;

  const kept = new Map<Track, Set<number>>();
  let count = 0;
  const keep = ({ track, index }: Target): void => {
    const indices = kept.get(track) ?? new Set();
    if (!indices.has(index)) count++;
    kept.set(track, indices.add(index));
  };
  for (const target of neededMarks(figure, panels)) if (count < most / 2) keep(target);
  oneInEachSquare(tracks, most - count).forEach(keep);
  return panels.map((own) =>
    own.flatMap((track) => {
      const indices = kept.get(track);
      return indices ? keepOnly(track, indices) : [];
    }),
  );
}
