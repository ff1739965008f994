"use client";
import { useMemo, type ReactElement } from "react";
import { roundPixel } from "../../core/pixels.js";
import { cardOf } from "../../layout/pointing/card.js";
import { pointOf } from "../../layout/pointing/point.js";
import { pointedAt } from "../../layout/pointing/tracks.js";
import { Readout, type Said } from "./Readout.js";
import type { Stage } from "./stage.js";
import { useTarget } from "./useTarget.js";

/** The plot's own `tooltip` and `onPointClick`: a ring and a card on the mark that is pointed at. */
export function Interaction({ figure, svg, targets, tooltip, onPointClick, clicks }: Stage): ReactElement {
  const aim = useTarget(svg, clicks, targets, (target, event) =>
    onPointClick?.(pointOf(figure, pointedAt(target)), event),
  );
  const said = useMemo((): Said | undefined => {
    if (!aim) return undefined;
    const pointed = pointedAt(aim.target);
    const point = pointOf(figure, pointed);
    const content = typeof tooltip === "function" ? tooltip(point) : undefined;
    const { x, y } = point.pixel;
    return {
      at: point.pixel,
      summary: cardOf(figure, pointed, typeof tooltip === "object" ? (tooltip ?? undefined) : undefined),
      content: typeof tooltip === "function" ? content !== true && content : !!tooltip,
      marks: (
        <circle
          data-focus=""
          cx={roundPixel(x)}
          cy={roundPixel(y)}
          r={6}
          fill="none"
          stroke={targets.colorOf(pointed)}
          strokeWidth={2}
        />
      ),
      aloud: aim.byKeyboard,
    };
  }, [figure, targets, aim, tooltip]);
  return <Readout figure={figure} said={said} />;
}
