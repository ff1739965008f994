"use client";
import { useMemo, type ReactElement } from "react";
import { roundPixel } from "../../core/pixels.js";
import { describeRow, pointOf } from "../../layout/pointing/point.js";
import type { Stage } from "./Overlay.js";
import { Readout, type Said } from "./Readout.js";
import { useTarget } from "./useTarget.js";

/** The plot's own `tooltip` and `onPointClick`: a ring and a card on the row that is pointed at. */
export function Interaction({ figure, svg, targets, tooltip, onPointClick, clicks }: Stage): ReactElement {
  const aim = useTarget(svg, clicks, targets, (target, event) =>
    onPointClick?.(pointOf(figure, target), event),
  );
  const said = useMemo((): Said | undefined => {
    if (!aim) return undefined;
    const point = pointOf(figure, aim.target);
    const content = typeof tooltip === "function" ? tooltip(point) : undefined;
    const { x, y } = point.pixel;
    return {
      at: point.pixel,
      summary: describeRow(
        figure,
        aim.target,
        typeof tooltip === "object" ? (tooltip ?? undefined) : undefined,
      ),
      content: typeof tooltip === "function" ? content !== true && content : !!tooltip,
      marks: (
        <circle
          data-focus=""
          cx={roundPixel(x)}
          cy={roundPixel(y)}
          r={6}
          fill="none"
          stroke={targets.colorOf(aim.target)}
          strokeWidth={2}
        />
      ),
      aloud: aim.byKeyboard,
    };
  }, [figure, targets, aim, tooltip]);
  return <Readout figure={figure} said={said} />;
}
