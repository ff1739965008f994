"use client";
import { useState, type RefObject } from "react";
import { useBeforePaint } from "./beforePaint.js";

const UNMEASURED = 640;

/** The width to draw at: `fixed` if given, or else that of the element, which is as wide as its container. */
export function useWidth(svg: RefObject<SVGSVGElement | null>, fixed: number | undefined): number {
  const [measured, setMeasured] = useState(UNMEASURED);
  const follows = fixed === undefined;
  useBeforePaint(() => {
    const element = svg.current;
    if (!element || !follows) return undefined;
    // A hidden element measures 0, and keeps the width it had.
    const take = (width: number): void => void (width >= 1 && setMeasured(Math.floor(width)));
    take(element.clientWidth);
    if (typeof ResizeObserver === "undefined") return undefined;
    const observer = new ResizeObserver(([entry]) => take(entry.contentRect.width));
    observer.observe(element);
    return () => observer.disconnect();
  }, [svg, follows]);
  return fixed ?? measured;
}
