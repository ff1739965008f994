// Where the pointer means a mark, beyond being nearest to it. It says as data what `Targets.nearest` works out.
import { countingUp } from "../../core/order.js";
import { roundPixel } from "../../core/pixels.js";
import type { Position } from "../../core/points.js";
import { pointAtTurn } from "../../layers/pie/slices.js";
import { roundBox } from "../../layout/panels/boxes.js";
import { project } from "../../layout/panels/panel.js";
import { POINTER_SLACK, type Target, type Track } from "../../layout/pointing/pointable.js";
import type { SentMark, SentTrack } from "../payload.js";

/** A slice is found in its direction, as far as this many radii from the centre. */
const FAR = 100;

/** A stepped area has no more than this. */
const CORNERS_PER_MARK = 4;

function wedgeOf({ marks, placed }: Track): Position[] {
  const [start, end] = ["start", "end"].map((name) => Number(marks.points.variables?.[name]?.[0]));
  const corners = [0, 1 / 3, 2 / 3, 1].map((share) => pointAtTurn(start + share * (end - start), FAR));
  return [{ x: 0, y: 0 }, ...corners].map(({ x, y }) => ({
    x: project(placed.x, x),
    y: project(placed.y, y),
  }));
}

/** An area's edge, and then its base backward. It has the drawn corners, of steps for example, unless it was thinned. */
function areaOf({ marks, placed, indices }: Track): Position[] {
  const { across, result } = marks;
  const isWhole = result.x.length <= CORNERS_PER_MARK * (indices.length + 1);
  const points = isWhole ? result : marks.points;
  const { base } = points;
  if (!base) return [];
  const corners = [...(isWhole ? countingUp(result.x.length) : indices)].filter(
    (i) => !Number.isNaN(points.x[i] + points.y[i]),
  );
  const edge = corners.map((i) => ({ x: project(placed.x, points.x[i]), y: project(placed.y, points.y[i]) }));
  const bottom = corners.map((i, k) => {
    const pixel = project(placed[across], base[i]);
    // Zero has no place on a log scale, and the area then starts at the panel's edge.
    return { ...edge[k], [across]: Number.isNaN(pixel) ? placed[across].range[0] : pixel };
  });
  return [...edge, ...bottom.reverse()];
}

/** The corners of a slice, a polygon or an area; none for other marks. */
function outlineOf(track: Track): Position[] {
  const { geom, rules } = track.layer.spec;
  if (rules.placeless) return wedgeOf(track);
  if (geom.joins === "rows" && geom.aesthetics.includes("fill"))
    return Array.from(track.x, (x, i) => ({ x, y: track.y[i] }));
  return geom.fromZero && geom.joins === "x" ? areaOf(track) : [];
}

export function writeTrack(track: Track, isStray: boolean): SentTrack {
  const { layer, marks, panel } = track;
  if (isStray) return [panel, POINTER_SLACK, "", [], 1];
  const { geom, rules } = layer.spec;
  const isFilled = geom.fromZero || geom.boxes || rules.placeless;
  const outline = outlineOf(track).flatMap(({ x, y }) => [roundPixel(x), roundPixel(y)]);
  const isFreeLine = geom.joins && !marks.result.base && !outline.length;
  const reach = isFilled ? 0 : isFreeLine ? 2 * POINTER_SLACK : POINTER_SLACK;
  const hasValues = geom.boxes ? !rules.region : geom.fromZero && !rules.placeless;
  return [panel, reach, hasValues ? marks.along : "", outline, 0];
}

/** The rectangle that a mark covers. A region that spans the panel is a backdrop, and has none. */
export function boxOf({ track: { layer, boxAt, indices }, index }: Target): SentMark[3] {
  const isBackdrop = layer.spec.rules.region && !(layer.columns.x && layer.columns.y);
  if (!boxAt || isBackdrop) return [];
  const { x, y, width, height } = roundBox(boxAt(indices[index]));
  return [x, y, width, height];
}
