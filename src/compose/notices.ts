import { flatMap } from "../core/lists.js";
import type { PlotWarning } from "../core/warnings.js";
import { AXES } from "../grammar/aesthetics.js";
import type { Layer } from "../grammar/marks/layer.js";
import type { Model } from "../grammar/model.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import { adviseOn } from "../layers/advice/advice.js";
import { warnOfRowOrder } from "../layers/pointless/rowOrder.js";
import type { Figure, PanelLayout } from "../layout/figure.js";

/** A warning and the rows it is about. It is given again when they change. */
export interface Notice {
  warning: PlotWarning;
  about?: object;
}

function noticesOfLayer({ warnings, grouped }: Layer): Notice[] {
  return warnings.map((warning) => ({ warning, about: grouped }));
}

/** The warnings that particular layers give about their company. A plot asks for them each time that it renders. */
function warningsOfLayers(model: Model): PlotWarning[] {
  return adviseOn(model).concat(warnOfRowOrder(model));
}

export function noticesOfFigure({ model, warnings }: Figure, loop: PlotWarning | undefined): Notice[] {
  const ofPlot = model.warnings.concat(model.memo.run(warningsOfLayers, model), warnings, loop ?? []);
  return flatMap(model.layers, noticesOfLayer).concat(ofPlot.map((warning) => ({ warning })));
}

/** Whether a layer is within a panel's view, at the ends that would have followed it. */
function isCovered({ spec, extents }: Layer, layout: PanelLayout): boolean {
  return AXES.every((axis) => {
    // The panel has the view of the first y scale only.
    if (axis === "y" && spec.ownScale) return true;
    const { low, high, open } = layout[axis].view;
    const [least, most] = extents[layout.panel.index][axis];
    return !(open[0] && least < low) && !(open[1] && most > high);
  });
}

/** The notices of a layer that the figure may not know. `layer` is missing if it does not suit the scales. */
export function noticesInPanel(name: string, layer: Layer | undefined, layout: PanelLayout): Notice[] {
  const notices = layer ? noticesOfLayer(layer) : [];
  const { index } = layout.panel;
  if (!index || (layer && isCovered(layer, layout))) return notices;
  const message = `In panel ${index + 1} it lies outside the scales, which cover only the layers of the first panel. Use one layer for all panels, with the facet's field in its rows.`;
  return [...notices, { warning: { code: "layer-not-covered", layer: name, message } }];
}

function isProduction(): boolean {
  try {
    // Bundlers replace this expression. Without one, a browser has no `process`.
    return process.env.NODE_ENV === "production";
  } catch {
    return false;
  }
}

/** Passes each of a plot's warnings on, once per change. */
export class WarningOutlet {
  private sent: readonly Notice[] = [];

  /** Sends what is new in `ofFigure` and `ofPanels`. The latter may repeat the former, and each other. */
  send({ onWarning }: PlotSpec, ofPanels: readonly Notice[], ofFigure = this.sent): void {
    if (!ofFigure.length && !ofPanels.length) return void (this.sent = ofFigure);
    // The console hears of a message once, however often a slider rebuilds the rows.
    const isAmong = (notices: readonly Notice[], { warning, about }: Notice): boolean =>
      notices.some(
        (other) =>
          other.warning.layer === warning.layer &&
          other.warning.message === warning.message &&
          (!onWarning || other.about === about),
      );
    const notices = [...ofFigure];
    for (const notice of ofPanels) if (!isAmong(notices, notice)) notices.push(notice);
    const news = notices.filter((notice) => !isAmong(this.sent, notice));
    this.sent = notices;
    for (const { warning } of news) {
      if (onWarning) onWarning({ ...warning });
      else if (!isProduction()) console.warn(`${warning.layer}: ${warning.message}`);
    }
  }
}
