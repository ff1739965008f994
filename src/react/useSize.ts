"use client";
import { useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import { UNMEASURED_WIDTH, USUAL_HEIGHT } from "../grammar/spec/plotSpec.js";
import { useBeforePaint } from "./beforePaint.js";
import { updateAfter, type Phase } from "./usePhase.js";
import type { Size } from "../layout/panels/grid.js";

function contentSize(element: SVGSVGElement): Size {
  const style = getComputedStyle(element);
  const [left, right, top, bottom] = [
    style.paddingLeft,
    style.paddingRight,
    style.paddingTop,
    style.paddingBottom,
  ].map((side) => parseFloat(side) || 0);
  return { width: element.clientWidth - left - right, height: element.clientHeight - top - bottom };
}

/**
 * A parent that fits its content asks the `<svg>` how large it wants to be. By default the answer is the size last
 * drawn, so each measurement would decide the next. This makes it a constant, and returns the way to undo that.
 * A content policy allows styles that are set by script, unlike those in markup.
 */
function holdNaturalSize(element: SVGSVGElement, withHeight: boolean): (() => void) | undefined {
  const { style } = element;
  if (style.contain || !globalThis.CSS?.supports?.("contain", "inline-size")) return undefined;
  style.contain = withHeight ? "size" : "inline-size";
  style.containIntrinsicWidth = `${UNMEASURED_WIDTH}px`;
  if (withHeight) style.containIntrinsicHeight = `${USUAL_HEIGHT}px`;
  return () => {
    style.contain = style.containIntrinsicWidth = style.containIntrinsicHeight = "";
    if (!element.getAttribute("style")) element.removeAttribute("style");
  };
}

/** The size of the element, if it follows its container in either direction and has been measured. */
export function useSize(
  svg: RefObject<SVGSVGElement | null>,
  followsWidth: boolean,
  followsHeight: boolean,
  phase: Phase,
): Size | undefined {
  const [width, setWidth] = useState(0);
  const [height, setHeight] = useState(0);
  // A `<Suspense>` in the plot may not have hydrated until the first measurement is on screen.
  const phaseOfUpdates = useRef(phase);
  useBeforePaint(() => {
    if (width) phaseOfUpdates.current = "browser";
  }, [width]);
  // For a width alone, not before the first measurement, or the browser would lay the page out again for each plot on it.
  const holds = followsHeight || (followsWidth && width > 0);
  useBeforePaint(
    () => (holds && svg.current ? holdNaturalSize(svg.current, followsHeight) : undefined),
    [svg, holds, followsHeight],
  );
  useBeforePaint(() => {
    const element = svg.current;
    if (!element || !(followsWidth || followsHeight)) return undefined;
    const take = (size: Size): void => {
      // A hidden element measures 0, and keeps the size it had.
      if (size.width >= 1) setWidth(Math.floor(size.width));
      if (followsHeight && size.height >= 1) setHeight(Math.floor(size.height));
    };
    const follow = (size: Size): void => updateAfter(phaseOfUpdates.current, () => take(size));
    follow(contentSize(element));

    const observer =
      typeof ResizeObserver === "undefined"
        ? undefined
        : new ResizeObserver(([entry]) => follow(entry.contentRect));
    observer?.observe(element);
    // A page is laid out for paper and printed in one go, with no time for an observer or a later render.
    const print = globalThis.matchMedia?.("print");
    const onPrint = (): void => flushSync(() => take(contentSize(element)));
    print?.addEventListener?.("change", onPrint);
    return () => {
      observer?.disconnect();
      print?.removeEventListener?.("change", onPrint);
    };
  }, [svg, followsWidth, followsHeight]);
  return width ? { width, height } : undefined;
}
