import type { Axis } from "../grammar/aesthetics.js";

/** Carries clicks from the `<svg>`'s React handler, which unlike a listener of our own respects a child's `stopPropagation`. */
export type Clicks = Set<(event: MouseEvent) => void>;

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

/** Unlike `target`, this sees into a shadow root. */
function targetOf(event: Event): EventTarget | undefined {
  return event.composedPath()[0];
}

/** Whether an event comes from within a part of the plot that fits a selector. */
export function isWithin(event: Event, svg: SVGSVGElement, selector: string): boolean {
  const path = event.composedPath();
  // What lies inside the plot is an element, or a shadow root, which matches nothing.
  const inside = path.slice(0, Math.max(0, path.indexOf(svg))) as Partial<Element>[];
  return inside.some((part) => part.matches?.(selector));
}

/** Whether a key is for the plot itself, and nothing else has taken it. */
export function isOwnKey(event: KeyboardEvent, element: SVGSVGElement): boolean {
  return (
    targetOf(event) === element && !(event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented)
  );
}

/** How far each key moves among marks. */
export const MOVES: Record<string, readonly [axis: Axis, steps: number]> = {
  ArrowRight: ["x", 1],
  ArrowLeft: ["x", -1],
  ArrowDown: ["y", 1],
  ArrowUp: ["y", -1],
  Home: ["x", -Infinity],
  End: ["x", Infinity],
};

/** Along a series that runs down the page, the arrows trade places. */
export const TURNED_KEYS: Partial<Record<string, string>> = {
  ArrowDown: "ArrowRight",
  ArrowUp: "ArrowLeft",
  ArrowRight: "ArrowDown",
  ArrowLeft: "ArrowUp",
};

/** The x that each plot's crosshair stands on, which a zoom by keyboard keeps in place. */
export const CURSORS = new WeakMap<SVGSVGElement, unknown>();
