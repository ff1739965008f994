import type { ReactElement } from "react";
import { lifeline } from "../core/lexis.js";
import { booleanOption, colorOption, defineGeom, defineStat, pointGeom, segmentGeom } from "./extend.js";
import type {
  KeyGlyphProps,
  LayerDefinition,
  Options,
  Series,
  StrokeProps,
  StrokeSettings,
} from "./extend.js";

export interface LexisProps extends StrokeProps {
  /** Whether a dotted line crosses the gaps between spells. Default: true. */
  gapFiller?: boolean | undefined;
  /** Whether each lifeline ends in a point. Default: true. */
  pointShow?: boolean | undefined;
  /** The colour of that point. Default: the line's. */
  pointColor?: string | undefined;
}

interface EndSettings {
  gapFiller: boolean;
  pointShow: boolean;
  pointColor: string | undefined;
}

const lexisStat = defineStat({
  name: "lexis",
  requires: ["x", "xEnd"],
  variables: ["type"],
  levels: () => ["solid", "dotted"],
  size: ({ x }) => 2 * x.length - 1,
  compute({ x, xEnd = x, rows }, _, context) {
    // Time passes in data units, however the axis is stretched.
    const stretched = context.x.type === "log" || context.x.type === "sqrt";
    const [toValue, toScale] = stretched ? [context.x.toValue, context.x.toScale] : [Number, Number];
    const { segments, index } = lifeline(x.map(toValue), xEnd.map(toValue), rows, context.warn);
    return {
      x: segments.map((segment) => toScale(segment.x)),
      xEnd: segments.map((segment) => toScale(segment.xEnd)),
      y: segments.map((segment) => context.y.toScale(segment.y)),
      yEnd: segments.map((segment) => context.y.toScale(segment.yEnd)),
      index,
      isRow: segments.map((segment) => Number(segment.type === "solid")),
      variables: { type: segments.map((segment) => segment.type) },
    };
  },
});

function LexisKey({
  style: { color, fill, alpha, lineWidth, size },
  width,
  height,
}: KeyGlyphProps): ReactElement {
  const radius = Math.min(size, height / 4);
  const [x, y] = [width - radius - 4, radius + 2];
  return (
    <g opacity={alpha}>
      <line x1={4} y1={height - 2} x2={x} y2={y} stroke={color} strokeWidth={lineWidth} />
      <circle cx={x} cy={y} r={radius} fill={fill ?? color} />
    </g>
  );
}

const END_OPTIONS: Options<EndSettings> = {
  gapFiller: booleanOption(true),
  pointShow: booleanOption(true),
  pointColor: colorOption,
};

const lexisGeom = defineGeom<StrokeSettings & EndSettings>({
  name: "lexis",
  options: { ...segmentGeom.options, ...END_OPTIONS },
  aesthetics: [...segmentGeom.aesthetics, ...pointGeom.aesthetics],
  requires: segmentGeom.requires,
  keyGlyph: LexisKey,
  bleed: (largest, options) =>
    Math.max(segmentGeom.bleed?.(largest, options) ?? 0, pointGeom.bleed?.(largest, options) ?? 0),
  draw(context) {
    const { gapFiller, pointShow, pointColor } = context.options;
    const lines = context.series.map((series): Series => {
      const isGap = (i: number): boolean => series.value("type", i) === "dotted";
      return {
        ...series,
        x: (i) => (isGap(i) && !gapFiller ? NaN : series.x(i)),
        style: (i) =>
          isGap(i) && context.given.lineType !== "type"
            ? { ...series.style(i), lineType: "dotted" }
            : series.style(i),
      };
    });
    const ends = context.series.map((series): Series => {
      const last = series.length - 1;
      return {
        ...series,
        length: Math.min(1, series.length),
        x: () => series.xEnd(last),
        y: () => series.yEnd(last),
        style: () => ({ ...series.style(last), ...(pointColor && { color: pointColor }) }),
        attributes: () => undefined,
      };
    });
    return (
      <>
        {segmentGeom.draw({ ...context, series: lines })}
        {pointShow && pointGeom.draw({ ...context, series: ends })}
      </>
    );
  },
});

export const lexisLayer: LayerDefinition = {
  name: "Lexis",
  stat: lexisStat,
  geom: lexisGeom,
};
