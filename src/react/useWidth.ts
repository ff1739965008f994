"use client";
import { useState, type RefObject } from "react";
import { UNMEASURED_WIDTH } from "../grammar/spec/plotSpec.js";
import { useBeforePaint } from "./beforePaint.js";
import { updateAfter, type Phase } from "./usePhase.js";

/** The width to draw at: `fixed` if given, or else that of the element, which is as wide as its container. */
export function useWidth(
  svg: RefObject<SVGSVGElement | null>,
  fixed: number | undefined,
  phase: Phase,
): number {
  const [measured, setMeasured] = useState(UNMEASURED_WIDTH);
  const [firstPhase] = useState(phase);
  const follows = fixed === undefined;
  useBeforePaint(() => {
    const element = svg.current;
    if (!element || !follows) return undefined;
    // A hidden element measures 0, and keeps the width it had.
    const take = (width: number): void => void (width >= 1 && setMeasured(Math.floor(width)));
    updateAfter(firstPhase, () => take(element.clientWidth));
    if (typeof ResizeObserver === "undefined") return undefined;
    const observer = new ResizeObserver(([entry]) => take(entry.contentRect.width));
    observer.observe(element);
    return () => observer.disconnect();
  }, [svg, follows, firstPhase]);
  return fixed ?? measured;
}
