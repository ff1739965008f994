import type { Position } from "../../core/points.js";
import { KEYS, type SentMark, type SentMarks } from "../payload.js";
import { distanceTo, nearestOf, type Aim, type Reader } from "./reader.js";
import { unpack } from "./unpack.js";

/** A ray from inside an outline crosses its edge an odd number of times. */
function isWithin(outline: readonly number[], { x, y }: Position): boolean {
  let isInside = false;
  for (let i = 0, j = outline.length - 2; i < outline.length; j = i, i += 2) {
    const share = (y - outline[i + 1]) / (outline[j + 1] - outline[i + 1]);
    const crosses = outline[i + 1] > y !== outline[j + 1] > y;
    if (crosses && x < outline[i] + share * (outline[j] - outline[i])) isInside = !isInside;
  }
  return isInside;
}

export function marksReader([, packedTracks, packedMarks]: SentMarks): Reader {
  const tracks = unpack(packedTracks);
  const marks = unpack(packedMarks);
  const aimAt = (index: number): Aim | undefined => marks[index] && [index, tracks[marks[index][0]][0]];

  return {
    find(at, panel) {
      const all = marks.filter(([track]) => tracks[track][0] === panel);
      const toPoint = ([, x, y]: SentMark): number => distanceTo([x, y, 0, 0], at);
      const toShape = ([track, x, y, box]: SentMark): number =>
        distanceTo(box.length ? box : [x, y, 0, 0], at, tracks[track][2]);
      const nearest = nearestOf(all, toPoint);
      if (!nearest) return undefined;
      const isAround = tracks.map(([, , , outline]) => isWithin(outline, at));
      // Among bars, the pointer need only be in line with one.
      const under = all.filter((mark) =>
        mark[3].length ? !toShape(mark) || (tracks[mark[0]][2] && nearest[3].length) : isAround[mark[0]],
      );
      const isMeant = toPoint(nearest) < tracks[nearest[0]][1];
      return aimAt(marks.indexOf((!isMeant && nearestOf(under, toShape)) || nearest));
    },
    step(from, key) {
      const move = KEYS.indexOf(key);
      if (move < 0) return undefined;
      return aimAt(from || key === "End" ? marks[from?.[0] ?? 0]?.[4][move] : 0);
    },
    read([index]) {
      const [, x, y, , , drawings, speech] = marks[index];
      return [drawings, speech, { x, y }];
    },
  };
}
