import type { ReactElement } from "react";
import { lifeline } from "../core/lexis.js";
import {
  booleanOption,
  colorOption,
  defineGeom,
  defineStat,
  keyGlyphs,
  pointGeom,
  roundPixel,
  segmentGeom,
} from "./extend.js";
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
  style,
  options,
  width,
  height,
}: KeyGlyphProps<StrokeSettings & EndSettings>): ReactElement {
  const size = Math.min(style.size, height / 4);
  const [x, y] = [roundPixel(width - size - 4), roundPixel(size + 2)];
  const [dx, dy] = [x - 4, y - (height - 2)];
  const turn = `translate(4,${height - 2}) rotate(${roundPixel((Math.atan2(dy, dx) * 180) / Math.PI)})`;
  const end = { ...style, size, color: options?.pointColor ?? style.color };
  return (
    <>
      <g transform={turn}>
        {keyGlyphs.path({
          style,
          options: { lineEnd: options?.lineEnd },
          width: Math.hypot(dx, dy),
          height: 0,
        })}
      </g>
      {options?.pointShow !== false && keyGlyphs.point({ style: end, width: 2 * x, height: 2 * y })}
    </>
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
