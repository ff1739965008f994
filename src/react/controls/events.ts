import type { Position } from "../../core/points.js";

/** Carries clicks from the `<svg>`'s React handler, which unlike a listener of our own respects a child's `stopPropagation`. */
export type Clicks = Set<(event: MouseEvent) => void>;

/** A place on the page in the plot's own pixels, whatever CSS has done to the element. */
export function inPlot(
  svg: SVGSVGElement,
  { clientX, clientY }: { clientX: number; clientY: number },
): Position {
  // jsdom has no matrices.
  const m = svg.getScreenCTM?.()?.inverse();
  if (m) return { x: m.a * clientX + m.c * clientY + m.e, y: m.b * clientX + m.d * clientY + m.f };
  const { left, top } = svg.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

export interface Listeners {
  on<Name extends keyof GlobalEventHandlersEventMap>(
    name: Name,
    listener: (event: GlobalEventHandlersEventMap[Name]) => void,
    source?: GlobalEventHandlers,
    capture?: boolean,
  ): void;
  /** What to undo at the end. */
  removals: (() => void)[];
  stop: () => void;
}

/** Listens to an element, or to another `source`, until `stop`. */
export function listenTo(element: SVGSVGElement): Listeners {
  const removals: (() => void)[] = [];
  return {
    on(name, listener, source = element, capture = false) {
      source.addEventListener(name, listener, { passive: name === "touchmove", capture });
      removals.push(() => source.removeEventListener(name, listener, capture));
    },
    removals,
    stop: () => removals.forEach((remove) => remove()),
  };
}

/** Whether a key is for the plot itself, and nothing else has taken it. */
export function isOwnKey(event: KeyboardEvent, element: SVGSVGElement): boolean {
  return (
    event.target === element && !(event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented)
  );
}

/** Along a series that runs down the page, the arrows trade places. */
export const TURNED_KEYS: Partial<Record<string, string>> = {
  ArrowDown: "ArrowRight",
  ArrowUp: "ArrowLeft",
  ArrowRight: "ArrowDown",
  ArrowLeft: "ArrowUp",
};

/** The x that each plot's crosshair stands on, which a zoom by keyboard keeps in place. */
export const CURSORS = new WeakMap<SVGSVGElement, unknown>();
