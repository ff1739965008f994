import { Fragment, type ReactNode } from "react";
import { choiceOption, numberOption } from "../../core/options.js";
import { pixelPair } from "../../core/pixels.js";
import { dimming, strokeAttributes } from "../../draw/geoms/stroke.js";
import type { DrawContext, Geom, Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { boxBetween, mergeShapes } from "../filled/boxes.js";

interface ErrorBarSettings {
  capWidth: number;
  orientation: "x" | "y";
}

/** Past this many in a panel, those that look alike share one element. */
const DENSE = 2000;

function barPath(series: Series, i: number, { capWidth, orientation }: ErrorBarSettings): string {
  const isUpright = orientation === "x";
  const at = series[orientation](i);
  const ends = isUpright ? [series.y(i), series.yEnd(i)] : [series.x(i), series.xEnd(i)];
  const pair = (along: number, across: number): string =>
    isUpright ? pixelPair(along, across) : pixelPair(across, along);
  const caps = capWidth
    ? ends.map((end) => `M${pair(at - capWidth / 2, end)}L${pair(at + capWidth / 2, end)}`)
    : [];
  return `M${pair(at, ends[0])}L${pair(at, ends[1])}${caps.join("")}`;
}

/** In each pixel column, the bars of one look that overlap become one. */
function mergedBars(series: Series, { options, panel }: DrawContext<ErrorBarSettings>): ReactNode {
  const boxAt = (i: number): Box => boxBetween(series.x(i), series.y(i), series.xEnd(i), series.yEnd(i));
  return mergeShapes({ series, boxAt }, panel.box, options.orientation).map(({ d, style }, key) => (
    <path
      key={key}
      data-error-bar=""
      d={d}
      fill={style.color}
      fillOpacity={style.alpha}
      {...dimming(style)}
    />
  ));
}

function drawErrorBars(context: DrawContext<ErrorBarSettings>): ReactNode {
  const { series: all, options } = context;
  const isDense = context.dense || all.reduce((count, { length }) => count + length, 0) > DENSE;
  return all.map((series, group) => (
    <Fragment key={group}>
      {isDense
        ? mergedBars(series, context)
        : Array.from({ length: series.length }, (_, i) => (
            <path
              key={i}
              data-error-bar=""
              d={barPath(series, i, options)}
              {...strokeAttributes(series.style(i))}
              fill="none"
            />
          ))}
    </Fragment>
  ));
}

export function errorBarGeom(along: "x" | "y"): Geom<ErrorBarSettings> {
  const positions = ["x", "y", along === "x" ? "yEnd" : "xEnd"] as const;
  return {
    name: "errorBar",
    options: {
      capWidth: numberOption(8, { min: 0, max: 10_000 }),
      orientation: choiceOption(["x", "y"], along),
    },
    aesthetics: [...positions, "color", "alpha", "lineWidth", "lineType"],
    requires: positions,
    flipped: () => along === "y",
    keyGlyph: along === "x" ? "vline" : "path",
    bleed: ({ lineWidth }, { capWidth }) => Math.max(lineWidth, capWidth) / 2,
    draw: drawErrorBars,
  };
}
