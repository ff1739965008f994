"use client";
import { useContext, useId, useMemo, type ReactNode } from "react";
import { DEFINITIONS } from "../compose/readElement.js";
import { drawLayer } from "../draw/layer.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";
import type { LayerComponent } from "../layers/layerProps.js";
import { labelsIn } from "../layout/marks/layerLabels.js";
import {
  ListingContext,
  NO_SLOT,
  PanelContext,
  SceneContext,
  SlotContext,
  WrappingContext,
} from "./contexts.js";
import { outsidePlot, useReportedLayer } from "./useLayer.js";

/** Joins a stat, a geom and defaults into a component. `Own` types the props that their options take. */
export function defineLayer<Own = object>(definition: LayerDefinition): LayerComponent<Own> {
  function LayerView(props: object): ReactNode {
    const scene = useContext(SceneContext);
    const listing = useContext(ListingContext);
    const panel = useContext(PanelContext)?.index;
    const element = {
      definition,
      props,
      slot: useContext(SlotContext),
      wrapping: useContext(WrappingContext),
    };
    if (!scene || !listing || panel === undefined) throw outsidePlot(definition.name);

    const isDirect = element.slot === NO_SLOT && scene.direct.has(props);
    const reported = useReportedLayer(scene, panel, isDirect ? undefined : element);
    const { figure, elements } = listing;
    const place = isDirect ? elements.findIndex((each) => each.props === props) : -1;
    const layer = isDirect ? figure.model.layers[place] : reported;
    const ownId = useId();
    const idScope = `${scene.idScope} ${isDirect ? place : ownId}`;
    const { basis } = scene;
    const labels = useMemo(() => layer && labelsIn(figure, panel, layer), [figure, panel, layer]);
    return useMemo(
      () => (layer && labels ? drawLayer(basis, panel, layer, idScope, labels) : null),
      [basis, panel, layer, idScope, labels],
    );
  }
  const component = Object.assign(LayerView, { displayName: definition.name });
  DEFINITIONS.set(component, definition);
  return component;
}
