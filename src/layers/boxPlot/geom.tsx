import { Fragment, type ReactElement, type ReactNode, type SVGAttributes } from "react";
import { everyOption, type Period } from "../../bins/edges.js";
import { choiceOption } from "../../core/options.js";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { Dots } from "../../draw/geoms/densePoints.js";
import { drawPoints } from "../../draw/geoms/point.js";
import { outerRadius } from "../../draw/geoms/shapes.js";
import { dimming, strokeAttributes } from "../../draw/geoms/stroke.js";
import type { Axis, MarkStyle } from "../../grammar/aesthetics.js";
import type { DrawContext, Geom, KeyGlyphProps, Series } from "../../grammar/definitions/geom.js";
import { mergeShapes, roundCorners, touches } from "../filled/boxes.js";
import { FILLED_AESTHETICS, insideOf } from "../filled/paint.js";
import { pickSeries } from "../filled/pickSeries.js";
import { quartileBoxes, shapeOf, stretchOf, type BoxContext, type BoxShape } from "./shape.js";

type Given = DrawContext["given"] | undefined;

/** Past this many in a panel, boxes that look alike share their elements. */
const DENSE = 1000;
const OUTLIER = { "data-outlier": "" };

/** The lines take the fill's colour, unless they have one of their own. `alpha` is for the inside alone. */
function lineStyleOf(style: MarkStyle, given: Given = {}): MarkStyle {
  const color = "color" in given || style.fill === "none" ? style.color : insideOf(style);
  return { ...style, color, alpha: 1 };
}

function insidePaint(style: MarkStyle): SVGAttributes<SVGElement> {
  return { fill: insideOf(style), fillOpacity: style.alpha < 1 ? style.alpha : undefined };
}

function drawBox(shape: BoxShape, style: MarkStyle, along: Axis, given: Given, isData = true): ReactElement {
  const { from, middle, to, low, q1, median, q3, high } = shape;
  const line = lineStyleOf(style, given);
  const at = (place: number, value: number): string =>
    along === "x" ? pixelPair(place, value) : pixelPair(value, place);
  const named = (name: string): object | false => isData && { [`data-${name}`]: "" };
  return (
    <>
      <path
        {...named("whisker")}
        d={`M${at(middle, q1)}L${at(middle, low)}M${at(middle, q3)}L${at(middle, high)}`}
        {...strokeAttributes(line)}
      />
      <rect
        {...named("box")}
        {...roundCorners(stretchOf(shape, q1, q3, along))}
        {...strokeAttributes(line)}
        {...insidePaint(style)}
      />
      <path
        {...named("median")}
        d={`M${at(from, median)}L${at(to, median)}`}
        {...strokeAttributes({ ...line, lineType: "solid", lineWidth: roundPixel(2 * line.lineWidth) })}
      />
    </>
  );
}

interface Sorted {
  series: Series;
  boxes: { i: number; shape: BoxShape }[];
  outliers: number[];
}

function sortPoints(series: Series, context: BoxContext): Sorted {
  const sorted: Sorted = { series, boxes: [], outliers: [] };
  for (let i = 0; i < series.length; i++) {
    if (series.value("outlier", i)) sorted.outliers.push(i);
    else {
      const shape = shapeOf(series, i, context);
      const whole = stretchOf(shape, shape.low, shape.high, context.options.orientation);
      if (touches(whole, context.panel.box)) sorted.boxes.push({ i, shape });
    }
  }
  return sorted;
}

/** So many boxes have no room for outlines. In each pixel column, their whiskers, quartiles and medians are merged. */
function drawMerged({ series, boxes }: Sorted, { options, panel, given }: BoxContext): ReactNode {
  const along = options.orientation;
  const looks = { ...series, length: boxes.length, style: (k: number) => series.style(boxes[k].i) };
  const part = (name: string, opacity: number, ends: (shape: BoxShape) => [number, number]): ReactNode =>
    mergeShapes(
      { series: looks, boxAt: (k) => stretchOf(boxes[k].shape, ...ends(boxes[k].shape), along) },
      panel.box,
      along,
    ).map(({ d, style }, key) => (
      <path
        key={key}
        {...{ [`data-${name}`]: "" }}
        d={d}
        fill={lineStyleOf(style, given).color}
        fillOpacity={opacity}
        {...dimming(style)}
      />
    ));
  return (
    <>
      {part("whisker", 0.2, ({ low, high }) => [low, high])}
      {part("box", 0.4, ({ q1, q3 }) => [q1, q3])}
      {part("median", 1, ({ median }) => [median - 1, median + 1])}
    </>
  );
}

function drawBoxes(context: BoxContext): ReactNode {
  const { options, panel, given } = context;
  const all = context.series.map((series) => sortPoints(series, context));
  const isDense = context.dense || all.reduce((count, { boxes }) => count + boxes.length, 0) > DENSE;
  const dots = all.map(({ series, outliers }): Dots => {
    const picked = pickSeries(series, outliers);
    return {
      ...picked,
      style: (k) => ({ ...lineStyleOf(picked.style(k), given), fill: undefined }),
      attributes: () => OUTLIER,
    };
  });
  return (
    <>
      {all.map((sorted, group) => (
        <Fragment key={group}>
          {isDense
            ? drawMerged(sorted, context)
            : sorted.boxes.map(({ i, shape }) => (
                <Fragment key={i}>
                  {drawBox(shape, sorted.series.style(i), options.orientation, given)}
                </Fragment>
              ))}
        </Fragment>
      ))}
      {drawPoints(dots, panel.box, context.dense)}
    </>
  );
}

function BoxKey({
  style,
  options,
  given,
  width,
  height,
}: KeyGlyphProps<{ orientation: Axis }>): ReactElement {
  const along = options?.orientation ?? "x";
  const [room, length] = along === "x" ? [width, height] : [height, width];
  const middle = room / 2;
  const half = Math.min(6, 0.3 * room);
  const [low, q1, median, q3, high] = [0.05, 0.25, 0.5, 0.75, 0.95].map((share) => share * length);
  return drawBox(
    { from: middle - half, middle, to: middle + half, low, q1, median, q3, high },
    style,
    along,
    given,
    false,
  );
}

export const boxGeom: Geom<{ orientation: Axis; binWidth: Period | number | undefined }> = {
  name: "box",
  options: { orientation: choiceOption(["x", "y"], "x"), binWidth: everyOption },
  aesthetics: ["x", "y", ...FILLED_AESTHETICS, "size", "shape"],
  flipped: ({ orientation }) => orientation === "y",
  boxes: quartileBoxes,
  keyGlyph: BoxKey,
  bleed: (largest) => Math.max(outerRadius(largest), largest.lineWidth),
  draw: drawBoxes,
};
