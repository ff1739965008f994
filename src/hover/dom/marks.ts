import type { Position } from "../../core/points.js";
import { KEYS, type SentMark, type SentMarks, type SentTrack } from "../payload.js";
import { distanceTo, nearestOf, type Aim, type Reader } from "./reader.js";
import { unpack } from "./unpack.js";

/**
 * How far a point in a track's outline is from the edge that its marks are on, across their axis; NaN if it is outside.
 * A ray from inside crosses the outline an odd number of times.
 */
function depthIn([, , axis, outline]: SentTrack, at: Position): number {
  const [along, across] = axis === "y" ? [1, 0] : [0, 1];
  const point = [at.x, at.y];
  let isInside = false;
  let depth: number | undefined;
  for (let i = 0; i < outline.length; i += 2) {
    const next = (i + 2) % outline.length;
    const [from, to] = [outline[i + along], outline[next + along]];
    if (from > point[along] === to > point[along]) continue;
    const rise = (outline[next + across] - outline[i + across]) / (to - from);
    const past = outline[i + across] + (point[along] - from) * rise - point[across];
    depth ??= axis ? Math.abs(past) : 0;
    if (past > 0) isInside = !isInside;
  }
  return isInside ? (depth ?? 0) : NaN;
}

export function marksReader([, packedTracks, packedMarks]: SentMarks): Reader {
  const tracks = unpack(packedTracks);
  const marks = unpack(packedMarks);
  const aimAt = (index: number): Aim | undefined => marks[index] && [index, tracks[marks[index][0]][0]];

  return {
    find(at, panel) {
      const toPoint = ([, x, y]: SentMark): number => distanceTo([x, y, 0, 0], at);
      const toShape = ([track, x, y, box]: SentMark): number =>
        distanceTo(box.length ? box : [x, y, 0, 0], at, tracks[track][2]);
      const all = marks.filter((mark) => {
        const [own, reach, , , isStray] = tracks[mark[0]];
        return own === panel && (!isStray || toPoint(mark) < reach);
      });
      const nearest = nearestOf(all, toPoint);
      if (!nearest) return undefined;
      // A point on a polygon is meant wherever it is nearer than the polygon's corners.
      const counts = ([own, , axis]: SentTrack): boolean =>
        own === panel && !!(axis || tracks[nearest[0]][3].length);
      const around = nearestOf(tracks, (track) => (counts(track) ? depthIn(track, at) : NaN));
      // Among bars, the pointer need only be in line with one.
      const under = all.filter((mark) =>
        mark[3].length
          ? !toShape(mark) || (tracks[mark[0]][2] && nearest[3].length)
          : tracks[mark[0]] === around,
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
