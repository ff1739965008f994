import { type ReactElement, type ReactNode } from "react";
import {
  dimming,
  choiceOption,
  defineGeom,
  numberOption,
  roundPixel,
  type DrawContext,
  type Geom,
  type Series,
  type StrokeSettings,
} from "../extend.js";
import { AREA_GEOM, drawAreas, fillOf, zeroOf } from "./areas.js";
import { AreaKey } from "./key.js";
import type { AreaSettings } from "./settings.js";

type Context = DrawContext<StrokeSettings & AreaSettings>;

/** More stops than this along a gradient add bytes but nothing to see. */
const MOST_STOPS = 200;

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
export function drawFill(
  series: Series,
  d: string,
  zero: number,
  reach: number,
  context: Context,
): ReactElement {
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
        <path
          data-area=""
          d={d}
          fill={first === "none" ? first : `url(#${id})`}
          {...dimming(series.style(0))}
        />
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
      <path
        data-area=""
        d={d}
        fill={`url(#${id}-colors)`}
        mask={`url(#${id}-mask)`}
        {...dimming(series.style(0))}
      />
    </>
  );
}

function drawFadingAreas(context: Context): ReactNode {
  const { series: all, options, panel } = context;
  const across = options.orientation === "x" ? "y" : "x";
  const scale = panel[`${across}Scale`];
  const zero = zeroOf(context);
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

  return drawAreas(context, (series, d, group) =>
    drawFill(series, d, zero, options.alphaScope === "group" ? reaches[group] : farthest, context),
  );
}

export const areaFadeGeom: Geom<StrokeSettings & AreaSettings> = defineGeom<StrokeSettings & AreaSettings>({
  ...AREA_GEOM,
  name: "areaFade",
  options: {
    ...AREA_GEOM.options,
    alphaFadeTo: numberOption(0, { min: 0, max: 1 }),
    alphaScope: choiceOption(["global", "group", "layer"], "global"),
  },
  keyGlyph: AreaKey,
  draw: drawFadingAreas,
});
