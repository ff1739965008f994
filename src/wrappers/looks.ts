// How the marks of partial periods, and earlier marks, differ from the rest.

import type { MarkStyle } from "../grammar/aesthetics.js";
import type { Origin } from "../grammar/columns/origin.js";
import type { Column } from "../grammar/read/column.js";
import type { LayerSpec } from "../grammar/spec/layerSpec.js";

/** The share of its opacity that a pale mark keeps. */
const PALE = 0.45;

function dash(style: MarkStyle): void {
  style.lineType = style.lineType === "dashed" ? "dotted" : "dashed";
}

export function makeEarlier(style: MarkStyle): void {
  style.earlier = true;
  style.alpha *= PALE;
  dash(style);
}

export function restylerOf(
  { geom }: LayerSpec,
  partial: Uint8Array | undefined,
  earlier: Column | undefined,
): Origin["restyle"] {
  if (!partial && !earlier) return undefined;
  return (style, rows, i) => {
    if (earlier?.values[rows[i]]) makeEarlier(style);
    // A line has the style of each point as far as the next, and the step to a partial period is as uncertain as that from one.
    if (!partial?.[rows[i]] && !(geom.joins && partial?.[rows[i + 1]])) return;
    style.partial = true;
    if (geom.joins) dash(style);
    else style.alpha *= PALE;
  };
}
