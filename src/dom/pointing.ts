import type { Position } from "../core/points.js";
import { listenTo, isWithin, isOwnKey } from "./events.js";
import { inPlot } from "./onPage.js";

/** What a tooltip or a crosshair does about the pointer, a finger and the keyboard. */
export interface Pointing {
  point(at: Position): void;
  /** Returns whether there was anything to hide. */
  hide(): boolean;
  /** The keyboard has brought the focus here. */
  focus(): void;
  /** Returns whether it had a use for the key. */
  press(event: KeyboardEvent): boolean;
}

/** A finger that has moved this far has shown which way it is going. */
const LEAST_SWIPE = 6;

/** A card that lies outside the plot stays while the pointer is on it. */
export const LIFTED_CARD = "[popover]";

/** Turns the events of an `<svg>` into calls of the `latest` pointing, and returns the way to stop. */
export function listenForPointing(element: SVGSVGElement, latest: { current: Pointing }): () => void {
  const { on, stop } = listenTo(element);
  let pressed = false;
  let isAimed = false;
  let finger: { from: PointerEvent; way?: "across" | "down" } | undefined;
  const hide = (): boolean => {
    // A crosshair that the app holds in place is hidden only once, so that the next Escape is the page's.
    const wasShown = latest.current.hide() && isAimed;
    isAimed = false;
    return wasShown;
  };
  const pointAt = (place: { clientX: number; clientY: number }): void => {
    isAimed = true;
    latest.current.point(inPlot(element, place));
  };
  const moveFinger = (place: { clientX: number; clientY: number }): void => {
    if (!finger) return pointAt(place);
    const across = Math.abs(place.clientX - finger.from.clientX);
    const down = Math.abs(place.clientY - finger.from.clientY);
    if (Math.max(across, down) >= LEAST_SWIPE) finger.way ??= down > across ? "down" : "across";
    // A swipe up or down is for scrolling the page.
    if (finger.way === "down") hide();
    else pointAt(place);
  };

  on("pointermove", (event) => {
    if (event.pointerType === "touch") moveFinger(event);
    else if (!isWithin(event, element, LIFTED_CARD)) pointAt(event);
  });
  on("pointerdown", (event) => {
    pressed = true;
    finger = event.pointerType === "touch" ? { from: event } : undefined;
    if (!isWithin(event, element, LIFTED_CARD)) pointAt(event);
  });
  // Pointer events stop once the browser takes a touch for scrolling; these go on.
  on("touchmove", (event) => moveFinger(event.touches[0]));
  // A finger leaves as soon as it lifts, and what it chose should stay.
  on("pointerleave", (event) => event.pointerType === "touch" || hide());
  on("pointerdown", (event) => event.composedPath().includes(element) || hide(), element.ownerDocument);
  // A tap brings the focus only after the finger has lifted, so a press lasts until its click or the next key.
  for (const name of ["click", "pointercancel", "keydown"] as const)
    on(name, () => (pressed = false), element.ownerDocument, true);

  on("focus", () => pressed || latest.current.focus());
  on("blur", hide);
  // A dialog around the plot stays open if the plot has a use for the key.
  on("keydown", (event) => event.key === "Escape" && hide() && event.preventDefault(), element.ownerDocument);
  on("keydown", (event) => isOwnKey(event, element) && latest.current.press(event) && event.preventDefault());
  return stop;
}
