"use client";
import { useRef, type ReactElement, type ReactNode } from "react";
import type { Position } from "../../core/points.js";
import type { Size } from "../../layout/panels/grid.js";
import { useBeforePaint } from "../beforePaint.js";
import { rulersOf } from "../../dom/onPage.js";

/** The room above and below the card belongs to it, so that the pointer can cross from the plot. */
const GAP = 2;

const UNSTYLED = {
  inset: "auto",
  margin: 0,
  padding: `${GAP}px 0`,
  border: 0,
  background: "none",
  overflow: "visible",
  pointerEvents: "auto",
} as const;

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
    if (!svg || !card) return undefined;
    // React 18 does not know this attribute's type.
    card.popover = "manual";
    if (!card.matches(":popover-open")) card.showPopover();
    const page = svg.ownerDocument;
    const place = (): void => {
      // Browsers that lack this do not pass `zoom` on to HTML in an `<svg>`.
      const zoom = card.currentCSSZoom ?? 1;
      const [{ start, scale }, { from: top, to: bottom }] = rulersOf(svg);
      const [width, height] = [size.width * zoom, (size.height + 2 * GAP) * zoom];
      const left = Math.min(start + at.x * scale - width / 2, page.documentElement.clientWidth - width - 1);
      card.style.left = `${Math.max(1, left) / zoom}px`;
      card.style.top = `${(top >= height ? top - height + 1 : bottom - 1) / zoom}px`;
    };
    place();
    page.addEventListener("scroll", place, true);
    return () => page.removeEventListener("scroll", place, true);
  });
  return (
    <foreignObject ref={holder} width={1} height={1}>
      <div ref={popover} style={UNSTYLED}>
        <svg style={{ ...size, display: "block", overflow: "visible", maxWidth: "none", margin: 0 }}>
          {children}
        </svg>
      </div>
    </foreignObject>
  );
}
