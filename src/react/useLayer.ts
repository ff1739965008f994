"use client";
import { useContext, useState } from "react";
import type { SlottedElement } from "../compose/listing.js";
import { noticesInPanel, type Notice } from "../compose/notices.js";
import { DEFINITIONS, readElement } from "../compose/readElement.js";
import { invalidProp, PlotError } from "../core/error.js";
import type { Untyped } from "../core/untyped.js";
import { isAfterStat } from "../grammar/aesthetics.js";
import type { Series } from "../grammar/definitions/geom.js";
import type { Panel } from "../grammar/definitions/panel.js";
import type { Layer } from "../grammar/marks/layer.js";
import { computeAgainst } from "../grammar/pipeline.js";
import type { HookProps, LayerComponent } from "../layers/layerProps.js";
import { seriesOf } from "../layout/marks/series.js";
import { useBeforePaint } from "./beforePaint.js";
import {
  PanelContext,
  ReportsContext,
  SceneContext,
  SlotContext,
  WrappingContext,
  type Scene,
} from "./contexts.js";
import { PassContext } from "./discovery/probe.js";
import type { Reporter } from "./discovery/reports.js";

export function outsidePlot(name: string): PlotError {
  return new PlotError(
    "outside-plot",
    name,
    'It is used outside a plot. Put it among the children of a <Plot> from "react-pointless".',
  );
}

/** The scales, pixel box and facet of the panel that the calling component is being drawn in. */
export function usePanel(): Panel {
  const pass = useContext(PassContext);
  const drawn = useContext(PanelContext);
  const reports = useContext(ReportsContext);
  const slot = useContext(SlotContext);
  const readers = drawn?.index === 0 ? reports?.readers : undefined;
  useBeforePaint(() => {
    const reader = {};
    readers?.set(reader, slot);
    return () => void readers?.delete(reader);
  }, [readers, slot]);

  const panel = pass?.preview().panels[0].panel ?? drawn;
  if (!panel) throw outsidePlot("usePanel");
  return panel;
}

/** Makes a layer or a control known to its plot, with the warnings that the plot could not find by itself. */
export function useReport(element: SlottedElement | undefined, notices: readonly Notice[]): void {
  const reports = useContext(ReportsContext);
  const [reporter] = useState<Reporter>(() => ({ rank: Number.MAX_SAFE_INTEGER }));
  const report = reports && element && { ...element, turn: reports.nextTurn() };
  useBeforePaint(() => {
    reports?.setLayer(reporter, report);
    reports?.setNotices(reporter, notices);
  });
  useBeforePaint(() => () => reports?.withdraw(reporter), [reports, reporter]);
}

/**
 * Computes a layer that is not direct, and makes it known to its plot. The plot's cache does the memoising. The
 * result is `undefined` while the plot has yet to make scales that suit it.
 */
export function useReportedLayer(
  scene: Scene | undefined,
  panel: number,
  element: SlottedElement | undefined,
): Layer | undefined {
  const reports = useContext(ReportsContext);
  const layer =
    scene &&
    element &&
    computeAgainst(scene.cache, scene.basis.model, readElement(scene.cache, scene.plot, element));
  const onServer = scene?.phase === "server";
  // The plot gives the warnings of the layers that it hears of.
  const notices =
    scene && element && (panel || onServer)
      ? noticesInPanel(element.definition.name, layer, scene.basis.panels[panel])
      : [];
  if (scene && notices.length && onServer) reports?.outlet.send(scene.plot, notices);

  useReport(panel ? undefined : element, notices);
  return layer;
}

const NO_SERIES: readonly Series[] = [];

/**
 * Computes a layer without drawing it, and returns its groups in the present panel, in pixels. The plot's scales
 * and legends cover it as they would the component.
 */
export function useLayer<Own, Row extends object = Untyped>(
  component: LayerComponent<Own>,
  props?: HookProps<NoInfer<Own>, Row>,
): readonly Series[] {
  const definition = DEFINITIONS.get(component);
  if (!definition)
    throw invalidProp("useLayer", "the first argument", component, "a component made by defineLayer");
  const pass = useContext(PassContext);
  const scene = useContext(SceneContext);
  const panel = useContext(PanelContext);
  const element = {
    definition,
    props: { ...props },
    slot: useContext(SlotContext),
    wrapping: useContext(WrappingContext),
  };
  if (!pass && !panel) throw outsidePlot(definition.name);
  const index = pass ? 0 : (panel?.index ?? 0);
  const reported = useReportedLayer(scene, index, pass ? undefined : element);

  pass?.add(element);
  // The caller may count on a result even in the probe, where its drawing is never seen.
  const preview = pass?.preview(element);
  const figure = preview ?? scene?.basis;
  const layer = preview ? preview.model.layers.at(-1) : reported;
  if (!figure || !layer) return NO_SERIES;
  const compute = (): readonly Series[] => seriesOf(figure.model, layer, figure.panels[index]);
  if (preview || !scene) return compute();
  // The result keeps its identity while its values do, also under inline functions, so that effects can depend on it.
  const { geom, constants, mapping } = layer.spec;
  const look = scene.cache.intern("look", [
    constants,
    Object.entries(mapping).filter(([, source]) => isAfterStat(source)),
  ]);
  return scene.cache.once(
    "series",
    [figure, index, definition, geom, look, layer.results, ...Object.entries(layer.columns).flat()],
    compute,
  );
}
