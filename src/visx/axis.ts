// `<Axis>`, for both hosts. Like a control, it adds no layer: it asks the layout for a side, and draws there.

import type { ReactNode } from "react";
import { BLANK } from "../compose/compose.js";
import { CONTROLS, type Control } from "../compose/controls.js";
import { PlotError } from "../core/error.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Model } from "../grammar/model.js";
import { seenBy } from "../grammar/spec/layerSpec.js";
import type { CustomAxis, PlotSpec } from "../grammar/spec/plotSpec.js";
import { AXIS_AT, type Side } from "../layout/axes/sides.js";
import type { Figure, PanelLayout } from "../layout/figure.js";
import { readAxis } from "./axisProps.js";
import { drawVisxAxis } from "./drawAxis.js";

function checkSideIsFree(side: Side, model: Model): void {
  if (model.layers.some(({ spec }) => spec.rules.placeless))
    throw new PlotError("invalid-prop", "Axis", "A plot with a pie has no axes. Leave it out.");
  const hasSecondAxis = model.layers.some(({ spec }) => spec.ownScale && seenBy(spec, model).plot.y.axis);
  if (side === "right" && hasSecondAxis) {
    const message = 'side is "right", where the plot\'s <SecondAxis> stands. Use "left".';
    throw new PlotError("invalid-prop", "Axis", message);
  }
}

function withAxisOn(cache: Cache, plot: PlotSpec, side: Side, custom: CustomAxis): PlotSpec {
  const axis = AXIS_AT[side];
  const { frame, [axis]: scale } = plot;
  const customAxes = { ...frame.customAxes, [side]: custom };
  // A scale's `axis: false` hides only the plot's own axis, and the grid that goes with it.
  const shown = scale.axis ? scale : cache.intern(axis, { ...scale, axis: true, grid: scale.grid ?? false });
  return { ...plot, [axis]: shown, frame: cache.intern("frame", { ...frame, customAxes }) };
}

export function drawCustomAxis(props: object, figure: Figure, layout: PanelLayout): ReactNode {
  const { side, tick } = readAxis(props);
  // Until the plot has heard of this axis, it keeps no room for it, and draws its own.
  const isKnown = figure.model.plot.frame.customAxes?.[side];
  return isKnown && layout.sides.includes(side) ? drawVisxAxis(figure, layout, side, tick) : null;
}

const control: Control = {
  adjust(props, plot, whole, cache) {
    const { side, room, tick } = readAxis(props);
    checkSideIsFree(side, whole());
    return { plot: withAxisOn(cache, plot, side, { room, hasOwnTicks: !!tick }) };
  },
  draw: drawCustomAxis,
  isOperable: (props) => !!readAxis(props).tick,
};

export const axisDefinition: LayerDefinition = { ...BLANK, name: "Axis" };

CONTROLS.set(axisDefinition, control);
