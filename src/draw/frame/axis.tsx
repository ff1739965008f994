import { Axis as VisxAxis } from "@visx/axis";
import type { ScaleTypeToD3Scale } from "@visx/scale";
import type { ReactElement } from "react";
import { pixelPair } from "../../core/pixels.js";
import type { Axis } from "../../grammar/aesthetics.js";
import { TICK_ROOM, type Tick } from "../../layout/axes/spacing.js";
import type { PanelLayout } from "../../layout/figure.js";
import { project } from "../../layout/panels/panel.js";
import { ASCENT, centredBaseline, placeText, type Font, type TextBlock } from "../../layout/text/measure.js";
import { drawText } from "../text.js";
import type { Theme } from "../../grammar/theme.js";

const TICK_LENGTH = 4;

/**
 * Ticks reach visx in pixels, as a domain in data units can overflow. So one scale serves every axis. Given its
 * ticks, `Axis` asks a scale for nothing but its range, and a whole `scaleLinear` would add 5 kB to every bundle.
 */
const PIXELS = /* @__PURE__ */ Object.assign((pixel: number) => pixel, {
  range: () => [0, 1],
}) as unknown as ScaleTypeToD3Scale<number>["linear"];

interface AxisViewProps {
  axis: Axis;
  layout: PanelLayout;
  font: Font;
  theme: Theme;
}

/** visx places the ticks. Its own labels measure the DOM, so they are drawn here from the layout's estimates. */
export function AxisView({ axis, layout, font, theme }: AxisViewProps): ReactElement {
  const { ticks, upright } = layout.axes[axis];
  const { box } = layout.panel;
  const bottom = box.y + box.height;

  const labelAt = (tick: Tick, pixel: number): TextBlock => {
    const at = (x: number, y: number, anchor: TextBlock["anchor"], rotate?: number): TextBlock =>
      placeText(tick, x, y, anchor, font, rotate, true);
    if (axis === "y") return at(box.x - TICK_ROOM, centredBaseline(pixel, tick, font), "end");
    if (upright) return at(centredBaseline(pixel, tick, font), bottom + TICK_ROOM, "end", -90);
    return at(pixel, bottom + TICK_ROOM + font.size * ASCENT, "middle");
  };

  return (
    <g data-axis={axis}>
      <VisxAxis
        orientation={axis === "x" ? "bottom" : "left"}
        scale={PIXELS}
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
                stroke={theme.axisColor ?? theme.textColor}
                strokeOpacity={theme.axisColor ? undefined : 0.4}
              />
            )}
            {placed.map(({ from, index }) => drawText(labelAt(ticks[index], from[axis]), index))}
          </>
        )}
      </VisxAxis>
    </g>
  );
}
