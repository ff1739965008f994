import { roundPixel } from "../../core/pixels.js";
import type { Axis, Value } from "../../grammar/aesthetics.js";
import type { Box, Panel, PanelScale } from "../../grammar/definitions.js";
import { placeOfPanel } from "../../grammar/groups/facets.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import { DEFAULT_LOCALE } from "../../grammar/conventions/locale.js";
import { wallFormat } from "../../grammar/conventions/timeFormat.js";
import { DAY, zoneOf } from "../../grammar/conventions/zone.js";
import { labelled } from "../../grammar/scales/labels.js";
import type { Model } from "../../grammar/pipeline.js";
import { placeOf, valueAt } from "../../grammar/scales/transform.js";
import { grainAlong, type View } from "../axes/view.js";
import { axesOf, showsShares, type Layer } from "../../grammar/stats/layer.js";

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

/** How far into a day, a month and a year to look, to learn whether a format tells their parts apart. */
const WITHIN = { yMd: 0.9 * DAY, yM: 27 * DAY, y: 360 * DAY };

/** Writes times in full, as a time axis's format is made for ticks; but no finer than both that and the rows are. */
function timeWriter(model: Model, axis: Axis, ofTicks: (value: Value) => string): (value: Value) => string {
  const { conventions } = model.plot;
  const inFull = valueWriter(conventions);
  const { period } = grainAlong(model, axis);
  if (!period) return inFull;
  const { toInstant, toWall } = zoneOf(conventions.timeZone);
  const newYear = Date.UTC(2001, 0, 1);
  const textAt = (wall: number): string => ofTicks(new Date(toInstant(wall)));
  const parts = (["y", "yM", "yMd"] as const).find(
    (each) => each.length >= period.length && textAt(newYear) === textAt(newYear + WITHIN[each]),
  );
  if (!parts) return inFull;
  const write = wallFormat(conventions.locale ?? DEFAULT_LOCALE, parts);
  return (value) => (value instanceof Date && !Number.isNaN(+value) ? write(toWall(+value)) : inFull(value));
}

/** Writes an axis's values as labels, tooltips and the description do. */
export function axisWriter(model: Model, axis: Axis): (value: Value) => string {
  const { format, labels, conventions } = model.plot[axis];
  const write = valueWriter(conventions, format, "Plot", `${axis}Scale.format`);
  if (format === undefined || model.transform[axis].type !== "time")
    return (value) => labelled(labels, value) ?? write(value);
  let ofTimes: typeof write | undefined;
  return (value) => (ofTimes ??= timeWriter(model, axis, write))(value);
}

/** As `axisWriter`, for a layer's own values. The format of an axis of shares does not suit them. */
export function layerWriter(model: Model, layer: Layer, axis: Axis): (value: Value) => string {
  return showsShares(layer) && axis === axesOf(layer.spec)[1]
    ? valueWriter(model.plot.conventions)
    : axisWriter(model, axis);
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

export function facetOfPanel({ facets }: Model, index: number): Panel["facet"] {
  const [down, across] = placeOfPanel(facets, index);
  const facet: Panel["facet"] = {};
  if (facets.down.length) facet.row = facets.down[down];
  if (facets.across.length) facet[facets.wrap ? "by" : "column"] = facets.across[across];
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

/** Whether a pixel is in a box, or on its edge give or take rounding. */
export function isInside(box: Box, x: number, y: number, slack = 0.01): boolean {
  return (
    x >= box.x - slack &&
    x <= box.x + box.width + slack &&
    y >= box.y - slack &&
    y <= box.y + box.height + slack
  );
}

/** The part of a box that lies in another; `undefined` if none does. */
export function visiblePart(box: Box, frame: Box): Box | undefined {
  const [x, y] = [Math.max(box.x, frame.x), Math.max(box.y, frame.y)];
  const width = Math.min(box.x + box.width, frame.x + frame.width) - x;
  const height = Math.min(box.y + box.height, frame.y + frame.height) - y;
  // A bar of no length may stand on the very edge.
  return width > -0.01 && height > -0.01
    ? { x, y, width: Math.max(0, width), height: Math.max(0, height) }
    : undefined;
}

export function roundBox({ x, y, width, height }: Box, grow = 0): Box {
  return {
    x: roundPixel(x - grow),
    y: roundPixel(y - grow),
    width: roundPixel(Math.max(0, width + 2 * grow)),
    height: roundPixel(Math.max(0, height + 2 * grow)),
  };
}
