import type { Curve } from "../../core/curve.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { columnBehind } from "./pixelColumns.js";

/** The side of a cell, in pixels. */
const CELL = 2;
const SAMPLES_PER_CURVE = 16;

/** A line, and for one in steps, where between two points they change: as shares of the way along x and y. */
export interface Stroke extends Pick<Series, "length" | "x" | "y" | "curve"> {
  corners?: readonly (readonly [number, number])[] | undefined;
}

/** Where lines and solid shapes are in a panel. The result tells how much of them lies in a box, in cells. */
export function inkMap(lines: readonly Stroke[], solids: Iterable<Box>, panel: Box): (box: Box) => number {
  // A very large panel has larger cells.
  const cell = Math.max(CELL, Math.sqrt((panel.width * panel.height) / 1e6));
  const [columns, rows] = [Math.ceil(panel.width / cell), Math.ceil(panel.height / cell)];
  const ink = new Uint8Array(columns * rows);
  const fill = (column: number, from: number, to: number): void => {
    const [top, bottom] = [Math.max(0, Math.min(from, to)), Math.min(rows - 1, Math.max(from, to))];
    if (column >= 0 && column < columns && top <= bottom)
      ink.fill(1, column * rows + Math.floor(top), column * rows + Math.floor(bottom) + 1);
  };
  /** Ends are in cells. */
  const stroke = (x0: number, y0: number, x1: number, y1: number): void => {
    const [left, right] = [Math.min(x0, x1), Math.max(x0, x1)];
    const yAt = (x: number): number => y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
    for (let column = Math.max(0, Math.floor(left)); column <= Math.min(columns, right); column++)
      fill(
        column,
        left < right ? yAt(Math.max(left, column)) : y0,
        left < right ? yAt(Math.min(right, column + 1)) : y1,
      );
  };
  const strokeCurve = (x0: number, y0: number, x1: number, y1: number, { offset }: Curve): void => {
    const at = (t: number): [number, number] => [x0 + (x1 - x0) * t, y0 + (y1 - y0) * t + offset(t) / cell];
    for (let step = 0; step < SAMPLES_PER_CURVE; step++)
      stroke(...at(step / SAMPLES_PER_CURVE), ...at((step + 1) / SAMPLES_PER_CURVE));
  };

  const strokeSteps = (
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    corners: NonNullable<Stroke["corners"]>,
  ): void => {
    const points = [[0, 0], ...corners, [1, 1]].map(
      ([s, t]) => [x0 + (x1 - x0) * s, y0 + (y1 - y0) * t] as const,
    );
    points.slice(1).forEach((to, k) => stroke(...points[k], ...to));
  };

  for (const { x, y, width, height } of solids) {
    // Cells that a shape only touches are left free, for its own label.
    const [top, right] = [(y - panel.y) / cell, Math.min(columns, (x + width - panel.x) / cell)];
    for (let column = Math.max(0, Math.round((x - panel.x) / cell)); column < right - 0.5; column++)
      if (height > cell) fill(column, top + 0.5, top + height / cell - 0.5);
  }
  for (const { length, x, y, curve, corners } of lines) {
    const [across, down] = [columnBehind(x, length), columnBehind(y, length)];
    let x0 = NaN;
    let y0 = NaN;
    let low = NaN;
    let high = NaN;
    for (let i = 0; i < length; i++) {
      const x1 = (across.origin + (across.values[i] * 0.5 - across.half) * across.gain - panel.x) / cell;
      const y1 = (down.origin + (down.values[i] * 0.5 - down.half) * down.gain - panel.y) / cell;
      const bend = i > 0 && curve?.(i - 1);
      // A long line has thousands of points in each column, which is filled once.
      if (!bend && Math.floor(x1) === Math.floor(x0) && y1 === y1 && y0 === y0) {
        if (y1 < low) low = y1;
        if (y1 > high) high = y1;
      } else {
        fill(Math.floor(x0), low, high);
        if (bend) strokeCurve(x0, y0, x1, y1, bend);
        else if (corners) strokeSteps(x0, y0, x1, y1, corners);
        else stroke(x0, y0, x1, y1);
        low = high = y1;
      }
      x0 = x1;
      y0 = y1;
    }
    fill(Math.floor(x0), low, high);
  }

  return ({ x, y, width, height }) => {
    const cellsOf = (from: number, size: number, most: number): number[] => [
      Math.max(0, Math.floor(from / cell)),
      Math.min(most, Math.ceil((from + size) / cell)),
    ];
    const [[left, right], [top, bottom]] = [
      cellsOf(x - panel.x, width, columns),
      cellsOf(y - panel.y, height, rows),
    ];
    let count = 0;
    for (let column = left; column < right; column++)
      for (let row = top; row < bottom; row++) count += ink[column * rows + row];
    return count;
  };
}
