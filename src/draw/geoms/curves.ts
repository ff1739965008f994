import type { CurveName } from "../../core/curveNames.js";
import { pixelPair } from "../../core/pixels.js";
import type { Line } from "./thin.js";

/** How a line runs through its points. */
export interface Course {
  /** Default: `"linear"`. */
  curve?: CurveName | undefined;
  /** The axis that it runs along. Default: `"x"`. */
  orientation?: "x" | "y" | undefined;
}

/** The end of a straight piece, or the two control points and the end of a cubic one, as x, y, x, y… */
export type Piece = readonly number[];

/** A point as its place along the line's axis, and across it. */
type Point = readonly [along: number, across: number];

/** How far along a span each kind of step is taken. */
const STEPS: Partial<Record<CurveName, number>> = { step: 1, "step-before": 0, "step-middle": 0.5 };

function isSame(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

function stepPieces(from: Point, to: Point, share: number): Piece[] {
  const along = from[0] * (1 - share) + to[0] * share;
  const corners: Point[] = [from, [along, from[1]], [along, to[1]], to];
  return corners.filter((corner, i) => i && !isSame(corner, corners[i - 1]));
}

/** The slope at each of three or more points, such that cubics through them never overshoot (Steffen, 1990). */
function monotoneSlopes(points: readonly Point[]): number[] {
  const widths = points.slice(1).map(([along], i) => along - points[i][0]);
  const rises = points.slice(1).map(([, across], i) => across - points[i][1]);
  const inner = widths.slice(1).map((next, i) => {
    // An upright span runs the way that its neighbour does.
    const before = rises[i] / (widths[i] || 0 * next);
    const after = rises[i + 1] / (next || 0 * widths[i]);
    const ofParabola = (before * next + after * widths[i]) / (widths[i] + next);
    const steepest = Math.min(Math.abs(before), Math.abs(after), Math.abs(ofParabola) / 2);
    return (Math.sign(before) + Math.sign(after)) * steepest || 0;
  });
  const atEnd = (span: number, next: number): number =>
    widths[span] ? ((3 * rises[span]) / widths[span] - next) / 2 : next;
  return [atEnd(0, inner[0]), ...inner, atEnd(widths.length - 1, inner[inner.length - 1])];
}

function monotonePieces(all: readonly Point[], isThinned: boolean): Piece[][] {
  const points = all.filter((point, i) => !i || !isSame(point, all[i - 1]));
  const slopes = monotoneSlopes(points);
  let k = 0;
  return all.slice(1).map((to, i) => {
    const from = all[i];
    if (isSame(from, to)) return [];
    const [first, second] = [slopes[k], slopes[++k]];
    const third = (to[0] - from[0]) / 3;
    // Within a pixel of a thinned line, a bend cannot be seen.
    if (points.length < 3 || (isThinned && Math.abs(to[0] - from[0]) < 1)) return [to];
    return [[from[0] + third, from[1] + third * first, to[0] - third, to[1] - third * second, ...to]];
  });
}

/** For each point of a run but the last, the pieces that lead to the next; `undefined` if the course is not curved. */
export function piecesOf(
  line: Line,
  run: readonly number[],
  { curve, orientation }: Course,
): Piece[][] | undefined {
  const share = curve && STEPS[curve];
  if (line.curve || (share === undefined && curve !== "monotone")) return undefined;
  const flipped = orientation === "y";
  const points = run.map((i): Point => (flipped ? [line.y(i), line.x(i)] : [line.x(i), line.y(i)]));
  const spans =
    share === undefined
      ? monotonePieces(points, run.length < line.length / 2)
      : points.slice(1).map((to, i) => stepPieces(points[i], to, share));
  const swap = (piece: Piece): Piece => piece.map((_, i) => piece[i % 2 ? i - 1 : i + 1]);
  return flipped ? spans.map((pieces) => pieces.map(swap)) : spans;
}

export function writePieces(pieces: readonly Piece[]): string {
  return pieces
    .map(([a, b, c, d, e, f]) =>
      c === undefined ? `L${pixelPair(a, b)}` : `C${pixelPair(a, b)} ${pixelPair(c, d)} ${pixelPair(e, f)}`,
    )
    .join("");
}
