import { bezierCommands } from "../bezier.js";
import { scaleCurve } from "../curve.js";
import { invalidProp } from "../error.js";
import { isFiniteNumber, numberOption, readExactOptions } from "../options.js";
import { pixelPair } from "../pixels.js";
import type { Position } from "../points.js";
import { tally, type PlotWarning } from "../warnings.js";
import { CHAIN, solveSpans } from "./spans.js";

export interface CatenaryPathOptions {
  /** Pixels along the curve. Default: twice the distance between the ends. Too short a chain is straight. */
  chainLength?: number | null | undefined;
  /** Pixels below the end that is lower on screen. Wins over `chainLength`. */
  sag?: number | null | undefined;
  /** Told if the chain is too short, or if both `sag` and `chainLength` are given. */
  onWarning?: ((warning: PlotWarning) => void) | undefined;
}

const NAME = "catenaryPath";

/** The SVG path of a chain that hangs down the screen between two pixel positions, in either direction. */
export function catenaryPath(from: Position, to: Position, options?: CatenaryPathOptions): string {
  for (const [name, end] of Object.entries({ from, to })) {
    if (!isFiniteNumber(end?.x) || !isFiniteNumber(end.y)) {
      throw invalidProp(NAME, name, end, "{ x, y } with finite numbers");
    }
  }
  const pixels = numberOption(undefined, { min: 0 });
  const { onWarning, ...given } = options ?? {};
  const { chainLength, sag } = readExactOptions(NAME, { chainLength: pixels, sag: pixels }, given);
  const { warn, warnings } = tally(NAME);
  const lists = { chainLength: [chainLength ?? null], sag: [sag ?? null] };
  // Pixel y grows down the screen.
  const [chain] = solveSpans([from.x, to.x], [from.y, to.y], CHAIN, lists, 1, warn);
  for (const warning of warnings()) onWarning?.(warning);
  const rest = chain
    ? bezierCommands(from.x, from.y, to.x, to.y, scaleCurve(chain, -1))
    : `L${pixelPair(to.x, to.y)}`;
  return `M${pixelPair(from.x, from.y)}${rest}`;
}
