import type { ReactElement } from "react";
import { pixelText } from "../../core/pixels.js";
import type { Theme } from "../../grammar/theme.js";
import { AXIS_AT, type Side } from "../../layout/axes/sides.js";
import { TICK_ROOM, type Tick } from "../../layout/axes/spacing.js";
import type { PanelLayout } from "../../layout/figure.js";
import { project } from "../../layout/panels/panel.js";
import {
  ASCENT,
  blockHeight,
  centredBaseline,
  placeText,
  type Font,
  type TextBlock,
} from "../../layout/text/measure.js";
import { drawText } from "../text.js";

export const TICK_LENGTH = 4;

/** The paint of an axis's line and tick marks. */
export function axisStroke({ axisColor, textColor }: Theme): { stroke: string; strokeOpacity?: number } {
  return axisColor ? { stroke: axisColor } : { stroke: textColor, strokeOpacity: 0.4 };
}

/** The label of a tick on one side of a panel. */
export function placeTickLabel(layout: PanelLayout, side: Side, tick: Tick, font: Font): TextBlock {
  const axis = AXIS_AT[side];
  const { box } = layout.panel;
  const pixel = project(layout[axis], tick.place);
  const centred = centredBaseline(pixel, tick, font);
  const at = (x: number, y: number, anchor: TextBlock["anchor"], rotate?: number): TextBlock =>
    placeText(tick, x, y, anchor, font, rotate, true);

  if (side === "left") return at(box.x - TICK_ROOM, centred, "end");
  if (side === "right") return at(box.x + box.width + TICK_ROOM, centred, "start");
  const isBelow = side === "bottom";
  const edge = isBelow ? box.y + box.height + TICK_ROOM : box.y - TICK_ROOM;
  if (layout.axes.x.upright) return at(centred, edge, isBelow ? "end" : "start", -90);
  const top = isBelow ? edge : edge - blockHeight(tick, font);
  return at(pixel, top + font.size * ASCENT, "middle");
}

/** The line along a panel's foot, with a mark for each tick. */
function footPath({ panel: { box }, axes, x }: PanelLayout): string {
  const bottom = pixelText(box.y + box.height);
  const tip = pixelText(box.y + box.height + TICK_LENGTH);
  let d = `M${pixelText(box.x)},${bottom}L${pixelText(box.x + box.width)},${bottom}`;
  for (const { place } of axes.x.ticks) {
    const at = pixelText(project(x, place));
    d += `M${at},${bottom}L${at},${tip}`;
  }
  return d;
}

/** The plot's own axis, which stands below a panel or to its left. */
export function drawAxis(layout: PanelLayout, side: Side, font: Font, theme: Theme): ReactElement {
  const axis = AXIS_AT[side];
  return (
    <g key={side} data-axis={axis}>
      {side === "bottom" && <path d={footPath(layout)} fill="none" {...axisStroke(theme)} />}
      {layout.axes[axis].ticks.map((tick, i) => drawText(placeTickLabel(layout, side, tick, font), i))}
    </g>
  );
}
