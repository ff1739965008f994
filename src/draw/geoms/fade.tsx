import type { ReactElement, ReactNode } from "react";
import { choiceOption, numberOption, type Options } from "../../core/options.js";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { Position } from "../../core/points.js";
import type { DrawContext, Series } from "../../grammar/definitions/geom.js";
import { roundBox } from "../../layout/panels/boxes.js";
import type { Tip } from "./arrows.js";
import { piecesOf, type Course } from "./curves.js";
import type { StrokeSettings } from "./stroke.js";
import type { Line } from "./thin.js";

/** The props of the layers whose lines can fade. */
export interface FadeProps {
  /** The end towards which the line fades, along its drawn length. */
  fade?: "start" | "end" | "both" | undefined;
  /** The opacity at a faded end, from 0 to 1. Default: 0. */
  alphaFadeTo?: number | undefined;
}

export interface FadeSettings {
  fade: FadeProps["fade"];
  alphaFadeTo: number;
}

export const FADE_OPTIONS: Options<FadeSettings> = {
  fade: choiceOption(["start", "end", "both"], undefined),
  alphaFadeTo: numberOption(0, { min: 0, max: 1 }),
};

/** The opacity at a `share` of the way along a line whose own is `alpha`. */
export function alphaAt(
  share: number,
  alpha: number,
  { fade, alphaFadeTo = 0 }: Partial<FadeSettings>,
): number {
  const strength =
    fade === "start" ? share : fade === "end" ? 1 - share : fade ? 1 - Math.abs(2 * share - 1) : 1;
  return alphaFadeTo + (alpha - alphaFadeTo) * strength;
}

/** Points so close along a run of a line that straight steps between them stay within about half a pixel of it. */
function traceOf(line: Line, run: readonly number[], course: Course): Position[] {
  const spans = piecesOf(line, run, course);
  const trace = [{ x: line.x(run[0]), y: line.y(run[0]) }];
  /** A curve that strays `depth` from its chord strays about `depth / n²` from each of `n` pieces. */
  const follow = (depth: number, at: (t: number) => Position): void => {
    const count = Math.min(60, Math.ceil(2 * Math.sqrt(depth)) || 1);
    for (let step = 1; step <= count; step++) trace.push(at(step / count));
  };
  run.slice(1).forEach((to, k) => {
    const bend = line.curve?.(run[k]);
    for (const piece of spans?.[k] ?? [[line.x(to), line.y(to)]]) {
      const { x, y } = trace[trace.length - 1];
      const [a, b, c, d, e, f] = piece;
      if (c === undefined) {
        const depth = bend ? Math.min(Math.abs(a - x) ** 2, Math.abs(bend.offset(0.5))) : 0;
        follow(depth, (t) => ({ x: x + (a - x) * t, y: y + (b - y) * t + (bend?.offset(t) ?? 0) }));
        continue;
      }
      const cubic = (t: number, ...[p, q, r, s]: number[]): number =>
        (1 - t) ** 3 * p + 3 * (1 - t) * t * ((1 - t) * q + t * r) + t ** 3 * s;
      follow(Math.min(Math.abs(e - x), Math.abs(f - y)), (t) => ({
        x: cubic(t, x, a, c, e),
        y: cubic(t, y, b, d, f),
      }));
    }
  });
  return trace;
}

