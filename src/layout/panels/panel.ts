import type { Axis, Value } from "../../grammar/aesthetics.js";
import { placeOfPanel } from "../../grammar/columns/facets.js";
import { sayCategory } from "../../grammar/conventions/words.js";
import type { Box, Panel, PanelScale } from "../../grammar/definitions/panel.js";
import type { Model } from "../../grammar/model.js";
import { placeOf, valueAt } from "../../grammar/units/transform.js";
import type { View } from "../axes/view.js";
import { axisWriter } from "../text/writers.js";

/** Pixels kept free between a view's low and high ends and the panel's edges. */
export type Insets = readonly [low: number, high: number];

/**
 * From scale units to pixels: `origin + (units / 2 − half) * gain`. Working in halves keeps the widest domain
 * from overflowing. It is plain numbers so that a loop over a million points need not call through a scale.
 */
export interface Projection {
  view: View;
  origin: number;
  half: number;
  gain: number;
  /** The pixels of the panel's low and high edges. */
  range: readonly [number, number];
}

export function project({ origin, half, gain }: Projection, units: number): number {
  return origin + (units / 2 - half) * gain;
}

export function unproject({ origin, half, gain }: Projection, pixel: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, ((pixel - origin) / gain + half) * 2));
}

export function projectionOf(view: View, box: Box, [low, high]: Insets): Projection {
  const [start, end] = view.axis === "x" ? [box.x, box.x + box.width] : [box.y + box.height, box.y];
  const range = view.transform.reverse ? ([end, start] as const) : ([start, end] as const);
  const inward = Math.sign(range[1] - range[0]);
  const origin = range[0] + inward * low;
  return {
    view,
    origin,
    half: view.low / 2,
    gain: (range[1] - inward * high - origin) / (view.high / 2 - view.low / 2),
    range,
  };
}

/** A panel, with what the library needs beyond what it shows to users. */
export interface PlacedPanel extends Record<Axis, Projection> {
  panel: Panel;
}

function scaleOf(model: Model, projection: Projection): PanelScale {
  const { view, range } = projection;
  const invert = (pixel: number): Value => valueAt(view.transform, unproject(projection, pixel));
  const scale = (value: Value): number =>
    project(projection, placeOf(view.transform, value, model.plot[view.axis].conventions));
  scale.type = view.transform.type;
  scale.domain = view.transform.type === "discrete" ? view.transform.levels : range.map(invert);
  scale.range = range;
  scale.invert = invert;
  // Every pass of the layout makes scales, and few are asked to write.
  let write: PanelScale["format"] | undefined;
  scale.format = (value: Value): string => (write ??= axisWriter(model, view.axis))(value);
  return scale;
}

export function facetOfPanel({ facets, plot }: Model, index: number): Panel["facet"] {
  const [down, across] = placeOfPanel(facets, index);
  const facet: Panel["facet"] = {};
  if (facets.down.length) facet.row = sayCategory(plot.conventions, facets.down[down]);
  if (facets.across.length)
    facet[facets.wrap ? "by" : "column"] = sayCategory(plot.conventions, facets.across[across]);
  return facet;
}

export function placePanel(model: Model, index: number, box: Box, x: Projection, y: Projection): PlacedPanel {
  return {
    x,
    y,
    panel: {
      index,
      box,
      xScale: scaleOf(model, x),
      yScale: scaleOf(model, y),
      facet: facetOfPanel(model, index),
      // The figure names it once the box is final.
      clipPath: "none",
    },
  };
}
