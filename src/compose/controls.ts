// A control is found as a layer is, but it adds no layer. It may change the plot that the layers are computed in.
import type { ReactNode } from "react";
import { PlotError } from "../core/error.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Model } from "../grammar/model.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import type { Filter } from "../grammar/stats/runStat.js";
import type { Figure, PanelLayout } from "../layout/figure.js";
import type { LayerElement } from "./readElement.js";

/** What a model is built from, beside its layers. */
export interface Adjusted {
  plot: PlotSpec;
  filter?: Filter | undefined;
}

export interface Control<Props = object> {
  /** The plot as the control's value leaves it. `whole` builds the model of the plot as it was. */
  adjust?(props: Props, plot: PlotSpec, whole: () => Model, cache: Cache): Adjusted;
  /** The range of x that it has, which shows whether that axis is meant as numbers. */
  rangeOfX?(props: Props): unknown;
  /** What it draws in a panel, in its place among the plot's children. */
  draw?(props: Props, figure: Figure, layout: PanelLayout): ReactNode;
  /** Whether it has anything for a reader to press or follow. Default: true. */
  isOperable?(props: Props): boolean;
}

export const CONTROLS = new WeakMap<LayerDefinition, Control>();

export function isLayer({ definition }: LayerElement): boolean {
  return !CONTROLS.has(definition);
}

/** Whether an element is a control with something to press or follow. Its plot is then no mere image. */
export function isOperable({ definition, props }: LayerElement): boolean {
  const control = CONTROLS.get(definition);
  return !!control && (control.isOperable?.(props) ?? true);
}

export function checkUnwrapped(control: string, wrapping: LayerElement["wrapping"]): void {
  if (!wrapping) return;
  const message = `children holds <${control}>, which works on the whole plot. Move it out of <${wrapping.name}>; it then sees the results.`;
  throw new PlotError("invalid-prop", wrapping.name, message);
}

/** The components of the controls, which the static entry refuses by name. */
export const CONTROL_COMPONENTS = new WeakSet<object>();

/** The same for the wrappers of the main entry. */
export const LIVE_WRAPPERS = new WeakSet<object>();
