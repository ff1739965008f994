/*
 * A child that reads its panel may make layers from it, and those may move the scales, which changes the panel.
 * Such children are first shown the scales without their layers, and then each new result, until it stays the
 * same. If it never does, that is a feedback loop, and the scales cover the layers as they were first made.
 */
import type { PlotWarning } from "../core/warnings.js";
import { AXES } from "../grammar/aesthetics.js";
import { sameValue } from "../grammar/memo/same.js";
import type { Figure } from "../layout/figure.js";
import { sameScales } from "../layout/sameScales.js";
import type { Compose } from "./compose.js";
import type { SlottedElement } from "./listing.js";

/**
 * How often the scales may move before it counts as a loop. A rule at the middle of the domain halves its error
 * with each move, so it may need many; but React gives up after 50 updates, and a warning can cause a second search.
 */
export const MOST_MOVES = 18;
/** A move that widens a domain is what a loop looks like, and counts as this many. */
const WIDENING = 6;

/** The count of moves after the one from `before` to `after`. It never skips the last two. */
export function countMove(moves: number, before: Figure, after: Figure): number {
  const widens = AXES.some((axis) => {
    const [was, is] = [before, after].map(({ panels }) => panels[0][axis].view);
    return is.low < was.low || is.high > was.high;
  });
  return Math.max(moves + 1, Math.min(moves + (moves && widens ? WIDENING : 1), MOST_MOVES - 1));
}

/** `before` and `after` are the figures on both sides of the last move. */
export function loopWarning(before: Figure, after: Figure): PlotWarning {
  const moved = after.model.layers.find(
    ({ extents }, i) => !sameValue(extents, before.model.layers[i]?.extents),
  );
  return {
    code: "feedback-loop",
    layer: moved?.spec.name ?? "Plot",
    message:
      "A layer moves whenever the scales do, and so moves them again. The scales cover it only where it first stood. " +
      "Draw plain SVG at the panel's edge, or give the scale a domain.",
  };
}

/** How far the search has come, where all children can be asked within one render. */
export interface Round {
  /** The layers of the figure to show next; or, if `done`, those to draw. */
  elements: readonly SlottedElement[];
  /** The layers as they were first made. */
  first?: readonly SlottedElement[];
  moves: number;
  done?: boolean;
  loop?: PlotWarning;
}

/** `found` are all the layers after showing `round` to the children, of which the slots in `readers` looked. */
export function nextRound(
  compose: Compose,
  round: Round,
  found: readonly SlottedElement[],
  readers: ReadonlySet<number>,
): Round {
  const { elements, moves, first = found } = round;
  if (!readers.size) return { elements: found, moves, done: true };
  const independent = found.filter(({ slot }) => !readers.has(slot));
  if (!moves && independent.length > elements.length) return { elements: independent, moves };
  const [before, after] = [compose(elements, true), compose(found, true)];
  if (sameScales(before, after)) return { elements: found, moves, done: true };
  return moves < MOST_MOVES
    ? { elements: found, first, moves: countMove(moves, before, after) }
    : { elements: first, moves, done: true, loop: loopWarning(before, after) };
}
