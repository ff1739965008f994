import type { ReactNode, SVGAttributes } from "react";
import { defineGeom, type Box, type DrawContext, type Geom, type MarkStyle, type Series } from "../extend.js";
import { boxBetween, fewShapes, mergeShapes, roundCorners } from "../filled/boxes.js";
import { FilledKey } from "../filled/key.js";
import {
  alphaFadeToOption,
  FILLED_AESTHETICS,
  Gradients,
  insideOf,
  paintOf,
  radiusOption,
} from "../filled/paint.js";

interface RectSettings {
  radius: number | undefined;
  alphaFadeTo: number | undefined;
}

/** A rectangle with no width or height would not show at all. */
const THINNEST = 1;

/** The pixels of a rectangle's two sides along an axis. */
function sidesAlong(
  axis: "x" | "y",
  series: Series,
  { panel, given }: DrawContext,
): (i: number) => [number, number] {
  const scale = panel[`${axis}Scale`];
  const [low, high] = scale.range;
  const end = `${axis}End` as const;
  const [first, second] = scale.domain;
  const step =
    scale.type !== "discrete"
      ? 0
      : second === undefined
        ? Math.abs(high - low) / 1.2
        : Math.abs(scale(second) - scale(first));
  return (i) => {
    const [a, b] = [axis in given ? series[axis](i) : low, end in given ? series[end](i) : high];
    // A category is covered whole. A number counts steps, and is taken as it is.
    const isNamed = step && typeof series.value(end, i) !== "number";
    const grow = Math.max(isNamed ? step : 0, THINNEST - Math.abs(b - a)) / 2;
    return [Math.min(a, b) - grow, Math.max(a, b) + grow];
  };
}

export function rectBoxes(series: Series, context: DrawContext): (i: number) => Box {
  const [across, down] = [sidesAlong("x", series, context), sidesAlong("y", series, context)];
  return (i) => {
    const [[left, right], [top, bottom]] = [across(i), down(i)];
    return boxBetween(left, top, right, bottom);
  };
}

/** Whether the rectangles mark out part of the panel, rather than show their rows' values along both axes. */
export function isShading({ x, y, xEnd, yEnd }: DrawContext["given"]): boolean {
  return typeof (x ?? xEnd) !== "string" || typeof (y ?? yEnd) !== "string";
}

/** Shading is faint, so that the layers over it can be read. */
function shaded(style: MarkStyle, given: DrawContext["given"] = {}): MarkStyle {
  return isShading(given) && !("alpha" in given) ? { ...style, alpha: 0.12 } : style;
}

function drawRects(context: DrawContext<RectSettings>): ReactNode {
  const { options, panel, given, theme } = context;
  const { radius = 0, alphaFadeTo } = options;
  const gradients = new Gradients(context.id);
  const paint = ({ name }: Series, own: MarkStyle): SVGAttributes<SVGElement> => {
    const isPlain = isShading(given) && !name && !("color" in given);
    const style = shaded(isPlain ? { ...own, color: theme.color } : own, given);
    const color = insideOf(style);
    const fades = alphaFadeTo !== undefined && color !== "none";
    return {
      ...paintOf(style, given),
      ...(fades &&
        gradients.paint(
          "y",
          0,
          1,
          [
            [0, color, style.alpha],
            [1, color, alphaFadeTo],
          ],
          true,
        )),
    };
  };
  const all = context.series.map((series) => ({ series, boxAt: rectBoxes(series, context) }));
  const rects =
    fewShapes(all, context)?.map(({ series, i, box }, key) => {
      const rx = Math.min(radius, Math.floor(Math.min(box.width, box.height) / 2)) || undefined;
      return (
        <rect
          key={key}
          data-rect=""
          {...roundCorners(box)}
          rx={rx}
          {...paint(series, series.style(i))}
          {...series.attributes(i)}
        />
      );
    }) ??
    all.flatMap((boxed, group) =>
      mergeShapes(boxed, panel.box, "x").map(({ d, style }, key) => (
        <path key={`${group} ${key}`} data-rect="" d={d} {...paint(boxed.series, style)} />
      )),
    );
  return (
    <>
      {gradients.elements()}
      {rects}
    </>
  );
}

export const rectGeom: Geom<RectSettings> = defineGeom<RectSettings>({
  name: "rect",
  options: { radius: radiusOption, alphaFadeTo: alphaFadeToOption },
  aesthetics: ["x", "y", "xEnd", "yEnd", "label", ...FILLED_AESTHETICS],
  requires: [["xEnd", "yEnd", "x", "y"]],
  boxes: rectBoxes,
  keyGlyph: (props) => FilledKey({ ...props, style: shaded(props.style, props.given) }),
  draw: drawRects,
});
