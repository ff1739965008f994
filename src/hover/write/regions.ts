// Where the pointer means a mark, beyond being nearest to it. It says as data what `Targets.nearest` works out.
import { roundPixel } from "../../core/pixels.js";
import type { Position } from "../../core/points.js";
import { pointAtTurn } from "../../layers/pie/slices.js";
import { roundBox } from "../../layout/panels/boxes.js";
import { project } from "../../layout/panels/panel.js";
import { POINTER_SLACK, type Target, type Track } from "../../layout/pointing/pointable.js";
import type { SentMark, SentTrack } from "../payload.js";

/** A slice is found in its direction, as far as this many radii from the centre. */
const FAR = 100;

function wedgeOf({ marks, placed }: Track): Position[] {
  const [start, end] = ["start", "end"].map((name) => Number(marks.points.variables?.[name]?.[0]));
  const corners = [0, 1 / 3, 2 / 3, 1].map((share) => pointAtTurn(start + share * (end - start), FAR));
  return [{ x: 0, y: 0 }, ...corners].map(({ x, y }) => ({
    x: project(placed.x, x),
    y: project(placed.y, y),
  }));
}

/** The corners of a slice, a polygon or an area; none for other marks. */
function outlineOf(track: Track): Position[] {
  const { layer, marks, placed, indices } = track;
  const { geom, rules } = layer.spec;
  if (rules.placeless) return wedgeOf(track);
  const edge = (): Position[] => Array.from(track.x, (x, i) => ({ x, y: track.y[i] }));
  if (geom.joins === "rows" && geom.aesthetics.includes("fill")) return edge();
  const { base } = marks.points;
  if (!geom.fromZero || geom.joins !== "x" || !base) return [];
  const scale = placed[marks.across];
  const bottom = edge().map((corner, i) => {
    const pixel = project(scale, base[indices[i]]);
    // Zero has no place on a log scale, and the area then starts at the panel's edge.
    return { ...corner, [marks.across]: Number.isNaN(pixel) ? scale.range[0] : pixel };
  });
  return [...edge(), ...bottom.reverse()];
}

export function writeTrack(track: Track): SentTrack {
  const { layer, marks, panel } = track;
  const { geom, rules } = layer.spec;
  const isFilled = geom.fromZero || geom.boxes || rules.placeless;
  const outline = outlineOf(track).flatMap(({ x, y }) => [roundPixel(x), roundPixel(y)]);
  const isFreeLine = geom.joins && !marks.result.base && !outline.length;
  const reach = isFilled ? 0 : isFreeLine ? 2 * POINTER_SLACK : POINTER_SLACK;
  return [panel, reach, geom.fromZero && !rules.placeless ? marks.along : "", outline];
}

/** The rectangle that a mark covers. A region that spans the panel is a backdrop, and has none. */
export function boxOf({ track: { layer, boxAt, indices }, index }: Target): SentMark[3] {
  const isBackdrop = layer.spec.rules.region && !(layer.columns.x && layer.columns.y);
  if (!boxAt || isBackdrop) return [];
  const { x, y, width, height } = roundBox(boxAt(indices[index]));
  return [x, y, width, height];
}
