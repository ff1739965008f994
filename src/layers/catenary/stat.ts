import {
  ARCH,
  CHAIN,
  solveSpans,
  sortPosts,
  type SpanKind,
  type SpanList,
} from "../../core/catenary/spans.js";
import { spanOptions } from "../../core/catenary/stat.js";
import { scaleCurve } from "../../core/curve.js";
import { choiceOption, type Options } from "../../core/options.js";
import { gather } from "../../core/order.js";
import type { PixelCurves, Stat } from "../../grammar/definitions/stat.js";

/** Where a chain or an arch is solved. */
export interface SpaceProps {
  /** `"screen"` makes the curve a true catenary in pixels, with lengths and sag in pixels. Default: `"data"`. */
  space?: "data" | "screen" | undefined;
}

type SpanSettings<Name extends string> = Record<Name, SpanList> & { space: "data" | "screen" };

function spanStat<Name extends string>(name: string, kind: SpanKind<Name>): Stat<SpanSettings<Name>> {
  return {
    name,
    // TypeScript does not spread one generic mapped type into another.
    options: { ...spanOptions(kind), space: choiceOption(["data", "screen"], "data") } as Options<
      SpanSettings<Name>
    >,
    compute(points, options, context) {
      const index = sortPosts(points.x, points.y, context.warn);
      const [x, y] = [gather(points.x, index), gather(points.y, index)];
      const onScreen = options.space === "screen";
      // Gravity points down the screen, where both pixels and a reversed scale count upward.
      const direction = onScreen || context.y.reverse ? -kind.direction : kind.direction;
      const solve: PixelCurves = (x, y, warn) =>
        solveSpans(x, y, kind, options, direction, warn).map((chain) =>
          chain && direction > 0 ? scaleCurve(chain, -1) : chain,
        );
      return { x, y, index, isRow: true, curves: onScreen ? solve : solve(x, y, context.warn) };
    },
  };
}

export const catenaryStat: Stat = /* @__PURE__ */ spanStat("catenary", CHAIN);
export const archStat: Stat = /* @__PURE__ */ spanStat("arch", ARCH);
