import type { ReactNode, SVGAttributes } from "react";
import type { DrawContext, Geom, MarkStyle, Series } from "../extend.js";
import { choiceOption, defineGeom, roundPixel } from "../extend.js";
import { fewShapes, mergeShapes, roundCorners, type Shape } from "../filled/boxes.js";
import { FilledKey } from "../filled/key.js";
import {
  alphaFadeToOption,
  FILLED_AESTHETICS,
  Gradients,
  insideOf,
  paintOf,
  radiusOption,
} from "../filled/paint.js";
import { pickSeries } from "../filled/pickSeries.js";
import { acrossOf, barBoxes, baseOf, footOf, gapOption, roundedBar } from "./shape.js";
import { joinPiles } from "./piles.js";

export interface BarSettings {
  radius: number | undefined;
  gap: number | undefined;
  orientation: "x" | "y";
  alphaFadeTo: number | undefined;
  alphaScope: "bar" | "group" | "global";
}

type Context = DrawContext<BarSettings>;

/** How far from the foot the bars of a series, or of the whole layer, are at their own opacity. */
function reachOf(series: Series, foot: number, context: Context): number {
  const across = acrossOf(context);
  const ends =
    context.options.alphaScope === "global"
      ? context.extent(across).map((value) => context.panel[`${across}Scale`](value))
      : Array.from({ length: series.length }, (_, i) => series[across](i));
  return ends.reduce((most, end) => Math.max(most, Math.abs(end - foot) || 0), 0.01);
}

/** Smoothed edges make very thin bars pale, and leave seams in a group's own pile. One shape behind solid bars mends both. */
function needsBacking(shapes: readonly Shape[], along: "x" | "y"): boolean {
  const isNegative = ({ series, i }: Shape): boolean =>
    Number(series.value(along === "x" ? "y" : "x", i)) < 0;
  const places = new Set(
    shapes.map((shape) => `${shape.series.name} ${shape.box[along]} ${isNegative(shape)}`),
  );
  const isFaint =
    places.size < shapes.length || shapes.some(({ box }) => (along === "x" ? box.width : box.height) < 0.75);
  return isFaint && shapes.every(({ series, i }) => series.style(i).alpha === 1);
}

/** A period with no rows has a bar of no length, which needs no element. */
function withoutEmptyBars(series: Series, across: "x" | "y"): Series {
  const isEmpty = (i: number): boolean => series[across](i) === series.base(i) && series.row(i) < 0;
  const kept: number[] = [];
  for (let i = 0; i < series.length; i++) if (!isEmpty(i)) kept.push(i);
  return kept.length < series.length ? pickSeries(series, kept) : series;
}

function drawBars(context: Context): ReactNode {
  const { options, panel, given } = context;
  const { orientation: along, alphaFadeTo, alphaScope } = options;
  const [across, foot] = [acrossOf(context), footOf(context)];
  const gradients = new Gradients(context.id);
  const reaches = new Map<Series, number>();

  /** `forward` is given for a single bar, and says whether its end has the higher pixel. */
  const paint = (series: Series, style: MarkStyle, forward?: boolean): SVGAttributes<SVGElement> => {
    const solid = paintOf(style, given);
    const [color, { alpha }] = [insideOf(style), style];
    if (alphaFadeTo === undefined || color === "none") return solid;
    if (alphaScope === "bar" && forward !== undefined) {
      const stops = [
        [0, color, alphaFadeTo],
        [1, color, alpha],
      ] as const;
      return { ...solid, ...gradients.paint(across, Number(!forward), Number(forward), stops, true) };
    }
    const reach = reaches.get(series) ?? reachOf(series, foot, context);
    reaches.set(series, reach);
    const stops = [
      [0, color, alpha],
      [0.5, color, alphaFadeTo],
      [1, color, alpha],
    ] as const;
    return { ...solid, ...gradients.paint(across, foot - reach, foot + reach, stops) };
  };

  // A bar that is drawn row by row could not be rounded, and when dimmed it would show its rows as stripes.
  const isWhole = (series: Series): boolean =>
    !!context.theme.barRadius || (series.length > 0 && series.style(0).dimmed !== undefined);
  const all = context.series
    .map((series) => withoutEmptyBars(series, across))
    .map((series) => (isWhole(series) ? joinPiles(series, along) : series))
    .map((series) => ({ series, boxAt: barBoxes(series, context) }));
  const shapes = fewShapes(all, context);
  const isFaint = alphaFadeTo === undefined && shapes && needsBacking(shapes, along);
  const radius = options.radius ?? (isFaint ? 0 : (context.theme.barRadius ?? 0));
  const placeOf = (series: Series, i: number, far: number): string =>
    `${roundPixel(series[along](i))} ${roundPixel(far)}`;
  // Only the last bar of a stack is rounded.
  const carrying = new Set(
    (radius && shapes ? shapes : []).flatMap(({ series, i }) => {
      const base = baseOf(series, i, foot);
      return Math.abs(series[across](i) - base) > 0.01 ? placeOf(series, i, base) : [];
    }),
  );
  const bars = shapes
    ? shapes.map(({ series, i, box }, key) => {
        const forward = series[across](i) > baseOf(series, i, foot);
        const look = { "data-bar": "", ...paint(series, series.style(i), forward), ...series.attributes(i) };
        return radius && !carrying.has(placeOf(series, i, series[across](i))) ? (
          <path key={key} d={roundedBar(box, radius, along, forward)} {...look} />
        ) : (
          <rect key={key} {...roundCorners(box)} {...look} />
        );
      })
    : all.flatMap((boxed, group) =>
        mergeShapes(boxed, panel.box, along).map(({ d, style }, key) => (
          <path key={`${group} ${key}`} d={d} data-bar="" {...paint(boxed.series, style)} />
        )),
      );
  const backing = (isFaint && !radius ? all : [])
    .flatMap((boxed) => mergeShapes(boxed, panel.box, along))
    .filter(({ style }) => !style.dimmed);
  return (
    <>
      {backing.map(({ d, style }, key) => (
        <path key={key} d={d} fill={insideOf(style)} />
      ))}
      {gradients.elements()}
      {bars}
    </>
  );
}

export const barGeom: Geom<BarSettings> = defineGeom<BarSettings>({
  name: "bar",
  options: {
    radius: radiusOption,
    gap: gapOption,
    orientation: choiceOption(["x", "y"], "x"),
    alphaFadeTo: alphaFadeToOption,
    alphaScope: choiceOption(["bar", "group", "global"], "bar"),
  },
  aesthetics: ["x", "y", ...FILLED_AESTHETICS],
  fromZero: true,
  flipped: ({ orientation }) => orientation === "y",
  boxes: barBoxes,
  keyGlyph: FilledKey,
  draw: drawBars,
});
