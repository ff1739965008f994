"use client";
import { Axis as VisxAxis } from "@visx/axis";
import { scaleLinear } from "@visx/scale";
import type { ReactElement } from "react";
import { pixelPair } from "../core/pixels.js";
import { drawText } from "../geoms/textBlock.js";
import type { Axis } from "../grammar/aesthetics.js";
import type { Tick } from "../layout/axes.js";
import type { PanelLayout } from "../layout/figure.js";
import { TICK_ROOM } from "../layout/margins.js";
import { project } from "../layout/panel.js";
import { ASCENT, centredBaseline, type Font, type TextBlock } from "../layout/text.js";

const TICK_LENGTH = 4;

interface AxisViewProps {
  axis: Axis;
  layout: PanelLayout;
  font: Font;
  color: string;
}

/** visx places the ticks. Its own labels measure the DOM, so they are drawn here from the layout's estimates. */
export function AxisView({ axis, layout, font, color }: AxisViewProps): ReactElement {
  const { ticks, upright } = layout.axes[axis];
  const { box } = layout.panel;
  const { range } = layout[axis];
  const bottom = box.y + box.height;

  const labelAt = (tick: Tick, pixel: number): TextBlock => {
    const text = { ...tick, font, muted: true };
    if (axis === "y")
      return { ...text, x: box.x - TICK_ROOM, y: centredBaseline(pixel, tick, font), anchor: "end" };
    if (upright)
      return {
        ...text,
        x: centredBaseline(pixel, tick, font),
        y: bottom + TICK_ROOM,
        anchor: "end",
        rotate: -90,
      };
    return { ...text, x: pixel, y: bottom + TICK_ROOM + font.size * ASCENT, anchor: "middle" };
  };

  return (
    <g data-axis={axis}>
      <VisxAxis
        orientation={axis === "x" ? "bottom" : "left"}
        // In pixels already, as a domain in data units can overflow.
        scale={scaleLinear<number>({ domain: [...range], range: [...range] })}
        tickValues={ticks.map(({ place }) => project(layout[axis], place))}
        tickFormat={() => undefined}
        tickLength={TICK_LENGTH}
      >
        {({ ticks: placed }) => (
          <>
            {axis === "x" && (
              <path
                d={placed.reduce(
                  (d, { from, to }) =>
                    `${d}M${pixelPair(from.x, bottom + from.y)}L${pixelPair(to.x, bottom + to.y)}`,
                  `M${pixelPair(box.x, bottom)}L${pixelPair(box.x + box.width, bottom)}`,
                )}
                fill="none"
                stroke={color}
                strokeOpacity={0.4}
              />
            )}
            {placed.map(({ from, index }) => drawText(labelAt(ticks[index], from[axis]), index))}
          </>
        )}
      </VisxAxis>
    </g>
  );
}