/** Cuts traces into `count` stretches of one length, as path data. Each reaches `overlap` pixels into its neighbours. `ends` are the distances at which each trace starts and ends. */
export function cutEvenly(
  traces: readonly (readonly Position[])[],
  count: number,
  overlap = 0,
): { parts: string[]; step: number; ends: number[] } {
  const lengthTo = (trace: readonly Position[], i: number): number =>
    i && Math.hypot(trace[i].x - trace[i - 1].x, trace[i].y - trace[i - 1].y);
  const step =
    traces.reduce((sum, trace) => trace.reduce((so, _, i) => so + lengthTo(trace, i), sum), 0) / count;
  const parts = Array<string>(count).fill("");
  const ends: number[] = [];
  let start = 0;
  for (const trace of traces) {
    ends.push(start);
    const begun = new Set<number>();
    trace.forEach((to, i) => {
      const length = lengthTo(trace, i);
      const at = (distance: number): string => {
        const t = Math.max(0, Math.min(1, (distance - start) / length));
        return pixelPair(trace[i - 1].x * (1 - t) + to.x * t, trace[i - 1].y * (1 - t) + to.y * t);
      };
      const last = length ? Math.min(count - 1, (start + length + overlap) / step) : -1;
      for (let k = Math.max(0, Math.floor((start - overlap) / step)); k <= last; k++) {
        parts[k] += `${begun.has(k) ? "" : `M${at(k * step - overlap)}`}L${at((k + 1) * step + overlap)}`;
        begun.add(k);
      }
      start += length;
    });
    ends.push(start);
  }
  return { parts, step, ends };
}

interface FadedLine {
  /** The series at the most opacity that any part of it has. */
  series: Series;
  tips: Tip[];
  mask: (line: ReactNode) => ReactElement;
}

/**
 * SVG has no gradient along a path, and translucent pieces would darken where they meet. So the line is drawn whole,
 * through a mask of opaque grey pieces. `tips` are the first and last of each run.
 */
export function fadeLine(
  series: Series,
  runs: readonly (readonly number[])[],
  tips: readonly Tip[],
  { options, panel, id, series: all }: DrawContext<StrokeSettings & FadeSettings & Course>,
): FadedLine {
  const { alphaFadeTo, fade, lineJoin, lineMitre } = options;
  const { alpha } = series.style(0);
  const most = Math.max(alpha, alphaFadeTo);
  const widths = (series.varies ? runs.flat() : [0]).map((i) => series.style(i).lineWidth);
  const width = roundPixel(widths.reduce((a, b) => Math.max(a, b)) + 3);
  const traces = runs.map((run) => traceOf(series, run, options));
  const count = Math.max(16, Math.min(64, 2 * Math.floor(1000 / all.length)));
  const { parts, step, ends } = cutEvenly(traces, count, 0.5);
  const shares = ends.map((distance) => distance / (step * count) || 0);
  const greyAt = (share: number): number => Math.round((255 * alphaAt(share, alpha, options)) / most) || 0;
  // A round or square cap reaches past its end. It is covered first, and then the pieces, with the lightest on top.
  const caps = traces.flatMap((trace, k) =>
    [trace[0], trace[trace.length - 1]].map(({ x, y }, end) => ({
      d: `M${pixelPair(x, y)}h0`,
      grey: greyAt(shares[2 * k + end]),
    })),
  );
  const pieces = parts
    .map((d, k) => ({ d, grey: greyAt((k + 0.5) / count) }))
    .sort((a, b) => a.grey - b.grey);
  const draw = ({ d, grey }: { d: string; grey: number }, key: number): ReactNode =>
    d && <path key={key} d={d} stroke={`rgb(${grey},${grey},${grey})`} />;
  const name = id(`fade ${[alpha, alphaFadeTo, fade, width, lineJoin, lineMitre, parts]}`);
  return {
    series: most > alpha ? { ...series, style: (i) => ({ ...series.style(i), alpha: most }) } : series,
    tips: tips.map((tip, k) => ({
      ...tip,
      style: { ...tip.style, alpha: roundPixel(alphaAt(shares[k], tip.style.alpha, options)) },
    })),
    mask: (line) => (
      <>
        <mask id={name} maskUnits="userSpaceOnUse" {...roundBox(panel.box, width)}>
          <g
            fill="none"
            strokeWidth={width}
            strokeLinejoin={lineJoin.startsWith("mit") ? "miter" : "round"}
            strokeMiterlimit={lineMitre}
          >
            <g strokeLinecap="round" strokeWidth={1.5 * width}>
              {caps.map(draw)}
            </g>
            {pieces.map(draw)}
          </g>
        </mask>
        <g mask={`url(#${name})`}>{line}</g>
      </>
    ),
  };
}
