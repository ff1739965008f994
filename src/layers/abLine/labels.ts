import type { Position } from "../../core/points.js";
import type { DrawContext } from "../../grammar/definitions/geom.js";
import type { MarkLabel } from "../../grammar/definitions/layer.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { isInside } from "../../layout/panels/boxes.js";
import { tracesOf, type Equations } from "./geom.js";

type Anchor = Pick<MarkLabel, "x" | "y" | "side">;

/** How far along its visible part a line may be labelled, the best first. */
const SHARES = [0.95, 0.85, 0.75, 0.6, 0.45, 0.3, 0.15];

/** Text that runs left or right from a line is clear of it if it starts on the side that the line turns away from. */
function anchorAt(trace: readonly Position[], share: number, way: -1 | 1, fontSize: number): Anchor {
  const place = share * (trace.length - 1);
  const [from, to] = trace.slice(Math.floor(place));
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const lift = (dx * dy > 0 ? -way : way) * 0.75 * fontSize;
  return {
    x: from.x + (place % 1) * dx,
    y: from.y + (place % 1) * dy + lift,
    side: way < 0 ? "left" : "right",
  };
}

/** A place at which about `length` letters stay in the panel. One that stuck out would widen a domain. */
function anchorFor(trace: readonly Position[], length: number, box: Box, fontSize: number): Anchor {
  const anchors = ([-1, 1] as const).flatMap((way) =>
    SHARES.map((share) => anchorAt(trace, share, way, fontSize)),
  );
  const width = (0.65 * length + 1) * fontSize;
  const fits = ({ x, y, side }: Anchor): boolean =>
    [-0.8, 0.8].every((lines) =>
      isInside(box, side === "left" ? x - width : x + width, y + lines * fontSize),
    );
  return anchors.find(fits) ?? anchors[0];
}

export function labelLines({
  series: all,
  options,
  panel,
  given,
  text,
  theme,
}: DrawContext<Equations>): MarkLabel[] {
  if (!("label" in given)) return [];
  return all.flatMap((series) =>
    tracesOf(series, options, panel).flatMap((trace, i): MarkLabel[] => {
      if (!trace.length) return [];
      const { color, lineWidth } = series.style(i);
      const written = text(series, "label", i);
      const anchor = anchorFor(trace, written.length, panel.box, theme.fontSize);
      const look = { radius: lineWidth / 2, color: color === theme.color ? undefined : color };
      return [{ ...anchor, ...look, text: written, otherSides: [] }];
    }),
  );
}
