import { bezierCommands } from "../../core/bezier.js";
import { pixelPair } from "../../core/pixels.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { piecesOf, writePieces, type Course } from "./curves.js";
import { polyline } from "./polyline.js";
import { stepsInTenths } from "./tenths.js";
import { visibleRuns, type Line } from "./thin.js";
import { thinSpans } from "./thinSpans.js";

export function moveTo({ x, y }: Line, i: number): string {
  return `M${pixelPair(x(i), y(i))}`;
}

/** The commands that lead from one point of a line to another. */
export function stepTo({ x, y, curve }: Line, from: number, to: number): string {
  const bend = curve?.(from);
  return bend ? bezierCommands(x(from), y(from), x(to), y(to), bend) : `L${pixelPair(x(to), y(to))}`;
}

export function pathOfRuns(line: Line, runs: readonly (readonly number[])[], course: Course = {}): string {
  const isStraight = !line.curve && (course.curve ?? "linear") === "linear";
  if (isStraight && line.crowded) return runs.map((run) => stepsInTenths(line, run)).join("");
  // Jest's jsdom has no TextDecoder.
  if (isStraight && line.length > 50 && typeof TextDecoder !== "undefined") return polyline(line, runs);
  // Joining gives one flat string; adding would leave a tree of thousands for the collector.
  const commands: string[] = [];
  for (const run of runs) {
    if (run.length < 2) continue;
    commands.push(moveTo(line, run[0]));
    const spans = piecesOf(line, run, course);
    for (let k = 1; k < run.length; k++)
      commands.push(spans ? writePieces(spans[k - 1]) : stepTo(line, run[k - 1], run[k]));
  }
  return commands.join("");
}

/** SVG path data through a series: with its curves and gaps, and thinned to what the panel's `box` can show. */
export function linePath(series: Line, box: Box, course: Course = {}): string {
  const line = thinSpans(series, box) ?? series;
  return pathOfRuns(line, visibleRuns(line, box, course.orientation), course);
}
