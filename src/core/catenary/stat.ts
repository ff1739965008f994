import { readExactOptions, type Options } from "../options.js";
import { completePairs, type Position, type XY } from "../points.js";
import { tally, type PlotWarning } from "../warnings.js";
import type { Chain } from "./solver.js";
import { ARCH, CHAIN, solveSpans, sortPosts, spanOption } from "./spans.js";
import type { SpanKind, SpanList, SpanValues } from "./spans.js";

export interface CatenaryOptions {
  /** Length along the curve, for all spans or for each. Default: twice the distance between a span's ends. */
  chainLength?: SpanValues | undefined;
  /** Drop below a span's lower end, for all spans or for each. Wins over `chainLength`. */
  sag?: SpanValues | undefined;
}

export interface ArchOptions {
  /** Length along the curve, for all spans or for each. Default: twice the distance between a span's ends. */
  archLength?: SpanValues | undefined;
  /** Rise above a span's higher end, for all spans or for each. Wins over `archLength`. */
  archHeight?: SpanValues | undefined;
}

/** The curve between two successive points. */
export interface Span {
  from: Position;
  to: Position;
  /** Length along the curve. */
  length: number;
  yMin: number;
  yMax: number;
  /** The curve's y. An x beyond the span gives the nearer end's y; a vertical span gives `from.y`. */
  yAt: (x: number) => number;
}

export interface SpansResult {
  spans: Span[];
  warnings: PlotWarning[];
}

export function spanOptions<Name extends string>(kind: SpanKind<Name>): Options<Record<Name, SpanList>> {
  // Computed keys widen to `string`.
  return { [kind.length]: spanOption, [kind.sag]: spanOption } as Options<Record<Name, SpanList>>;
}

function span(from: Position, to: Position, chain: Chain | null, direction: number): Span {
  const low = Math.min(from.y, to.y);
  const high = Math.max(from.y, to.y);
  const sag = chain?.sag ?? 0;
  return {
    from,
    to,
    length: chain?.length ?? Math.hypot(to.x - from.x, to.y - from.y),
    yMin: direction < 0 ? low - sag : low,
    yMax: direction < 0 ? high : high + sag,
    yAt(x) {
      if (x <= from.x) return from.y;
      if (x >= to.x) return to.y;
      const t = (x - from.x) / (to.x - from.x);
      if (!chain) return from.y + (to.y - from.y) * t;
      return direction < 0 ? low + chain.height(t) : high - chain.height(t);
    },
  };
}

function statSpans(kind: SpanKind, points: readonly XY[], given: object | undefined): SpansResult {
  const options = readExactOptions(kind.layer, spanOptions(kind), given);
  const { warn, warnings } = tally(kind.layer);
  const [allX, allY] = completePairs(kind.layer, points, ["x", "y"], warn);
  const posts = sortPosts(allX, allY, warn);
  const [x, y] = [allX, allY].map((column) => posts.map((i) => column[i]));
  const spans = solveSpans(x, y, kind, options, kind.direction, warn).map((chain, i) =>
    span({ x: x[i], y: y[i] }, { x: x[i + 1], y: y[i + 1] }, chain, kind.direction),
  );
  return { spans, warnings: warnings() };
}

/** Hangs a chain between successive points, sorted by x. */
export function statCatenary(points: readonly XY[], options?: CatenaryOptions): SpansResult {
  return statSpans(CHAIN, points, options);
}

/** Stands an arch, the mirror image of a hanging chain, between successive points, sorted by x. */
export function statArch(points: readonly XY[], options?: ArchOptions): SpansResult {
  return statSpans(ARCH, points, options);
}
