import { Fragment, type ReactNode } from "react";
import { isFiniteNumber, type Option, type Options } from "../../core/options.js";
import type { Position } from "../../core/points.js";
import { FADE_OPTIONS, type FadeSettings } from "../../draw/geoms/fade.js";
import { drawPaths } from "../../draw/geoms/path.js";
import { drawSegments } from "../../draw/geoms/segment.js";
import {
  STROKE_AESTHETICS,
  STROKE_OPTIONS,
  strokeBleed,
  type StrokeSettings,
} from "../../draw/geoms/stroke.js";
import type { DrawContext, Geom, Series } from "../../grammar/definitions/geom.js";
import type { Panel } from "../../grammar/definitions/panel.js";
import { traceLine } from "./trace.js";

/** Each is one number for all lines, or one for each row. */
export type Equations = Record<"intercept" | "slope", readonly number[]>;

type Settings = Equations & StrokeSettings & FadeSettings;

function numbersOption(fallback: number): Option<readonly number[]> {
  return (value = fallback, reject) => {
    const numbers: unknown[] = [value].flat();
    return numbers.every(isFiniteNumber)
      ? numbers
      : reject("a finite number, or a list with one for each line");
  };
}

export const EQUATION_OPTIONS: Options<Equations> = { intercept: numbersOption(0), slope: numbersOption(1) };

export function equationOf({ intercept, slope }: Equations, row: number): [intercept: number, slope: number] {
  return [intercept[row] ?? intercept[0], slope[row] ?? slope[0]];
}

/** Each line's pixels in a panel. */
export function tracesOf(series: Series, equations: Equations, panel: Panel): Position[][] {
  return Array.from({ length: series.length }, (_, i) =>
    traceLine(...equationOf(equations, series.row(i)), panel),
  );
}

/** The lines as segments between their ends in view. One that misses the panel is NaN. */
export function betweenEnds(series: Series, traces: readonly Position[][]): Series {
  return {
    ...series,
    x: (i) => traces[i][0]?.x ?? NaN,
    y: (i) => traces[i][0]?.y ?? NaN,
    xEnd: (i) => traces[i].at(-1)?.x ?? NaN,
    yEnd: (i) => traces[i].at(-1)?.y ?? NaN,
  };
}

function drawLines(series: Series, context: DrawContext<Settings>): ReactNode {
  const { options, panel } = context;
  const traces = tracesOf(series, options, panel);
  if (traces.every(({ length }) => length <= 2))
    return drawSegments({ ...context, series: [betweenEnds(series, traces)] }, options);
  const bent = traces.map((trace, i): Series => ({
    ...series,
    length: trace.length,
    x: (k) => trace[k].x,
    y: (k) => trace[k].y,
    style: () => series.style(i),
    varies: false,
  }));
  return drawPaths({ ...context, series: bent }, options);
}

export const abLineGeom: Geom<Settings> = {
  name: "abline",
  options: { ...EQUATION_OPTIONS, ...STROKE_OPTIONS, ...FADE_OPTIONS },
  aesthetics: ["label", ...STROKE_AESTHETICS],
  requires: [],
  keyGlyph: "path",
  bleed: strokeBleed,
  draw: (context) =>
    context.series.map((series, key) => <Fragment key={key}>{drawLines(series, context)}</Fragment>),
};
