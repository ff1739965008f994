"use client";
import { useEffect, useMemo, useRef, useState, type RefObject } from "react";
import type { Targets } from "../../layout/pointing/targets.js";
import type { Target } from "../../layout/pointing/tracks.js";
import { useBeforePaint } from "../beforePaint.js";
import { ringForKeyboardOnly } from "./focusRing.js";

interface Aim {
  targets: Targets;
  target: Target;
  byKeyboard: boolean;
}

type Activate = (target: Target, event: MouseEvent | KeyboardEvent) => void;

/** Carries clicks from the `<svg>`'s React handler, which unlike a listener of our own respects a child's `stopPropagation`. */
export type Clicks = Set<(event: MouseEvent) => void>;

/** A place on the page in the plot's own pixels, whatever CSS has done to the element. */
function inPlot(
  svg: SVGSVGElement,
  { clientX, clientY }: { clientX: number; clientY: number },
): [number, number] {
  // jsdom has no matrices.
  const m = svg.getScreenCTM?.()?.inverse();
  if (m) return [m.a * clientX + m.c * clientY + m.e, m.b * clientX + m.d * clientY + m.f];
  const { left, top } = svg.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Along a series that runs down the page, the arrows trade places. */
const TURNED_KEYS: Record<string, string> = {
  ArrowDown: "ArrowRight",
  ArrowUp: "ArrowLeft",
  ArrowRight: "ArrowDown",
  ArrowLeft: "ArrowUp",
};

const MOVES: Record<string, (targets: Targets, from: Target) => Target> = {
  ArrowRight: (targets, from) => targets.along(from, 1),
  ArrowLeft: (targets, from) => targets.along(from, -1),
  ArrowDown: (targets, from) => targets.across(from, 1),
  ArrowUp: (targets, from) => targets.across(from, -1),
  Home: (targets, from) => targets.along(from, -Infinity),
  End: (targets, from) => targets.along(from, Infinity),
};

/**
 * The row that the pointer, a finger or the keyboard is on. It listens to the `<svg>` directly, so that its state
 * can live beside the layers rather than above them, and a hover renders none of them.
 */
export function useTarget(
  svg: RefObject<SVGSVGElement | null>,
  clicks: Clicks,
  targets: Targets,
  activate: Activate,
): Omit<Aim, "targets"> | undefined {
  const [aim, setAim] = useState<Aim>();
  const shown = useMemo(() => {
    if (!aim || aim.targets === targets) return aim;
    const target = targets.follow(aim.target);
    return target && { ...aim, targets, target };
  }, [aim, targets]);
  const latest = useRef({ shown, targets, activate });
  useBeforePaint(() => {
    latest.current = { shown, targets, activate };
  });

  useEffect(() => {
    const element = svg.current;
    if (!element) return undefined;
    const show = (target: Target | undefined, byKeyboard = false): Target | undefined => {
      const { shown, targets } = latest.current;
      if (
        shown?.target.track === target?.track &&
        shown?.target.index === target?.index &&
        (!shown || shown.byKeyboard === byKeyboard)
      )
        return target;
      // Two events can come before the next render.
      latest.current.shown = target && { targets, target, byKeyboard };
      setAim(latest.current.shown);
      return target;
    };
    const pointAt = (place: { clientX: number; clientY: number }): Target | undefined =>
      show(latest.current.targets.nearest(...inPlot(element, place)));
    let pressed = false;

    const removals: (() => void)[] = [];
    function on<Name extends keyof GlobalEventHandlersEventMap>(
      name: Name,
      listener: (event: GlobalEventHandlersEventMap[Name]) => void,
      source: GlobalEventHandlers | null = element,
    ): void {
      source?.addEventListener(name, listener, { passive: name === "touchmove" });
      removals.push(() => source?.removeEventListener(name, listener));
    }
    on("pointermove", pointAt);
    on("pointerdown", (event) => {
      pressed = true;
      pointAt(event);
    });
    // Pointer events stop once the browser takes a touch for scrolling; these go on.
    on("touchmove", (event) => pointAt(event.touches[0]));
    // A finger leaves as soon as it lifts, and what it chose should stay.
    on("pointerleave", (event) => event.pointerType === "touch" || show(undefined));
    on(
      "pointerdown",
      (event) => event.composedPath().includes(element) || ((pressed = false), show(undefined)),
      element.ownerDocument,
    );
    const onClick = (event: MouseEvent): void => {
      // React also brings clicks from a child's portal.
      const target = event.composedPath().includes(element) && pointAt(event);
      if (target) latest.current.activate(target, event);
    };
    clicks.add(onClick);
    on("click", () => (pressed = false));

    on("pointercancel", () => (pressed = false));
    on("focus", () => pressed || show(latest.current.shown?.target ?? latest.current.targets.first(), true));
    on("blur", () => show(undefined));
    on("keydown", (event) => event.key === "Escape" && show(undefined), element.ownerDocument);
    removals.push(ringForKeyboardOnly(element), () => clicks.delete(onClick));
    on("keydown", (event) => {
      const { shown, targets, activate } = latest.current;
      if (event.target !== element || event.altKey || event.ctrlKey || event.metaKey) return;
      if (Object.hasOwn(MOVES, event.key)) {
        const from = shown?.target ?? targets.first();
        const key = (from?.track.layer.spec.flipped && TURNED_KEYS[event.key]) || event.key;
        show(from && (shown || key === "End" ? MOVES[key](targets, from) : from), true);
      } else if (shown && event.key === "Escape") show(undefined);
      else if (shown && (event.key === "Enter" || event.key === " ")) activate(shown.target, event);
      else return;
      event.preventDefault();
    });
    return () => removals.forEach((remove) => remove());
  }, [svg, clicks]);

  return shown;
}
