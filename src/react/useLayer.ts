"use client";
import { useContext, useMemo } from "react";
import { invalidProp, PlotError } from "../core/error.js";
import { AXES, type AnyRow } from "../grammar/aesthetics.js";
import type { Panel, Series } from "../grammar/definitions.js";
import type { Layer } from "../grammar/stats/computeLayer.js";
import { computeAgainst } from "../grammar/pipeline.js";
import type { Figure, PanelLayout } from "../layout/figure.js";
import { seriesOf } from "../layout/marks/series.js";
import { PanelContext, PlotContext } from "./contexts.js";
import { ProbeContext, useAnnounce, type Probe } from "./discovery.js";
import type { LayerComponent, LayerProps } from "../layers/elements/layerProps.js";
import { DEFINITIONS, readElement, type LayerElement } from "../layers/elements/readElement.js";
import { noticesOf, useWarnings } from "./useWarnings.js";

function outsidePlot(name: string): PlotError {
  return new PlotError(
    "outside-plot",
    name,
    "It is used outside a plot. Put it among the children of a <Plot>.",
  );
}

/** The scales, pixel box and facet of the panel that the calling component is being drawn in. */
export function usePanel(): Panel {
  const probe = useContext(ProbeContext);
  const layout = useContext(PanelContext);
  const panel = (probe?.preview().panels[0] ?? layout)?.panel;
  if (!panel) throw outsidePlot("usePanel");
  return panel;
}

/** Whether a layer is within a panel's view, at the ends that would have followed it. */
function isCovered({ extents }: Layer, layout: PanelLayout): boolean {
  return AXES.every((axis) => {
    const { low, high, open } = layout[axis].view;
    const [least, most] = extents[layout.panel.index][axis];
    return !(open[0] && least < low) && !(open[1] && most > high);
  });
}

export interface LayerInPanel {
  /** `undefined` in the probe, and while the plot has yet to make scales that suit it. */
  layer?: Layer;
  figure?: Figure;
  layout?: PanelLayout;
  idScope?: string;
  probe?: Probe;
}

/** Makes a layer known to its plot, and returns it computed. The plot's cache does the memoising. */
export function useComputedLayer(use: LayerElement): LayerInPanel {
  const probe = useContext(ProbeContext);
  const state = useContext(PlotContext);
  const layout = useContext(PanelContext);
  const drawn = !probe && state && layout ? { ...state, layout } : undefined;
  const direct = drawn?.direct.get(use.props);
  const isFirstPanel = drawn?.layout.panel.index === 0;
  useAnnounce(use, probe, isFirstPanel && !direct ? drawn.reporting : undefined);

  const layer =
    direct ??
    (drawn && computeAgainst(drawn.cache, drawn.figure.model, readElement(drawn.cache, drawn.plot, use)));
  // A layer that the plot will not hear of gives its own warnings: one that only later panels hold, say.
  const unheard = layer && drawn && !direct && (!isFirstPanel || drawn.outlet.onServer);
  const notices = unheard && drawn.outlet.claim(layer.grouped, layout) ? noticesOf(layer) : [];
  if (drawn && !direct && !isFirstPanel && !(layer && isCovered(layer, drawn.layout))) {
    const message = `In panel ${drawn.layout.panel.index + 1} it lies outside the scales, which cover only the layers of the first panel. Use one layer for all panels, with the facet's field in its rows.`;
    notices.push({ warning: { code: "layer-not-covered", layer: use.definition.name, message } });
  }
  useWarnings(notices, drawn?.outlet);

  if (!probe && !drawn) throw outsidePlot(use.definition.name);
  return { layer, figure: drawn?.figure, layout: drawn?.layout, idScope: drawn?.idScope, probe };
}

const NO_SERIES: readonly Series[] = [];

/**
 * Computes a layer without drawing it, and returns its groups in the present panel, in pixels. The plot's scales
 * and legends cover it as they would the component.
 */
export function useLayer<Own, Row extends object = AnyRow>(
  component: LayerComponent<Own>,
  props?: LayerProps<NoInfer<Own>, Row>,
): readonly Series[] {
  const definition = DEFINITIONS.get(component);
  if (!definition)
    throw invalidProp("useLayer", "the first argument", component, "a component made by defineLayer");
  const use = { definition, props: { ...props } };
  const computed = useComputedLayer(use);
  // The caller may count on a result even in the probe, where its drawing is never seen.
  const preview = computed.probe?.preview(use);
  const model = (preview ?? computed.figure)?.model;
  const layer = preview?.model.layers.at(-1) ?? computed.layer;
  const layout = preview?.panels[0] ?? computed.layout;
  return useMemo(
    () => (model && layer && layout ? seriesOf(model, layer, layout) : NO_SERIES),
    [model, layer, layout],
  );
}
