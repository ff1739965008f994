"use client";
import type { ReactElement, ReactNode } from "react";
import type { Position } from "../../core/points.js";
import { drawCard } from "../../draw/card.js";
import type { Size } from "../../layout/panels/grid.js";
import { isTooSmall, boxNear } from "../../layout/pointing/cardBox.js";
import { HtmlBox } from "./HtmlBox.js";
import { TopLayer } from "./TopLayer.js";
import type { Figure } from "../../layout/figure.js";

interface CardProps {
  /** The point that it is about, in the plot's pixels. */
  at: Position;
  size: Size;
  plot: Figure;
  /** What lies on the card, from its top left corner. */
  children?: ReactNode;
  /** The same in HTML. */
  html?: ReactNode;
}

/** A tooltip's frame, in its place. */
export function Card({
  at,
  size,
  plot,
  children,
  html,
  isLive = true,
}: CardProps & { isLive?: boolean }): ReactElement {
  const lifts = isLive && isTooSmall(plot) && "showPopover" in HTMLElement.prototype;
  const { x, y } = lifts ? { x: 0, y: 0 } : boxNear(at, size, plot);
  const card = drawCard(
    plot.model.plot.theme,
    { x, y, ...size },
    isLive,
    children,
    html && <HtmlBox box={{ x, y, ...size }}>{html}</HtmlBox>,
  );
  return lifts ? (
    <TopLayer at={at} size={size}>
      {card}
    </TopLayer>
  ) : (
    card
  );
}
