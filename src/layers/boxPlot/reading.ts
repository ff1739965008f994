// A box's card and its description, and how the pointer finds an outlier.
import { countingUp } from "../../core/order.js";
import type { Position } from "../../core/points.js";
import { say } from "../../grammar/conventions/words.js";
import type { Layer } from "../../grammar/marks/layer.js";
import { Marks } from "../../grammar/marks/marks.js";
import type { Model } from "../../grammar/model.js";
import { isMarkAt, pickPoints } from "../../grammar/stats/groupResult.js";
import { positionEntry } from "../../layout/pointing/card.js";
import type { Target, Track } from "../../layout/pointing/pointable.js";
import { trackOf } from "../../layout/pointing/tracks.js";
import { markText, type Mark } from "../../layout/text/markWords.js";
import { describeMarks, groupName, numberText, variableOf, variableText } from "../summaries/reading.js";
import { ONE_PLACE } from "./onePlace.js";

type Entry = [name: string, text: string];

/** The word for each of a box's five numbers, and its variable, from the lowest up. */
const FIVE_NUMBERS = [
  ["lowerWhisker", "low"],
  ["lowerQuartile", "q1"],
  ["median", "median"],
  ["upperQuartile", "q3"],
  ["upperWhisker", "high"],
] as const;

function fiveEntries(model: Model, mark: Mark): Entry[] {
  return FIVE_NUMBERS.map(([word, name]) => [say(mark.layer.spec, word), variableText(model, mark, name)]);
}

function countEntry(model: Model, mark: Mark): Entry {
  return [say(mark.layer.spec, "count"), numberText(model, variableOf(mark, "count"))];
}

function hasPlace({ layer, marks }: Mark): boolean {
  return layer.spec.mapping[marks.along] !== ONE_PLACE;
}

/** An outlier is a row, and has the usual card of one. The numbers of an upright box stand as they do in the picture. */
export function boxEntries(model: Model, mark: Mark): Entry[] | undefined {
  if (variableOf(mark, "outlier") !== 0) return undefined;
  const { along } = mark.marks;
  const five = fiveEntries(model, mark);
  const place = hasPlace(mark) ? [positionEntry(model, mark, along)] : [];
  return [...place, ...(along === "x" ? five.reverse() : five), countEntry(model, mark)];
}

export function boxInBrief(model: Model, mark: Mark): string {
  const texts = fiveEntries(model, mark).map(([, text]) => text);
  return `${texts.join(" · ")} (${countEntry(model, mark).join(" ")})`;
}

export function describeBoxes(model: Model, layer: Layer, panel: number): string {
  const boxes = layer.marks[panel].flatMap((marks) =>
    Array.from(marks.points.x, (_, index) => ({ layer, marks, index })),
  );
  return describeMarks(boxes, (mark) => {
    const label = groupName(model, mark, panel);
    const place = markText(model, mark, mark.marks.along);
    const name = hasPlace(mark) ? say(layer.spec, "labelAt", { label, place }) : label;
    const entries = [...fiveEntries(model, mark), countEntry(model, mark)];
    return `${name}: ${entries.map((entry) => entry.join(" ")).join("; ")}.`;
  });
}

const outlierTracks = new WeakMap<Track, Track>();

export function outliersOf(track: Track): Track {
  let outliers = outlierTracks.get(track);
  if (!outliers) {
    const { layer, panel, marks, placed } = track;
    const indices = countingUp(marks.result.x.length).filter((i) => !isMarkAt(marks.result, i));
    const points = { ...pickPoints(marks.result, indices), isMark: true };
    outliers = trackOf(
      { layer, panel, marks: new Marks(points, marks.columns, marks.context) },
      placed,
      undefined,
    );
    outlierTracks.set(track, outliers);
  }
  return outliers;
}

/** How near the pointer must be to an outlier, in pixels. */
const REACH = 7;

/** The outlier that is right under the pointer. */
export function outlierAt(tracks: readonly Track[], at: Position): Target | undefined {
  let found: Target | undefined;
  let least = REACH;
  for (const track of tracks.filter(({ marks }) => marks.result.variables?.outlier).map(outliersOf)) {
    for (let index = 0; index < track.x.length; index++) {
      const distance = Math.hypot(track.x[index] - at.x, track.y[index] - at.y);
      if (distance >= least) continue;
      least = distance;
      found = { track, index };
    }
  }
  return found;
}
