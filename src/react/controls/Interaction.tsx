"use client";
import { useMemo, type ReactElement } from "react";
import { drawFocus } from "../../draw/focus.js";
import { cardOf } from "../../layout/pointing/card.js";
import { pointOf } from "../../layout/pointing/point.js";
import { pointedAt } from "../../layout/pointing/tracks.js";
import { Readout, type Said } from "./Readout.js";
import type { Stage } from "./stage.js";
import { useTarget } from "./useTarget.js";

/** The plot's own `tooltip` and `onPointClick`: a highlight and a card on the mark that is pointed at. */
export function Interaction({ figure, svg, targets, tooltip, activate, clicks }: Stage): ReactElement {
  const aim = useTarget(svg, clicks, targets, (target, event) => activate?.(pointedAt(target), event));
  const said = useMemo((): Said | undefined => {
    if (!aim) return undefined;
    const pointed = pointedAt(aim.target);
    const point = pointOf(figure, pointed);
    const content = typeof tooltip === "function" ? tooltip(point) : undefined;
    return {
      at: point.pixel,
      summary: cardOf(figure, pointed, typeof tooltip === "object" ? (tooltip ?? undefined) : undefined),
      content: typeof tooltip === "function" ? content !== true && content : !!tooltip,
      marks: drawFocus(targets, aim.target),
      aloud: aim.byKeyboard,
    };
  }, [figure, targets, aim, tooltip]);
  return <Readout figure={figure} said={said} />;
}
