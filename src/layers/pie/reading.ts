// How a pie is described, pointed at, and gone through with the keyboard.

import type { Position } from "../../core/points.js";
import type { Axis } from "../../grammar/aesthetics.js";
import { say } from "../../grammar/conventions/words.js";
import { modulo } from "../../grammar/conventions/zone.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { facetOfPanel, unproject } from "../../layout/panels/panel.js";
import type { Target, Track } from "../../layout/pointing/pointable.js";
import { markText, nameOfValues, shareText } from "../../layout/text/markWords.js";
import { layerWriter } from "../../layout/text/writers.js";
import { turnOfPoint } from "./slices.js";

/** A listener can follow no more slices than this. */
const MOST_TOLD = 24;

export function describePie(model: Model, layer: Layer, panel: number): string {
  const { spec } = layer;
  const groups = layer.marks[panel];
  const name = [...Object.values(facetOfPanel(model, panel)), spec.series ? "" : nameOfValues(layer)]
    .filter(Boolean)
    .join(", ");
  const slices = groups.slice(0, MOST_TOLD).map((marks) => {
    const mark = { layer, marks, index: 0 };
    return `${marks.series.name} ${markText(model, mark, "y")} (${shareText(model, mark)})`.trim();
  });
  if (groups.length > slices.length)
    slices.push(say(spec, "andMore", { count: groups.length - slices.length }));
  const total = layerWriter(model, layer, "y")(groups[0].total(0) ?? 0);
  slices.push(say(spec, "statistic", { statistic: say(spec, "total"), name: total }));
  return `${name || say(spec, "pie")}: ${slices.join("; ")}.`;
}

/** The slice that lies in a pixel's direction from the centre. */
export function sliceAt(tracks: readonly Track[], at: Position): Target | undefined {
  const track = tracks.find(({ marks, placed }) => {
    const { start, end } = marks.points.variables ?? {};
    const turn = turnOfPoint({ x: unproject(placed.x, at.x), y: unproject(placed.y, at.y) });
    return start && turn >= Number(start[0]) && turn < Number(end[0]);
  });
  return track && { track, index: 0 };
}

/** Every arrow goes round the pie, and on through the panels. */
export function stepAmongSlices(tracks: readonly Track[], { track }: Target, _: Axis, steps: number): Target {
  const place = Number.isFinite(steps)
    ? modulo(tracks.indexOf(track) + steps, tracks.length)
    : steps > 0
      ? tracks.length - 1
      : 0;
  return { track: tracks[place], index: 0 };
}
