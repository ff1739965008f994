"use client";
import type { ReactElement, ReactNode } from "react";
import { pixelPair } from "../../core/pixels.js";
import type { Position } from "../../core/points.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { roundBox } from "../../layout/panels/boxes.js";
import type { Size } from "../../layout/panels/grid.js";
import { HtmlBox } from "./HtmlBox.js";
import { TopLayer } from "./TopLayer.js";

const AWAY = 12;
const EDGE = 1;
const WIDEST = 280;

/** Whether a plot is too small to hold a card without hiding its own marks, as a sparkline is. */
export function isTooSmall({ width, height }: Size): boolean {
  return height < 70 || width < 160;
}

export function largestCard(plot: Size): Size {
  return isTooSmall(plot)
    ? { width: WIDEST, height: 400 }
    : { width: Math.min(WIDEST, plot.width - 2 * EDGE), height: plot.height - 2 * EDGE };
}

function within(wanted: number, length: number, most: number): number {
  return Math.max(EDGE, Math.min(wanted, most - EDGE - length));
}

/** Beside the point if there is room, or else above or below it; and inside the picture unless that is too small. */
function boxNear(at: Position, size: Size, plot: Size): Box {
  if (isTooSmall(plot))
    return { ...size, x: within(at.x - size.width / 2, size.width, plot.width), y: -size.height - 2 };
  const side = [at.x + AWAY, at.x - AWAY - size.width].find(
    (x) => x >= EDGE && x + size.width <= plot.width - EDGE,
  );
  const above = at.y - AWAY - size.height;
  const y = side !== undefined ? at.y - size.height / 2 : above >= EDGE ? above : at.y + AWAY;
  return {
    ...size,
    x: within(side ?? at.x - size.width / 2, size.width, plot.width),
    y: within(y, size.height, plot.height),
  };
}

interface CardProps {
  /** The point that it is about, in the plot's pixels. */
  at: Position;
  size: Size;
  plot: Size;
  /** What lies on the card, from its top left corner. */
  children?: ReactNode;
  /** The same in HTML. */
  html?: ReactNode;
}

/** A tooltip's frame. Unless it `isLive`, it is part of a server's picture, which may be a file with no system colours. */
export function Card({
  at,
  size,
  plot,
  children,
  html,
  isLive = true,
}: CardProps & { isLive?: boolean }): ReactElement {
  const [paper, ink] = isLive ? ["Canvas", "CanvasText"] : ["#fff", "#000"];
  const lifts = isLive && isTooSmall(plot) && "showPopover" in HTMLElement.prototype;
  const { x, y } = lifts ? { x: 0, y: 0 } : boxNear(at, size, plot);
  // System colours follow the page's colour scheme, and always contrast with each other.
  const card = (
    <g data-tooltip="" transform={`translate(${pixelPair(x, y)})`} fill={ink}>
      <rect {...roundBox({ ...size, x: 0, y: 0 })} rx={4} fill={paper} stroke={ink} strokeOpacity={0.3} />
      {children}
      {html && <HtmlBox box={{ x, y, ...size }}>{html}</HtmlBox>}
    </g>
  );
  return lifts ? (
    <TopLayer at={at} size={size}>
      {card}
    </TopLayer>
  ) : (
    card
  );
}
