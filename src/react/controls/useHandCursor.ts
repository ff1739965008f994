"use client";

import { useEffect, useRef, type RefObject } from "react";
import { listenTo } from "../../dom/events.js";
import { inPlot } from "../../dom/onPage.js";
import type { Figure } from "../../layout/figure.js";
import { panelAt } from "../../layout/pointing/targets.js";

/** A click anywhere in a panel of a `clickable` figure finds a mark, so there the cursor is a hand. A `cursor` prop stays. */
export function useHandCursor(svg: RefObject<SVGSVGElement | null>, clickable: Figure | false): void {
  const isShown = useRef(false);
  useEffect(() => {
    const element = svg.current;
    if (!element) return undefined;
    const { on, stop } = listenTo(element);
    on("pointermove", (event) => {
      const isOver = clickable && !!panelAt(clickable, inPlot(element, event));
      if (isOver === isShown.current || (isOver && element.hasAttribute("cursor"))) return;
      isShown.current = isOver;
      if (isOver) element.setAttribute("cursor", "pointer");
      else element.removeAttribute("cursor");
    });
    return stop;
  }, [svg, clickable]);
}
