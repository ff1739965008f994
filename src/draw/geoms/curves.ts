import { curveMonotoneX, curveStep, curveStepAfter, curveStepBefore } from "@visx/vendor/d3-shape";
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

const CURVES = new Map([
  ["monotone", curveMonotoneX],
  ["step", curveStepAfter],
  ["step-before", curveStepBefore],
  ["step-middle", curveStep],
]);

/** For each point of a run but the last, the pieces that lead to the next; `undefined` if the course is not curved. */
export function piecesOf(
  line: Line,
  run: readonly number[],
  { curve, orientation }: Course,
): Piece[][] | undefined {
  const factory = !line.curve && CURVES.get(curve ?? "");
  if (!factory) return undefined;
  const flipped = orientation === "y";
  const [along, across] = flipped ? [line.y, line.x] : [line.x, line.y];
  const spans = run.slice(1).map((): Piece[] => []);
  let record: (piece: Piece) => void;
  const add = (...piece: number[]): void => record(flipped ? piece.map((_, i) => piece[i ^ 1]) : piece);
  // These curves call no other method of a canvas.
  const pen = factory({
    moveTo() {},
    lineTo: add,
    bezierCurveTo: add,
    closePath() {},
  } as unknown as CanvasRenderingContext2D);
  const trace = (points: readonly number[]): void => {
    pen.lineStart();
    for (const i of points) pen.point(along(i), across(i));
    pen.lineEnd();
  };

  if (curve !== "monotone") {
    spans.forEach((pieces, k) => {
      let at = [line.x(run[k]), line.y(run[k])] as Piece;
      record = (piece) => void ((piece[0] !== at[0] || piece[1] !== at[1]) && pieces.push((at = piece)));
      trace([run[k], run[k + 1]]);
    });
    return spans;
  }
  // d3 passes over a point that repeats the one before it.
  const moving = spans.filter(
    (_, k) => along(run[k]) !== along(run[k + 1]) || across(run[k]) !== across(run[k + 1]),
  );
  let next = 0;
  let from = along(run[0]);
  record = (piece) => {
    const to = piece[piece.length - (flipped ? 1 : 2)];
    // Within a pixel of a thinned line, a bend cannot be seen.
    moving[next++].push(run.length < line.length / 2 && Math.abs(to - from) < 1 ? piece.slice(-2) : piece);
    from = to;
  };
  trace(run);
  return spans;
}

export function writePieces(pieces: readonly Piece[]): string {
  return pieces
    .map(([a, b, c, d, e, f]) =>
      c === undefined ? `L${pixelPair(a, b)}` : `C${pixelPair(a, b)} ${pixelPair(c, d)} ${pixelPair(e, f)}`,
    )
    .join("");
}
