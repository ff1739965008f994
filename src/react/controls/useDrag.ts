"use client";
import { useEffect, useRef, useState, type RefObject } from "react";
import type { Position } from "../../core/points.js";
import { useBeforePaint } from "../beforePaint.js";
import { isWithin, listenTo } from "../../dom/events.js";
import { inPlot } from "../../dom/onPage.js";

/** A drag across a panel, in the plot's pixels along x. */
export interface Drag {
  panel: number;
  from: number;
  to: number;
}

export interface Dragging {
  /** The panel at a place, if a drag may start there. */
  panelAt(at: Position): number | undefined;
  /** A press that may become a drag. */
  start?(event: PointerEvent): void;
  /** With this, a drag takes effect as it goes, until it ends in `select` or is broken off with `cancel`. */
  move?(drag: Drag): void;
  cancel?(): void;
  select(drag: Drag): void;
  isZoomed(): boolean;
  doubleClick(): void;
  press(event: KeyboardEvent, element: SVGSVGElement): void;
}

/** A press that moves less than this on screen is a click. A finger is less steady than a mouse. */
const LEAST_DRAG = { touch: 12, other: 5 };

/** Returns the way to undo it. A content policy allows styles that are set by script, unlike those in markup. */
function leaveScrolling({ style }: SVGSVGElement): () => void {
  const before = style.touchAction;
  style.touchAction ||= "pan-y pinch-zoom";
  return () => void (style.touchAction = before);
}

/** The drag that is under way. It leaves the wheel, and a finger that moves up or down, to the page. */
export function useDrag(svg: RefObject<SVGSVGElement | null>, dragging: Dragging): Drag | undefined {
  const [shown, show] = useState<Drag>();
  const latest = useRef(dragging);
  useBeforePaint(() => {
    latest.current = dragging;
  });

  useEffect(() => {
    const element = svg.current;
    if (!element) return undefined;
    const { on, removals, stop } = listenTo(element);
    const page = element.ownerDocument;
    let start: { event: PointerEvent; panel: number; from: number } | undefined;
    let hasDragged = false;
    const isButton = (event: Event): boolean => isWithin(event, element, "[data-zoom-reset], [data-entry]");
    const dragTo = (event: PointerEvent): Drag | undefined => {
      const least = event.pointerType === "touch" ? LEAST_DRAG.touch : LEAST_DRAG.other;
      const isUnderWay = hasDragged && latest.current.move;
      if (!start || (!isUnderWay && Math.abs(event.clientX - start.event.clientX) < least)) return undefined;
      hasDragged = true;
      return { panel: start.panel, from: start.from, to: inPlot(element, event).x };
    };
    const end = (): void => {
      start = undefined;
      show(undefined);
    };
    const cancel = (): void => {
      if (start && hasDragged) latest.current.cancel?.();
      end();
    };
    const isOwn = ({ pointerId }: PointerEvent): boolean => !!start && pointerId === start.event.pointerId;

    on("pointerdown", (event) => {
      const at = inPlot(element, event);
      const panel = latest.current.panelAt(at);
      // A second finger is a pinch, which is the page's.
      if (start || event.button || panel === undefined || isButton(event)) cancel();
      else {
        start = { event, panel, from: at.x };
        latest.current.start?.(event);
      }
      hasDragged = false;
    });
    const follow = (drag: Drag | undefined): void => {
      if (drag && latest.current.move) latest.current.move(drag);
      else show(drag);
    };
    on("pointermove", (event) => isOwn(event) && follow(dragTo(event)), page, true);
    on("pointercancel", (event) => isOwn(event) && cancel(), page, true);
    on(
      "pointerup",
      (event) => {
        if (!isOwn(event)) return;
        const drag = dragTo(event);
        end();
        if (drag) latest.current.select(drag);
        // The click that ends a drag comes at once, if at all.
        setTimeout(() => (hasDragged = false));
      },
      page,
      true,
    );
    on(
      "click",
      (event) =>
        (hasDragged || (event.detail > 1 && latest.current.isZoomed())) &&
        !isButton(event) &&
        event.stopPropagation(),
      element,
      true,
    );
    on("selectstart", (event) => start && event.preventDefault());
    on("mousedown", (event) => event.detail > 1 && start && event.preventDefault());
    on(
      "dblclick",
      (event) =>
        isButton(event) ||
        latest.current.panelAt(inPlot(element, event)) === undefined ||
        latest.current.doubleClick(),
    );
    on(
      "keydown",
      (event) => {
        if (start && event.key === "Escape") {
          event.preventDefault();
          cancel();
        } else if (event.composedPath().includes(element)) latest.current.press(event, element);
      },
      page,
      true,
    );

    removals.push(leaveScrolling(element));
    return stop;
  }, [svg]);
  return shown;
}
