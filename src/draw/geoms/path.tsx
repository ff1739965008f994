import { Fragment, type ReactNode } from "react";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import type { DrawContext, Series } from "../../grammar/definitions/geom.js";
import { drawArrows, type Tip } from "./arrows.js";
import { Batches } from "./batch.js";
import { piecesOf, writePieces, type Course } from "./curves.js";
import type { Dots } from "./densePoints.js";
import { fadeLine, type FadeSettings } from "./fade.js";
import { moveTo, pathOfRuns, stepTo } from "./linePath.js";
import { drawPoints } from "./point.js";
import {
  STROKE_AESTHETICS,
  STROKE_OPTIONS,
  strokeAttributes,
  strokeBleed,
  strokeKey,
  type StrokeGeom,
  type StrokeSettings,
} from "./stroke.js";
import { visibleRuns } from "./thin.js";
import { thinSpans } from "./thinSpans.js";

type Runs = readonly (readonly number[])[];

function tipOf(series: Series, run: readonly number[], end: Tip["end"], course: Course): Tip {
  const { x, y, curve, style } = series;
  const inward = end === "first" ? run : [...run].reverse();
  const [at] = inward;
  const next = inward.find((i) => x(i) !== x(at) || y(i) !== y(at)) ?? at;
  const bend = curve?.(Math.min(at, next));
  const lean = !bend ? 0 : end === "first" ? bend.slope(0) : -bend.slope(1);
  // A step or a smooth line leaves its end towards the nearest corner or control point.
  const corners = piecesOf(series, run, course)?.flat(2) ?? [];
  const [toX = x(next), toY = y(next) + lean] =
    end === "first" ? corners : corners.length > 2 ? corners.slice(-4) : [];
  return { end, x: x(at), y: y(at), dx: toX - x(at), dy: toY - y(at), style: style(Math.min(at, next)) };
}

/** A point between two gaps would otherwise not show at all. */
function loneDots(series: Series, runs: Runs): Dots {
  // A chain's posts are not its marks.
  const lone = series.curve ? [] : runs.filter((run) => run.length === 1).map(([i]) => i);
  return {
    length: lone.length,
    x: (k) => series.x(lone[k]),
    y: (k) => series.y(lone[k]),
    varies: series.varies,
    attributes: () => undefined,
    style(k) {
      const style = series.style(lone[k]);
      return {
        ...style,
        shape: "circle",
        fill: undefined,
        strokeWidth: 0,
        size: Math.max(2, style.lineWidth),
      };
    },
  };
}

/** Each stretch takes the style of the point it starts from, and stretches that look alike share a path. */
function drawVarying(series: Series, runs: Runs, settings: StrokeSettings & Course): ReactNode {
  const stretches = new Batches<MarkStyle>();
  for (const run of runs) {
    let previous: string[] | undefined;
    const spans = piecesOf(series, run, settings);
    for (let k = 1; k < run.length; k++) {
      const style = series.style(run[k - 1]);
      const parts = stretches.of(strokeKey(style), style);
      parts.push(
        (parts === previous ? "" : moveTo(series, run[k - 1])) +
          (spans ? writePieces(spans[k - 1]) : stepTo(series, run[k - 1], run[k])),
      );
      previous = parts;
    }
  }
  return stretches.map((d, style, key) => {
    // Round ends close the wedge between stretches, but would show through each other or fill in dashes.
    const lineEnd = settings.lineEnd ?? (style.alpha === 1 && style.lineType === "solid" ? "round" : "butt");
    return <path key={key} d={d} {...strokeAttributes(style, { ...settings, lineEnd })} />;
  });
}

function drawLine(series: Series, runs: Runs, options: StrokeSettings & Course): ReactNode {
  if (series.varies) return drawVarying(series, runs, options);
  const d = pathOfRuns(series, runs, options);
  return d && <path d={d} {...strokeAttributes(series.style(0), options)} />;
}

export function drawPaths(context: DrawContext<StrokeSettings & Course>, fading?: FadeSettings): ReactNode {
  const { series: all, options, panel } = context;
  const dots: Dots[] = [];
  const tips: Tip[] = [];
  const lines = all.map((whole, key) => {
    const thinned = thinSpans(whole, panel.box);
    const series = thinned
      ? { ...whole, ...thinned, style: (i: number) => whole.style(thinned.from(i)) }
      : whole;
    const runs = visibleRuns(series, panel.box, options.orientation);
    if (runs.some((run) => run.length === 1)) dots.push(loneDots(series, runs));
    const tipsOf = (run: readonly number[]): Tip[] => [
      tipOf(series, run, "first", options),
      tipOf(series, run, "last", options),
    ];
    const ownTips = options.arrow ? runs.flatMap(tipsOf) : [];
    const fades = fading?.fade && runs.some((run) => run.length > 1);
    const faded =
      fades && fadeLine(series, runs, ownTips, { ...context, options: { ...options, ...fading } });
    for (const tip of faded ? faded.tips : ownTips) tips.push(tip);
    return (
      <Fragment key={key}>
        {faded ? faded.mask(drawLine(faded.series, runs, options)) : drawLine(series, runs, options)}
      </Fragment>
    );
  });
  return (
    <>
      {lines}
      {dots.length > 0 && drawPoints(dots, panel.box)}
      {drawArrows(tips, options)}
    </>
  );
}

/** Joins each group's points in the order they come. */
export const pathGeom: StrokeGeom = {
  name: "path",
  options: STROKE_OPTIONS,
  aesthetics: ["x", "y", ...STROKE_AESTHETICS],
  joins: "rows",
  drawsCurves: true,
  keyGlyph: "path",
  bleed: (largest, options) => Math.max(2, largest.lineWidth, strokeBleed(largest, options)),
  draw: (context) => drawPaths(context),
};

/** Joins each group's points in the order of x. */
export const lineGeom: StrokeGeom = { ...pathGeom, name: "line", joins: "x" };
