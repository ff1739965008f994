"use client";
import { useEffect, useRef, type RefObject } from "react";
import type { Position } from "../../core/points.js";
import { useBeforePaint } from "../beforePaint.js";
import { inPlot, isOwnKey, listenTo, type Clicks } from "./events.js";

/** What a tooltip or a crosshair does about the pointer, a finger and the keyboard. */
export interface Pointing {
  point(at: Position): void;
  hide(): void;
  /** The keyboard has brought the focus here. */
  focus(): void;
  /** Returns whether it had a use for the key. */
  press(event: KeyboardEvent): boolean;
  click(at: Position, event: MouseEvent): void;
}

/** Listens to the `<svg>` directly, so that the state can live beside the layers, and a hover renders none of them. */
export function usePointing(svg: RefObject<SVGSVGElement | null>, clicks: Clicks, pointing: Pointing): void {
  const latest = useRef(pointing);
  useBeforePaint(() => {
    latest.current = pointing;
  });

  useEffect(() => {
    const element = svg.current;
    if (!element) return undefined;
    const { on, removals, stop } = listenTo(element);
    const pointAt = (place: { clientX: number; clientY: number }): void =>
      latest.current.point(inPlot(element, place));
    const hide = (): void => latest.current.hide();
    let pressed = false;

    on("pointermove", pointAt);
    on("pointerdown", (event) => {
      pressed = true;
      pointAt(event);
    });
    // Pointer events stop once the browser takes a touch for scrolling; these go on.
    on("touchmove", (event) => pointAt(event.touches[0]));
    // A finger leaves as soon as it lifts, and what it chose should stay.
    on("pointerleave", (event) => event.pointerType === "touch" || hide());
    on("pointerdown", (event) => event.composedPath().includes(element) || hide(), element.ownerDocument);
    // A tap brings the focus only after the finger has lifted, so a press lasts until its click or the next key.
    for (const name of ["click", "pointercancel", "keydown"] as const)
      on(name, () => (pressed = false), element.ownerDocument, true);

    const onClick = (event: MouseEvent): void => {
      // React also brings clicks from a child's portal.
      if (event.composedPath().includes(element)) latest.current.click(inPlot(element, event), event);
    };
    clicks.add(onClick);
    removals.push(() => clicks.delete(onClick));

    on("focus", () => pressed || latest.current.focus());
    on("blur", hide);
    on("keydown", (event) => event.key === "Escape" && hide(), element.ownerDocument);
    on(
      "keydown",
      (event) => isOwnKey(event, element) && latest.current.press(event) && event.preventDefault(),
    );
    return stop;
  }, [svg, clicks]);
}
