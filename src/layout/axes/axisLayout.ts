import { invalidProp } from "../../core/error.js";
import type { Model } from "../../grammar/model.js";
import { valueAt } from "../../grammar/units/transform.js";
import { project, type Projection } from "../panels/panel.js";
import { LEADING, longestWord, wrapText, type Font } from "../text/measure.js";
import { axisWriter } from "../text/writers.js";
import { continuousTicks, listedPlaces } from "./continuousTicks.js";
import { areApart, everyNth, GAP, halfSize, type Tick } from "./spacing.js";

export interface AxisLayout {
  ticks: readonly Tick[];
  /** Labels along x that read upward, because they do not fit side by side. */
  upright: boolean;
  /** How far the labels reach away from the panel. */
  depth: number;
  /** How far they reach past its left and right, or top and bottom, edges. */
  overhang: readonly [number, number];
  /** Whether the format was too coarse to label two ticks truly. */
  coarse?: boolean;
}

interface Candidate {
  place: number;
  label: string;
}

function thin(ticks: readonly Tick[], projection: Projection, across: boolean, font: Font): Tick[] {
  for (let n = 1; ; n++) {
    const kept = everyNth(ticks, n);
    if (areApart(kept, projection, across, font)) return kept;
  }
}

/** Category names go side by side on up to three lines, or else each across the axis. */
function fitCategories(
  all: readonly Candidate[],
  projection: Projection,
  deepest: number,
  font: Font,
): { ticks: Tick[]; upright: boolean } {
  const step = Math.abs(projection.gain / 2);
  const line = font.size * LEADING;
  const length = Math.abs(projection.range[1] - projection.range[0]);
  const every = Math.max(1, Math.ceil(Math.min(line / step, (all.length * line) / length)));
  const candidates = everyNth(all, every);
  const wrap = (width: number, lines: number): Tick[] =>
    candidates.map(({ place, label }) => ({ place, ...wrapText(label, width, lines, font) }));
  const isX = projection.view.axis === "x";
  if (isX && every === 1) {
    const width = Math.min(step, length) - GAP;
    const level = wrap(width, 3);
    const wordsFit = candidates.every(({ label }) => longestWord(label, font) <= width);
    if (wordsFit && level.every((tick) => !tick.full)) return { ticks: level, upright: false };
  }
  const longest = candidates.reduce((most, { label }) => Math.max(most, longestWord(label, font)), 0);
  // A word in one piece is worth some more of the picture.
  const ticks = wrap(
    longest < 1.4 * deepest ? Math.max(longest, deepest) : deepest,
    Math.max(1, Math.min(3, Math.floor((step * every) / line))),
  );
  // Many short names, such as weeks, read better thinned than turned.
  const upright = isX && (every === 1 || ticks.some((tick) => tick.width > 3 * line));
  return { ticks: thin(ticks, projection, isX && !upright, font), upright };
}

function chooseTicks(
  model: Model,
  projection: Projection,
  deepest: number,
  font: Font,
): { ticks: Tick[]; upright?: boolean; coarse?: boolean } {
  const { axis, transform, empty } = projection.view;
  const { ticks: asked, format, axis: isDrawn, grid = isDrawn } = model.plot[axis];
  if (empty || asked === 0 || !(isDrawn || grid)) return { ticks: [] };
  if (transform.type !== "discrete") return continuousTicks(model, projection, font);

  if (format !== undefined && typeof format !== "function")
    throw invalidProp(
      "Plot",
      `${axis}Scale.format`,
      format,
      "a function or labels, as the scale is discrete",
    );
  const write = axisWriter(model, axis);
  const places = listedPlaces(model, projection) ?? transform.levels.map((_, i) => i + 1);
  const kept = everyNth(places, typeof asked === "number" ? Math.ceil(places.length / asked) : 1);
  const candidates = kept.map((place) => ({ place, label: write(valueAt(transform, place)) }));
  return fitCategories(candidates, projection, deepest, font);
}

/** Chooses ticks whose labels do not collide. Category names reach at most `deepest` pixels from the panel. */
export function layOutAxis(model: Model, projection: Projection, deepest: number, font: Font): AxisLayout {
  const { ticks, upright = false, coarse } = chooseTicks(model, projection, deepest, font);
  const across = projection.view.axis === "x" && !upright;
  const [start, end] = [Math.min(...projection.range), Math.max(...projection.range)];
  let [depth, before, after] = [0, 0, 0];
  for (const tick of ticks) {
    const pixel = project(projection, tick.place);
    const half = halfSize(tick, across, font);
    depth = Math.max(depth, 2 * halfSize(tick, !across, font));
    before = Math.max(before, start - (pixel - half));
    after = Math.max(after, pixel + half - end);
  }
  return { ticks, upright, coarse, depth, overhang: [before, after] };
}
