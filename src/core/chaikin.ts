import { checkPointLimit } from "./limits.js";
import { choiceOption, numberOption, readExactOptions, type Options } from "./options.js";
import { completePairs, type Position, type XY } from "./points.js";
import { plural, tally, type PlotWarning, type Warn } from "./warnings.js";

export interface ChaikinOptions {
  /** How many times the corners are cut, from 0 to 10. Default: 5. */
  iterations?: number | undefined;
  /** How far along each edge the cut is made, from 0 to 1. Above 0.5 it becomes 1 − ratio. Default: 0.25. */
  ratio?: number | undefined;
  /** `"open"` (the default) keeps both ends. `"closed"` smooths a loop and repeats its first point. */
  mode?: "open" | "closed" | undefined;
}

export interface ChaikinResult {
  points: Position[];
  warnings: PlotWarning[];
}

export interface ChaikinSettings {
  iterations: number;
  ratio: number;
  mode: "open" | "closed";
}

export const chaikinOptions: Options<ChaikinSettings> = {
  iterations: numberOption(5, { min: 0, max: 10, integer: true }),
  ratio: numberOption(0.25, { min: 0, max: 1 }),
  mode: choiceOption(["open", "closed"], "open"),
};

/** How many points come from `count` at most. Each cut turns every corner into two. */
export function chaikinSize(count: number, { iterations, mode }: ChaikinSettings): number {
  if (count < 3) return count;
  return mode === "closed" ? count * 2 ** iterations + 1 : (count - 2) * 2 ** iterations + 2;
}

/** One round of Chaikin's corner cutting (1974), along one coordinate. */
function cutOnce(values: Float64Array, ratio: number, closed: boolean): Float64Array {
  const last = values.length - 1;
  const cut = new Float64Array(2 * values.length - (closed ? 0 : 2));
  for (let i = 0, at = 0; i <= last; i++) {
    if (!closed && (i === 0 || i === last)) cut[at++] = values[i];
    else {
      cut[at++] = (1 - ratio) * values[i] + ratio * values[i ? i - 1 : last];
      cut[at++] = (1 - ratio) * values[i] + ratio * values[i < last ? i + 1 : 0];
    }
  }
  return cut;
}

function backToStart(values: Float64Array): Float64Array {
  const loop = new Float64Array(values.length + 1);
  loop.set(values);
  loop[values.length] = values[0];
  return loop;
}

/** Cuts the corners of complete points. `index` is the corner that each new point came from. */
export function cutCorners(
  allX: ArrayLike<number>,
  allY: ArrayLike<number>,
  settings: ChaikinSettings,
  warn: Warn,
): Record<"x" | "y" | "index", Float64Array> {
  const ratio = Math.min(settings.ratio, 1 - settings.ratio);
  if (settings.ratio > 0.5) {
    warn(
      "ratio-flipped",
      1,
      () => `ratio ${settings.ratio} is above 0.5, so ${+ratio.toPrecision(12)} is used.`,
    );
  }
  let [x, y]: Float64Array[] = [new Float64Array(allX), new Float64Array(allY)];
  let index: Float64Array = x.map((_, i) => i);
  if (x.length < 3) {
    const message = (n: number): string => `Left ${plural(n, "group")} of fewer than 3 points unsmoothed.`;
    warn("too-few-points", x.length ? 1 : 0, message);
    return { x, y, index };
  }
  const closed = settings.mode === "closed";
  // A loop that already repeats its first point would otherwise keep a sharp corner there.
  if (closed && x[0] === x.at(-1) && y[0] === y.at(-1))
    [x, y, index] = [x, y, index].map((column) => column.subarray(0, -1));
  for (let round = 0; round < settings.iterations; round++) {
    [x, y, index] = [cutOnce(x, ratio, closed), cutOnce(y, ratio, closed), cutOnce(index, 0, closed)];
  }
  if (closed) [x, y, index] = [x, y, index].map(backToStart);
  return { x, y, index };
}

/** Smooths a path, in row order, by cutting its corners. */
export function statChaikin(points: readonly XY[], options?: ChaikinOptions): ChaikinResult {
  const settings = readExactOptions("Chaikin", chaikinOptions, options);
  const { warn, warnings } = tally("Chaikin");
  const [allX, allY] = completePairs("Chaikin", points, ["x", "y"], warn);
  checkPointLimit("Chaikin", chaikinSize(allX.length, settings));
  const { x, y } = cutCorners(allX, allY, settings, warn);
  return { points: Array.from(x, (value, i) => ({ x: value, y: y[i] })), warnings: warnings() };
}
