import { Fragment, type ReactNode } from "react";
import {
  bandPath,
  choiceOption,
  curveOption,
  linePath,
  pathGeom,
  type DrawContext,
  type MarkStyle,
  type Series,
  type StrokeSettings,
} from "../extend.js";
import type { AreaShape } from "./settings.js";

// The shapes and outlines of areas, however they are filled.

export type AreaContext = DrawContext<StrokeSettings & AreaShape>;

export function fillOf({ fill, color }: MarkStyle): string {
  return fill ?? color;
}

/** The unbroken stretches of a series, each as its first index and its length. */
function stretchesOf(
  { length, x, y }: Series,
  breaksAt?: (i: number) => boolean,
): [start: number, count: number][] {
  const stretches: [number, number][] = [];
  for (let i = 0, start = 0; i <= length; i++) {
    const present = i < length && !Number.isNaN(x(i) + y(i));
    if (present && !(i > start && breaksAt?.(i))) continue;
    if (i > start) stretches.push([start, i - start]);
    start = present ? i : i + 1;
  }
  return stretches;
}

/** A stretch's edges. `full` goes out along the top, back along the base, and closes; `start` and `end` are its sides. */
function edgesOf(
  series: Series,
  [start, count]: [number, number],
  zero: number,
  context: AreaContext,
): Record<"upper" | "lower" | "full" | "start" | "end", Series> {
  const flipped = context.options.orientation === "y";
  const baseAt = (i: number): number => (Number.isNaN(series.base(i)) ? zero : series.base(i));
  const edge = (length: number, indexAt: (k: number) => number, onBase: (k: number) => boolean): Series => ({
    ...series,
    length,
    x: (k) => (flipped && onBase(k) ? baseAt : series.x)(start + indexAt(k)),
    y: (k) => (!flipped && onBase(k) ? baseAt : series.y)(start + indexAt(k)),
    style(k) {
      const style = series.style(start + indexAt(k));
      return { ...style, alpha: 1, color: "color" in context.given ? style.color : fillOf(style) };
    },
  });
  return {
    upper: edge(
      count,
      (k) => k,
      () => false,
    ),
    lower: edge(
      count,
      (k) => k,
      () => true,
    ),
    start: edge(2, () => 0, Boolean),
    end: edge(2, () => count - 1, Boolean),
    full: edge(
      2 * count + 1,
      (k) => (k < count ? k : Math.max(0, 2 * count - 1 - k)),
      (k) => k >= count && k < 2 * count,
    ),
  };
}

const OUTLINES = {
  upper: ["upper"],
  lower: ["lower"],
  both: ["upper", "lower"],
  full: ["full"],
  none: [],
} as const;

/** The pixel that areas start at. Where zero is out of view, or off a log scale, it is the panel's edge. */
export function zeroOf({ options, panel }: AreaContext): number {
  const scale = options.orientation === "x" ? panel.yScale : panel.xScale;
  const [near, far] = [Math.min(...scale.range), Math.max(...scale.range)];
  return Number.isNaN(scale(0)) ? scale.range[0] : Math.max(near, Math.min(far, scale(0)));
}

/** `fill` paints the path data of one group. */
export function drawAreas(
  context: AreaContext,
  fill: (series: Series, d: string, group: number) => ReactNode,
): ReactNode {
  const { series: all, options, panel } = context;
  const across = options.orientation === "x" ? "y" : "x";
  const zero = zeroOf(context);
  // A curve runs one way, and cannot be led round a whole outline.
  const isStraight = options.curve === "linear";
  const sides =
    options.outlineType === "full" && !isStraight
      ? (["upper", "lower", "start", "end"] as const)
      : OUTLINES[options.outlineType];
  const edges = all.map((series) =>
    stretchesOf(series).map((stretch) => edgesOf(series, stretch, zero, context)),
  );
  const outlines = all.flatMap((series) => {
    // Where a group changes sign it leaps to the other stack, with no area between to outline.
    const isFlat = (i: number): boolean => Math.abs(series[across](i) - series.base(i)) < 0.01;
    const leaps = (i: number): boolean =>
      isFlat(i) &&
      isFlat(i - 1) &&
      Math.abs(series.base(i) - series.base(i - 1)) > 1 &&
      Math.abs(series[options.orientation](i) - series[options.orientation](i - 1)) < 0.01;
    return stretchesOf(series, leaps).flatMap((stretch) =>
      sides.map((name) => edgesOf(series, stretch, zero, context)[name]),
    );
  });
  return (
    <>
      {all.map((series, i) => {
        const d = edges[i]
          .map(({ full, upper, lower }) =>
            isStraight
              ? `${linePath(full, panel.box, options)}Z`
              : bandPath(upper, lower, panel.box, options),
          )
          .join("");
        return d && <Fragment key={i}>{fill(series, d, i)}</Fragment>;
      })}
      {pathGeom.draw({ ...context, series: outlines })}
    </>
  );
}

/** All of an area's geom but its name and its fill. */
export const AREA_GEOM = {
  options: {
    ...pathGeom.options,
    curve: curveOption,
    outlineType: choiceOption(["upper", "lower", "both", "full", "none"], "upper"),
    orientation: choiceOption(["x", "y"], "x"),
  },
  aesthetics: [...pathGeom.aesthetics, "fill"],
  joins: "x",
  fromZero: true,
  flipped: ({ orientation }: AreaShape) => orientation === "y",
  bleed: ({ lineWidth }: MarkStyle) => lineWidth / 2,
} as const;
