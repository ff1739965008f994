"use client";
import { useMemo, useRef, useState, type RefObject } from "react";
import type { Target } from "../../layout/pointing/pointable.js";
import type { Targets } from "../../layout/pointing/targets.js";
import { useBeforePaint } from "../beforePaint.js";
import { MOVES, TURNED_KEYS, type Clicks } from "../../dom/events.js";
import { usePointing } from "./usePointing.js";

interface Aim {
  targets: Targets;
  target: Target;
  byKeyboard: boolean;
}

type Activate = (target: Target, event: MouseEvent | KeyboardEvent) => void;

/** The row that the pointer, a finger or the keyboard is on. */
export function useTarget(
  svg: RefObject<SVGSVGElement | null>,
  clicks: Clicks,
  targets: Targets,
  activate: Activate,
): Omit<Aim, "targets"> | undefined {
  const [aim, setAim] = useState<Aim>();
  const onScreen = useMemo(() => {
    if (!aim || aim.targets === targets) return aim;
    const target = targets.follow(aim.target);
    return target && { ...aim, targets, target };
  }, [aim, targets]);
  // Two events can come before the next render.
  const latest = useRef(onScreen);
  useBeforePaint(() => {
    latest.current = onScreen;
  });

  const show = (target: Target | undefined, byKeyboard = false): Target | undefined => {
    const shown = latest.current;
    const before = shown?.target;
    const isSame =
      before?.track === target?.track &&
      before?.index === target?.index &&
      before?.piece?.row === target?.piece?.row;
    if (!isSame || (shown && shown.byKeyboard !== byKeyboard))
      setAim((latest.current = target && { targets, target, byKeyboard }));
    return target;
  };
  usePointing(svg, clicks, {
    point: ({ x, y }) => show(targets.nearest(x, y)),
    hide() {
      const wasShown = !!latest.current;
      show(undefined);
      return wasShown;
    },
    focus: () => show(latest.current?.target ?? targets.first(), true),
    click({ x, y }, event) {
      const target = show(targets.nearest(x, y));
      if (target) activate(target, event);
    },
    press(event) {
      const shown = latest.current;
      if (Object.hasOwn(MOVES, event.key)) {
        const from = shown?.target ?? targets.first();
        const key = (from?.track.layer.spec.flipped && TURNED_KEYS[event.key]) || event.key;
        show(from && (shown || key === "End" ? targets.step(from, ...MOVES[key]) : from), true);
      } else if (shown && event.key === "Escape") show(undefined);
      else if (shown && (event.key === "Enter" || event.key === " ")) activate(shown.target, event);
      else return false;
      return true;
    },
  });
  return onScreen;
}
