import type { ReactNode } from "react";
import { pixelPair } from "../../core/pixels.js";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import { Batches } from "./batch.js";
import { strokeAttributes, strokeKey, type StrokeSettings } from "./stroke.js";

/** The end of a line, and the direction in which the line leaves it. */
export interface Tip {
  end: "first" | "last";
  x: number;
  y: number;
  dx: number;
  dy: number;
  style: MarkStyle;
}

/** Arrowheads are plain paths: markers need ids, and cannot take a line's colour in every renderer. */
export function drawArrows(tips: readonly Tip[], settings: StrokeSettings): ReactNode {
  const { arrow, arrowFill } = settings;
  if (!arrow) return null;
  const closed = arrow.type === "closed";
  const heads = new Batches<MarkStyle>();
  for (const { end, x, y, dx, dy, style } of tips) {
    if ((arrow.ends !== "both" && arrow.ends !== end) || !(dx || dy)) continue;
    const [one, other] = [-1, 1].map((side) => {
      const angle = Math.atan2(dy, dx) + (side * arrow.angle * Math.PI) / 180;
      return pixelPair(x + arrow.length * Math.cos(angle), y + arrow.length * Math.sin(angle));
    });
    heads.of(strokeKey(style), style).push(`M${one}L${pixelPair(x, y)}L${other}${closed ? "Z" : ""}`);
  }
  return heads.map((d, style, key) => (
    <path
      key={key}
      data-arrow=""
      d={d}
      {...strokeAttributes({ ...style, lineType: "solid" }, settings)}
      fill={closed ? (arrowFill ?? style.color) : "none"}
      fillOpacity={closed && style.alpha < 1 ? style.alpha : undefined}
    />
  ));
}
