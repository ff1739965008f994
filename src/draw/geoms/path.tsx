import { Fragment, type ReactNode } from "react";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import type { DrawContext, Series } from "../../grammar/definitions.js";
import { drawArrows, type Tip } from "./arrows.js";
import { Batches } from "./batch.js";
import type { Dots } from "./densePoints.js";
import { moveTo, pathOfRuns, stepTo } from "./linePath.js";
import { drawPoints } from "./point.js";
import { STROKE_AESTHETICS, STROKE_OPTIONS, strokeAttributes, strokeBleed, strokeKey } from "./stroke.js";
import type { StrokeGeom, StrokeSettings } from "./stroke.js";
import { visibleRuns } from "./thin.js";

type Runs = readonly (readonly number[])[];

function tipOf({ x, y, curve, style }: Series, run: readonly number[], end: Tip["end"]): Tip {
  const inward = end === "first" ? run : [...run].reverse();
  const [at] = inward;
  const next = inward.find((i) => x(i) !== x(at) || y(i) !== y(at)) ?? at;
  const bend = curve?.(Math.min(at, next));
  const lean = !bend ? 0 : end === "first" ? bend.slope(0) : -bend.slope(1);
  return {
    end,
    x: x(at),
    y: y(at),
    dx: x(next) - x(at),
    dy: y(next) - y(at) + lean,
    style: style(Math.min(at, next)),
  };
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
function drawVarying(series: Series, runs: Runs, settings: StrokeSettings): ReactNode {
  const stretches = new Batches<MarkStyle>();
  for (const run of runs) {
    let previous: string[] | undefined;
    for (let k = 1; k < run.length; k++) {
      const style = series.style(run[k - 1]);
      const parts = stretches.of(strokeKey(style), style);
      parts.push((parts === previous ? "" : moveTo(series, run[k - 1])) + stepTo(series, run[k - 1], run[k]));
      previous = parts;
    }
  }
  return stretches.map((d, style, key) => {
    // Round ends close the wedge between stretches, but would show through each other or fill in dashes.
    const lineEnd = settings.lineEnd ?? (style.alpha === 1 && style.lineType === "solid" ? "round" : "butt");
    return <path key={key} d={d} {...strokeAttributes(style, { ...settings, lineEnd })} />;
  });
}

function drawPaths({ series: all, options, panel }: DrawContext<StrokeSettings>): ReactNode {
  const dots: Dots[] = [];
  const tips: Tip[] = [];
  const lines = all.map((series, key) => {
    const runs = visibleRuns(series, panel.box);
    dots.push(loneDots(series, runs));
    for (const run of options.arrow ? runs : [])
      tips.push(tipOf(series, run, "first"), tipOf(series, run, "last"));
    if (series.varies) return <Fragment key={key}>{drawVarying(series, runs, options)}</Fragment>;
    const d = pathOfRuns(series, runs);
    return d ? <path key={key} d={d} {...strokeAttributes(series.style(0), options)} /> : null;
  });
  return (
    <>
      {lines}
      {drawPoints(dots, panel.box)}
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
  draw: drawPaths,
};

/** Joins each group's points in the order of x. */
export const lineGeom: StrokeGeom = { ...pathGeom, name: "line", joins: "x" };
