"use client";
import { useRef, type ReactElement, type ReactNode } from "react";
import { pixelPair } from "../../core/pixels.js";
import type { Position } from "../../core/points.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { roundBox } from "../../layout/panels/boxes.js";
import type { Size } from "../../layout/panels/grid.js";
import { useBeforePaint } from "../beforePaint.js";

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
  children: ReactNode;
}

const UNSTYLED = {
  inset: "auto",
  margin: 0,
  padding: 0,
  border: 0,
  background: "none",
  overflow: "visible",
} as const;

/** Shows its children above the plot, or else below, in the browser's top layer, where no container can cut them off. */
function TopLayer({ at, size, children }: Omit<CardProps, "plot">): ReactElement {
  const holder = useRef<SVGForeignObjectElement>(null);
  useBeforePaint(() => {
    const [svg, card] = [holder.current?.ownerSVGElement, holder.current?.firstElementChild];
    if (!svg || !(card instanceof HTMLElement)) return undefined;
    // React 18 does not know this attribute's type.
    card.popover = "manual";
    if (!card.matches(":popover-open")) card.showPopover();
    const place = (): void => {
      const { top, bottom } = svg.getBoundingClientRect();
      const { x } = new DOMPoint(at.x, at.y).matrixTransform(svg.getScreenCTM() ?? undefined);
      const above = top - size.height - 2;
      card.style.left = `${within(x - size.width / 2, size.width, document.documentElement.clientWidth)}px`;
      card.style.top = `${above >= EDGE ? above : bottom + 2}px`;
    };
    place();
    addEventListener("scroll", place, true);
    return () => removeEventListener("scroll", place, true);
  });
  return (
    <foreignObject ref={holder} width={1} height={1}>
      <div style={UNSTYLED}>
        <svg style={{ ...size, display: "block", overflow: "visible", maxWidth: "none", margin: 0 }}>
          {children}
        </svg>
      </div>
    </foreignObject>
  );
}

/** A tooltip's frame. Unless it `isLive`, it is part of a server's picture, which may be a file with no system colours. */
export function Card({
  at,
  size,
  plot,
  children,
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
