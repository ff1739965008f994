import type { Axis } from "../../grammar/aesthetics.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Stroke } from "./inkMap.js";
import { MOST_LABELS } from "./labels.js";

/** The lines that rules draw right across a panel's `box`, which labels keep off. */
export function ruleStrokes(all: readonly Series[], axis: Axis, box: Box): Stroke[] {
  const across: Omit<Stroke, "length"> = {
    x: (end) => box.x + end * box.width,
    y: (end) => box.y + end * box.height,
  };
  return all.flatMap((series) =>
    Array.from({ length: Math.min(series.length, MOST_LABELS) }, (_, i) => ({
      ...across,
      length: 2,
      [axis]: () => series[axis](i),
    })),
  );
}
