import type { ReactElement } from "react";
import { roundPixel } from "../core/pixels.js";
import type { Target } from "../layout/pointing/pointable.js";
import type { Targets } from "../layout/pointing/targets.js";
import { pointedAt } from "../layout/pointing/tracks.js";
import { visiblePart, roundBox } from "../layout/panels/boxes.js";
import { traitsOf } from "../layout/traits.js";
import type { Model } from "../grammar/model.js";

/** The outline of a mark that covers an area, lit up. */
function focusOnShape(model: Model, target: Target): ReactElement | undefined {
  const { boxAt, placed, layer, indices } = target.track;
  const { textColor, barRadius } = model.plot.theme;
  const lit = {
    "data-focus": "",
    fill: "#fff",
    fillOpacity: 0.18,
    stroke: textColor,
    strokeOpacity: 0.8,
    strokeWidth: 1.5,
  };
  const d = traitsOf(layer.spec.geom).outline?.(target);
  if (d) return <path d={d} {...lit} />;
  const box = boxAt && visiblePart(boxAt(indices[target.index]), placed.panel.box);
  // A rectangle with no height would not be drawn at all.
  return box && <rect {...roundBox(box, 0.25)} rx={barRadius && 2} {...lit} />;
}

/** What shows which mark a tooltip is about: its own shape if it covers an area, and else a ring. */
export function drawFocus(targets: Targets, target: Target): ReactElement {
  const pointed = pointedAt(target);
  const { x, y } = pointed.pixel;
  return (
    focusOnShape(targets.figure.model, target) ?? (
      <circle
        data-focus=""
        cx={roundPixel(x)}
        cy={roundPixel(y)}
        r={6}
        fill="none"
        stroke={targets.colorOf(pointed)}
        strokeWidth={2}
      />
    )
  );
}
