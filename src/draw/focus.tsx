import type { ReactElement } from "react";
import { roundPixel } from "../core/pixels.js";
import type { Target } from "../layout/pointing/pointable.js";
import type { Targets } from "../layout/pointing/targets.js";
import { pointedAt } from "../layout/pointing/tracks.js";

/** What shows which mark a tooltip is about. */
export function drawFocus(targets: Targets, target: Target): ReactElement {
  const pointed = pointedAt(target);
  const { x, y } = pointed.pixel;
  return (
    <circle
      data-focus=""
      cx={roundPixel(x)}
      cy={roundPixel(y)}
      r={6}
      fill="none"
      stroke={targets.colorOf(pointed)}
      strokeWidth={2}
    />
  );
}
