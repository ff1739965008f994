import { Fragment, type ReactElement, type ReactNode } from "react";
import {
  bandPath,
  choiceOption,
  curveOption,
  defineGeom,
  linePath,
  numberOption,
  pathGeom,
  roundPixel,
  type DrawContext,
  type Geom,
  type MarkStyle,
  type Series,
  type StrokeSettings,
} from "../extend.js";
import { AreaKey } from "./key.js";
import type { AreaSettings } from "./settings.js";

type Context = DrawContext<StrokeSettings & AreaSettings>;

/** More stops than this along a gradient add bytes but nothing to see. */
const MOST_STOPS = 200;

function fillOf({ fill, color }: MarkStyle): string {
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
  context: Context,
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

function gradient(
  id: string,
  axis: "x" | "y",
  from: number,
  to: number,
  stops: [offset: number, color: string, alpha: number][],
): ReactElement {
  const ends = { x1: 0, y1: 0, x2: 0, y2: 0, [`${axis}1`]: roundPixel(from), [`${axis}2`]: roundPixel(to) };
  return (
    <linearGradient id={id} gradientUnits="userSpaceOnUse" {...ends}>
      {stops.map(([offset, color, alpha], key) => (
        <stop key={key} offset={`${roundPixel(100 * offset)}%`} stopColor={color} stopOpacity={alpha} />
      ))}
    </linearGradient>
  );
}

/** Paints `d` with a fade that is `alphaFadeTo` at `zero`, and the series' own alpha `reach` pixels to either side. */
function drawFill(series: Series, d: string, zero: number, reach: number, context: Context): ReactElement {
  const { orientation: along, alphaFadeTo } = context.options;
  const across = along === "x" ? "y" : "x";
  const { alpha } = series.style(0);
  const step = Math.ceil(series.length / MOST_STOPS);
  const stops = Array.from({ length: series.varies ? series.length : 1 }, (_, i) => i)
    .filter((i) => (i % step === 0 || i === series.length - 1) && !Number.isNaN(series[along](i)))
    .map((i) => [roundPixel(series[along](i)), fillOf(series.style(i))] as const);
  const id = context.id(
    `area ${[across, roundPixel(zero), roundPixel(reach), alpha, alphaFadeTo, ...stops, ...Object.values(context.panel.box).map(roundPixel)]}`,
  );
  const fade = (color: string): ReactElement =>
    gradient(id, across, zero - reach, zero + reach, [
      [0, color, alpha],
      [0.5, color, alphaFadeTo],
      [1, color, alpha],
    ]);
  const [[from, first] = [0, "none"]] = stops;
  if (stops.every(([, color]) => color === first)) {
    return (
      <>
        {fade(first)}
        <path data-area="" d={d} fill={first === "none" ? first : `url(#${id})`} />
      </>
    );
  }
  // SVG has no gradient in two directions, so the colours go along the area and the fade becomes its mask.
  const [to] = stops[stops.length - 1];
  const { x, y, width, height } = context.panel.box;
  return (
    <>
      {fade("#fff")}
      {gradient(
        `${id}-colors`,
        along,
        from,
        to,
        stops.map(([at, color]) => [(at - from) / (to - from), color, 1]),
      )}
      <mask id={`${id}-mask`}>
        <rect
          x={roundPixel(x)}
          y={roundPixel(y)}
          width={roundPixel(width)}
          height={roundPixel(height)}
          fill={`url(#${id})`}
        />
      </mask>
      <path data-area="" d={d} fill={`url(#${id}-colors)`} mask={`url(#${id}-mask)`} />
    </>
  );
}

const OUTLINES = {
  upper: ["upper"],
  lower: ["lower"],
  both: ["upper", "lower"],
  full: ["full"],
  none: [],
} as const;

function drawAreas(context: Context): ReactNode {
  const { series: all, options, panel } = context;
  const across = options.orientation === "x" ? "y" : "x";
  const scale = panel[`${across}Scale`];
  // Where zero is out of view, or off a log scale, the area fades to the panel's edge instead.
  const [near, far] = [Math.min(...scale.range), Math.max(...scale.range)];
  const zero = Number.isNaN(scale(0)) ? scale.range[0] : Math.max(near, Math.min(far, scale(0)));
  const reaches = all.map((series) => {
    let reach = 0.01;
    for (let i = 0; i < series.length; i++) {
      const distance = Math.abs(series[across](i) - zero);
      if (distance > reach) reach = distance;
    }
    return reach;
  });
  const ofLayer =
    options.alphaScope === "layer"
      ? context.extent(across).map((end) => Math.abs(scale(end) - zero) || 0)
      : [];
  const farthest = [...reaches, ...ofLayer].reduce((a, b) => Math.max(a, b), 0);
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
        return (
          d && (
            <Fragment key={i}>
              {drawFill(series, d, zero, options.alphaScope === "group" ? reaches[i] : farthest, context)}
            </Fragment>
          )
        );
      })}
      {pathGeom.draw({ ...context, series: outlines })}
    </>
  );
}

export const areaFadeGeom: Geom<StrokeSettings & AreaSettings> = defineGeom({
  name: "areaFade",
  options: {
    ...pathGeom.options,
    alphaFadeTo: numberOption(0, { min: 0, max: 1 }),
    alphaScope: choiceOption(["global", "group", "layer"], "global"),
    curve: curveOption,
    outlineType: choiceOption(["upper", "lower", "both", "full", "none"], "upper"),
    orientation: choiceOption(["x", "y"], "x"),
  },
  aesthetics: [...pathGeom.aesthetics, "fill"],
  joins: "x",
  fromZero: true,
  flipped: ({ orientation }) => orientation === "y",
  keyGlyph: AreaKey,
  bleed: ({ lineWidth }) => lineWidth / 2,
  draw: drawAreas,
});
