import type { ReactElement, ReactNode } from "react";
import {
  dimming,
  colorOption,
  defineGeom,
  keyGlyphs,
  numberOption,
  pointGeom,
  roundPixel,
} from "./extend.js";
import type { DrawContext, KeyGlyphProps, LayerDefinition, MarkStyle, Series } from "./extend.js";

export interface PointGlowProps {
  /** The glow's opacity at its centre, from 0 to 1. Default: 0.5. */
  glowAlpha?: number | undefined;
  /** The glow's colour. Default: the point's. */
  glowColor?: string | undefined;
  /** The glow's radius in pixels. Default: three times the point's. */
  glowSize?: number | undefined;
}

interface GlowSettings {
  glowAlpha: number;
  glowColor: string | undefined;
  glowSize: number | undefined;
}

/** Past this many points a gradient each is too slow to paint, and discs of these shares of the radius stand in. */
const MOST_GRADIENTS = 5000;
const DISCS = [0.85, 0.5];

function radiusOf({ size }: MarkStyle, { glowSize }: GlowSettings): number {
  return glowSize ?? 3 * size;
}

function colorOf({ color, fill }: MarkStyle, { glowColor }: GlowSettings): string {
  return glowColor ?? (fill && fill !== "none" ? fill : color);
}

function drawDiscs(context: DrawContext<GlowSettings>): ReactNode {
  const { options } = context;
  const discs = context.series.flatMap((series) =>
    DISCS.map((share): Series => ({
      ...series,
      attributes: () => undefined,
      style(i) {
        const style = series.style(i);
        const disc = {
          shape: "circle",
          fill: undefined,
          strokeWidth: 0,
          size: share * radiusOf(style, options),
        } as const;
        return {
          ...style,
          ...disc,
          color: colorOf(style, options),
          alpha: (style.alpha * options.glowAlpha) / (DISCS.length + 1),
        };
      },
    })),
  );
  return <g data-glow="">{pointGeom.draw({ ...context, series: discs })}</g>;
}

function drawGlows({ series: all, options, id }: DrawContext<GlowSettings>): ReactNode {
  const gradients = new Map<string, string>();
  const glows = all.flatMap((series, group) =>
    Array.from({ length: series.length }, (_, i) => {
      const [x, y, style] = [series.x(i), series.y(i), series.style(i)];
      if (Number.isNaN(x + y)) return null;
      const color = colorOf(style, options);
      const gradient = gradients.get(color) ?? id(`glow ${color} ${options.glowAlpha}`);
      gradients.set(color, gradient);
      const circle = { cx: roundPixel(x), cy: roundPixel(y), r: roundPixel(radiusOf(style, options)) };
      return (
        <circle
          key={`${group} ${i}`}
          data-glow=""
          {...circle}
          fill={`url(#${gradient})`}
          opacity={style.alpha < 1 ? style.alpha : undefined}
          {...dimming(style, style.alpha)}
        />
      );
    }),
  );
  return (
    <>
      {Array.from(gradients, ([color, gradient]) => (
        <radialGradient key={gradient} id={gradient}>
          <stop offset={0} stopColor={color} stopOpacity={options.glowAlpha} />
          <stop offset={1} stopColor={color} stopOpacity={0} />
        </radialGradient>
      ))}
      {glows}
    </>
  );
}

function GlowKey({ style, options, width, height }: KeyGlyphProps<GlowSettings>): ReactElement {
  const settings = { glowAlpha: 0.5, glowColor: undefined, glowSize: undefined, ...options };
  const radius = Math.min(radiusOf(style, settings), height / 2 / DISCS[0]);
  return (
    <>
      <g
        fill={colorOf(style, settings)}
        fillOpacity={roundPixel((style.alpha * settings.glowAlpha) / (DISCS.length + 1))}
      >
        {DISCS.map((share) => (
          <circle key={share} cx={width / 2} cy={height / 2} r={roundPixel(radius * share)} />
        ))}
      </g>
      {keyGlyphs.point({ style, width, height })}
    </>
  );
}

const pointGlowGeom = defineGeom<GlowSettings>({
  name: "pointGlow",
  options: {
    glowAlpha: numberOption(0.5, { min: 0, max: 1 }),
    glowColor: colorOption,
    glowSize: numberOption(undefined, { min: 0, max: 10_000 }),
  },
  aesthetics: pointGeom.aesthetics,
  keyGlyph: GlowKey,
  bleed: (largest, options) => Math.max(radiusOf(largest, options), pointGeom.bleed?.(largest, options) ?? 0),
  draw: (context) => (
    <>
      {context.dense || context.series.reduce((count, { length }) => count + length, 0) > MOST_GRADIENTS
        ? drawDiscs(context)
        : drawGlows(context)}
      {pointGeom.draw(context)}
    </>
  ),
});

export const pointGlowLayer: LayerDefinition = {
  name: "PointGlow",
  geom: pointGlowGeom,
};
