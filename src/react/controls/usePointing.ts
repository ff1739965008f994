"use client";
import { useEffect, useRef, type RefObject } from "react";
import type { Position } from "../../core/points.js";
import { useBeforePaint } from "../beforePaint.js";
import { isWithin, type Clicks } from "../../dom/events.js";
import { inPlot } from "../../dom/onPage.js";
import { listenForPointing, LIFTED_CARD, type Pointing } from "../../dom/pointing.js";

interface Clicking extends Pointing {
  click(at: Position, event: MouseEvent): void;
}

/** Listens to the `<svg>` directly, so that the state can live beside the layers, and a hover renders none of them. */
export function usePointing(svg: RefObject<SVGSVGElement | null>, clicks: Clicks, pointing: Clicking): void {
  const latest = useRef(pointing);
  useBeforePaint(() => {
    latest.current = pointing;
  });

  useEffect(() => {
    const element = svg.current;
    if (!element) return undefined;
    const stop = listenForPointing(element, latest);
    const onClick = (event: MouseEvent): void => {
      // React also brings clicks from a child's portal.
      if (event.composedPath().includes(element) && !isWithin(event, element, LIFTED_CARD))
        latest.current.click(inPlot(element, event), event);
    };
    clicks.add(onClick);
    return () => {
      clicks.delete(onClick);
      stop();
    };
  }, [svg, clicks]);
}
