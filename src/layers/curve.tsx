import type { ReactElement, ReactNode } from "react";
import { bowBetween, type Bow } from "../core/bow.js";
import { numberOption } from "../core/options.js";
import { pixelPair, roundPixel } from "../core/pixels.js";
import type { Position } from "../core/points.js";
import { drawArrows, type Tip } from "../draw/geoms/arrows.js";
import { Batches, DENSE } from "../draw/geoms/batch.js";
import { alphaAt, FADE_OPTIONS, type FadeSettings } from "../draw/geoms/fade.js";
import { segmentGeom } from "../draw/geoms/segment.js";
import { STROKE_OPTIONS, strokeAttributes, strokeKey, type StrokeSettings } from "../draw/geoms/stroke.js";
import type { MarkStyle } from "../grammar/aesthetics.js";
import type { DrawContext, Geom } from "../grammar/definitions/geom.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";
import type { Box } from "../grammar/definitions/panel.js";
import { isInside } from "../layout/panels/boxes.js";
import { boxBetween } from "./filled/boxes.js";
import type { SegmentProps } from "./lines.js";

/** The props of `<Curve>`. `CurveProps` is the `curve` prop of lines and areas. */
export interface CurveLayerProps extends SegmentProps {
  /** From −1 to 1: 0 is straight, and 1 a half circle. A positive one bows to the right of its way. Default: 0.5. */
  curvature?: number | undefined;
}

type Settings = StrokeSettings & FadeSettings & { curvature: number };
type Context = DrawContext<Settings>;

/** The places along a bow at which a fade has its stops. Very many bows fade in as many steps, and share elements. */
const SHARES = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((k) => k / 8);

function bowsOf({ series: all, options }: Context): { bow: Bow; style: MarkStyle }[] {
  const bows = [];
  for (const { length, x, y, xEnd, yEnd, style } of all) {
    for (let i = 0; i < length; i++) {
      const bow = bowBetween({ x: x(i), y: y(i) }, { x: xEnd(i), y: yEnd(i) }, options.curvature);
      if (!Number.isNaN(bow.length)) bows.push({ bow, style: style(i) });
    }
  }
  return bows;
}

/** Path data for a bow from the first of some `shares` to the last. */
function pathThrough(bow: Bow, shares: readonly number[]): string {
  const write = ({ x, y }: Position): string => pixelPair(x, y);
  const cubics = shares.slice(1).map((to, k) => `C${bow.cubic(shares[k], to).map(write).join(" ")}`);
  return `M${write(bow.at(shares[0]))}${cubics.join("")}`;
}

function fadedAt(share: number, style: MarkStyle, options: Settings): MarkStyle {
  return options.fade ? { ...style, alpha: roundPixel(alphaAt(share, style.alpha, options)) } : style;
}

/** A gradient along the chord, whose stops are where even steps along the bow fall on that. */
function gradientOf(
  bow: Bow,
  style: MarkStyle,
  { options, id }: Context,
): { name: string; element: ReactElement } {
  const [start, end] = [bow.at(0), bow.at(1)];
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const stops = SHARES.map((share) => {
    const { x, y } = bow.at(share);
    const offset = ((x - start.x) * dx + (y - start.y) * dy) / (dx * dx + dy * dy) || 0;
    return [`${roundPixel(100 * offset)}%`, fadedAt(share, style, options).alpha] as const;
  });
  const [x1, y1, x2, y2] = [start.x, start.y, end.x, end.y].map(roundPixel);
  const name = id(`bow ${[style.color, stops, x1, y1, x2, y2]}`);
  const element = (
    <linearGradient key={name} id={name} gradientUnits="userSpaceOnUse" {...{ x1, y1, x2, y2 }}>
      {stops.map(([offset, alpha], key) => (
        <stop key={key} offset={offset} stopColor={style.color} stopOpacity={alpha} />
      ))}
    </linearGradient>
  );
  return { name, element };
}

/** A head is aimed along the stretch of the bow that it covers. Along the tangent, it would look askew. */
function tipsOf(bow: Bow, style: MarkStyle, options: Settings): Tip[] {
  const covered = Math.min(0.5, (options.arrow?.length ?? 0) / bow.length);
  return (["first", "last"] as const).map((end, share) => {
    const [tip, tail] = [bow.at(share), bow.at(Math.abs(share - covered))];
    return { end, ...tip, dx: tail.x - tip.x, dy: tail.y - tip.y, style: fadedAt(share, style, options) };
  });
}

function drawMerged(bows: ReturnType<typeof bowsOf>, options: Settings): ReactNode {
  const batches = new Batches<MarkStyle>();
  const stretches = options.fade ? SHARES.slice(1).map((to, k) => [SHARES[k], to]) : [[0, 0.5, 1]];
  for (const { bow, style } of bows) {
    for (const shares of stretches) {
      const look = fadedAt((shares[0] + shares[1]) / 2, style, options);
      batches.of(strokeKey(look), look).push(pathThrough(bow, shares));
    }
  }
  return batches.map((d, style, key) => (
    <path key={key} data-curve="" d={d} {...strokeAttributes(style, options)} />
  ));
}

function drawCurves(context: Context): ReactNode {
  const { options } = context;
  const bows = bowsOf(context);
  const gradients = new Map<string, ReactElement>();
  const drawOne = ({ bow, style }: (typeof bows)[number], key: number): ReactElement => {
    const gradient = options.fade && gradientOf(bow, style, context);
    if (gradient) gradients.set(gradient.name, gradient.element);
    const paint = gradient && { stroke: `url(#${gradient.name})`, strokeOpacity: undefined };
    return (
      <path
        key={key}
        data-curve=""
        d={pathThrough(bow, [0, 0.5, 1])}
        {...strokeAttributes(style, options)}
        {...paint}
      />
    );
  };
  const paths = context.dense || bows.length > DENSE ? drawMerged(bows, options) : bows.map(drawOne);
  return (
    <>
      {[...gradients.values()]}
      {paths}
      {options.arrow &&
        drawArrows(
          bows.flatMap(({ bow, style }) => tipsOf(bow, style, options)),
          options,
        )}
    </>
  );
}

/** One box around all bows whose ends are in view, so that none is cut off at the panel's edge. */
function reachOfCurves(context: Context): Box[] {
  const isInView = ({ x, y }: Position): boolean => isInside(context.panel.box, x, y);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { bow } of bowsOf(context)) {
    if (!isInView(bow.at(0)) || !isInView(bow.at(1))) continue;
    for (const { x, y } of SHARES.map(bow.at)) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
  }
  // Between the places that are looked at, a bow goes up to 2% further.
  const slack = 0.02 * Math.max(right - left, bottom - top);
  return left <= right ? [boxBetween(left - slack, top - slack, right + slack, bottom + slack)] : [];
}

const curveGeom: Geom<Settings> = {
  ...segmentGeom,
  name: "curve",
  options: { ...STROKE_OPTIONS, ...FADE_OPTIONS, curvature: numberOption(0.5, { min: -1, max: 1 }) },
  reach: reachOfCurves,
  draw: drawCurves,
};

export const curveLayer: LayerDefinition = { name: "Curve", geom: curveGeom };
