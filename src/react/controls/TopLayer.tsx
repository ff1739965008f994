"use client";
import { useRef, type ReactElement, type ReactNode } from "react";
import type { Position } from "../../core/points.js";
import { INNER_STYLE, lift, POPOVER_STYLE } from "../../dom/topLayer.js";
import type { Size } from "../../layout/panels/grid.js";
import { useBeforePaint } from "../beforePaint.js";

interface TopLayerProps {
  at: Position;
  size: Size;
  children: ReactNode;
}

/** Shows its children above the plot, or else below, in the browser's top layer, where no container can cut them off. */
export function TopLayer({ at, size, children }: TopLayerProps): ReactElement {
  const holder = useRef<SVGForeignObjectElement>(null);
  const popover = useRef<HTMLDivElement>(null);
  useBeforePaint(() => {
    const [svg, card] = [holder.current?.ownerSVGElement, popover.current];
    return svg && card ? lift(svg, card, at.x, size) : undefined;
  });
  return (
    <foreignObject ref={holder} width={1} height={1}>
      <div ref={popover} style={POPOVER_STYLE}>
        <svg style={{ ...size, ...INNER_STYLE }}>{children}</svg>
      </div>
    </foreignObject>
  );
}
