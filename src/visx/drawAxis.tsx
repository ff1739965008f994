import { Axis as VisxAxis } from "@visx/axis";
import { scaleLinear } from "@visx/scale";
import type { ReactElement, ReactNode } from "react";
import { pixelPair, roundPixel } from "../core/pixels.js";
import { axisStroke, placeTickLabel, TICK_LENGTH } from "../draw/frame/axis.js";
import { drawText } from "../draw/text.js";
import { valueAt } from "../grammar/units/transform.js";
import { AXIS_AT, type Side } from "../layout/axes/sides.js";
import type { Tick } from "../layout/axes/spacing.js";
import type { Figure, PanelLayout } from "../layout/figure.js";
import { project } from "../layout/panels/panel.js";
import { xmlSafe, type Font } from "../layout/text/measure.js";
import type { AxisProps, AxisTick } from "./axisProps.js";

const TEXT_ANCHORS = { top: "middle", bottom: "middle", left: "end", right: "start" } as const;

function describeTick(layout: PanelLayout, side: Side, tick: Tick, font: Font): AxisTick {
  const text = xmlSafe(tick.full ?? tick.lines.join(""));
  const level = { ...layout, axes: { ...layout.axes, x: { ...layout.axes.x, upright: false } } };
  const { x, y } = placeTickLabel(level, side, { ...tick, lines: [text] }, font);
  const value = valueAt(layout[AXIS_AT[side]].view.transform, tick.place);
  const label = drawText(placeTickLabel(layout, side, tick, font));
  return { value, text, x: roundPixel(x), y: roundPixel(y), label };
}

function drawTick(tick: AxisTick, custom: AxisProps["tick"] = {}): ReactNode {
  if (typeof custom === "function") return custom(tick);
  const key = [tick.value, tick.text].find((each) => typeof each === "string" && Object.hasOwn(custom, each));
  if (key === undefined) return tick.label;
  return <g transform={`translate(${pixelPair(tick.x, tick.y)})`}>{custom[String(key)]}</g>;
}

/**
 * A scale from pixels to rounded pixels. The plot has placed the ticks already, a domain in data units can overflow,
 * and a server and a browser may differ in the last digit of a logarithm.
 */
function pixelScale(ends: readonly number[]): ReturnType<typeof scaleLinear<number>> {
  const range = ends.map(roundPixel).sort((a, b) => a - b);
  return scaleLinear<number>({ domain: range, range }).interpolate(
    (from, to) => (share) => roundPixel(from + share * (to - from)),
  );
}

/** One side of one panel. As on the plot's own axes, x has a line and tick marks, and y has labels alone. */
export function drawVisxAxis(
  { model, fonts }: Figure,
  layout: PanelLayout,
  side: Side,
  custom: AxisProps["tick"],
): ReactElement {
  const axis = AXIS_AT[side];
  const { box } = layout.panel;
  const { ticks } = layout.axes[axis];
  const { stroke, strokeOpacity } = axisStroke(model.plot.theme);
  const edge = { top: box.y, bottom: box.y + box.height, left: box.x, right: box.x + box.width }[side];
  const [left, top] = axis === "x" ? [0, roundPixel(edge)] : [roundPixel(edge), 0];
  const contents = ticks.map((tick) => drawTick(describeTick(layout, side, tick, fonts.plain), custom));

  return (
    <g data-axis={axis} data-side={side} textAnchor={TEXT_ANCHORS[side]} strokeOpacity={strokeOpacity}>
      <VisxAxis
        orientation={side}
        left={left}
        top={top}
        scale={pixelScale(layout[axis].range)}
        // visx moves its line by half a pixel.
        rangePadding={{ start: 0.5, end: -0.5 }}
        hideAxisLine={axis === "y"}
        hideTicks={axis === "y"}
        stroke={stroke}
        tickStroke={stroke}
        tickLength={TICK_LENGTH}
        tickValues={ticks.map(({ place }) => roundPixel(project(layout[axis], place)))}
        // A tick's component is told nothing of its tick but the formatted value, so that is its index.
        tickFormat={(_, index) => String(index)}
        tickComponent={({ formattedValue }) => (
          <g transform={`translate(${pixelPair(-left, -top)})`} strokeOpacity={strokeOpacity && 1}>
            {contents[Number(formattedValue)]}
          </g>
        )}
      />
    </g>
  );
}
