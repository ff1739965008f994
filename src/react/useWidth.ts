"use client";
import { useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import { UNMEASURED_WIDTH } from "../grammar/spec/plotSpec.js";
import { useBeforePaint } from "./beforePaint.js";
import { updateAfter, type Phase } from "./usePhase.js";

function contentWidth(element: SVGSVGElement): number {
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  return element.clientWidth - (parseFloat(paddingLeft) || 0) - (parseFloat(paddingRight) || 0);
}

/**
 * A parent that fits its content asks the `<svg>` how wide it wants to be. By default the answer is the width last
 * drawn, so each measurement would decide the next. This makes it a constant, and returns the way to undo that.
 * A content policy allows styles that are set by script, unlike those in markup.
 */
function holdNaturalWidth(element: SVGSVGElement): (() => void) | undefined {
  const { style } = element;
  if (style.contain || !globalThis.CSS?.supports?.("contain", "inline-size")) return undefined;
  style.contain = "inline-size";
  style.containIntrinsicWidth = `${UNMEASURED_WIDTH}px`;
  return () => {
    style.contain = style.containIntrinsicWidth = "";
    if (!element.getAttribute("style")) element.removeAttribute("style");
  };
}

/** The width to draw at: `fixed` if given, or else that of the element, which is as wide as its container. */
export function useWidth(
  svg: RefObject<SVGSVGElement | null>,
  fixed: number | undefined,
  phase: Phase,
): number {
  const [measured, setMeasured] = useState<number>();
  // A `<Suspense>` in the plot may not have hydrated until the first measurement is on screen.
  const phaseOfUpdates = useRef(phase);
  useBeforePaint(() => {
    if (measured !== undefined) phaseOfUpdates.current = "browser";
  }, [measured]);
  const follows = fixed === undefined;
  // Not before the first measurement, or the browser would lay the page out again for each plot on it.
  const holds = follows && measured !== undefined;
  useBeforePaint(() => (holds && svg.current ? holdNaturalWidth(svg.current) : undefined), [svg, holds]);
  useBeforePaint(() => {
    const element = svg.current;
    if (!element || !follows) return undefined;
    // A hidden element measures 0, and keeps the width it had.
    const take = (width: number): void => void (width >= 1 && setMeasured(Math.floor(width)));
    const follow = (width: number): void => updateAfter(phaseOfUpdates.current, () => take(width));
    follow(contentWidth(element));

    const observer =
      typeof ResizeObserver === "undefined"
        ? undefined
        : new ResizeObserver(([entry]) => follow(entry.contentRect.width));
    observer?.observe(element);
    // A page is laid out for paper and printed in one go, with no time for an observer or a later render.
    const print = globalThis.matchMedia?.("print");
    const onPrint = (): void => flushSync(() => take(contentWidth(element)));
    print?.addEventListener?.("change", onPrint);
    return () => {
      observer?.disconnect();
      print?.removeEventListener?.("change", onPrint);
    };
  }, [svg, follows]);
  return fixed ?? measured ?? UNMEASURED_WIDTH;
}
