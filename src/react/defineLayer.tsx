"use client";
import { Fragment, useMemo, type ReactElement, type ReactNode } from "react";
import { pixelPair } from "../core/pixels.js";
import { drawText } from "../draw/text.js";
import type { LayerDefinition } from "../grammar/definitions.js";
import type { Layer } from "../grammar/stats/computeLayer.js";
import { sameValue } from "../grammar/memo/same.js";
import { bleedOf, labelLayers, type Figure, type PanelLayout } from "../layout/figure.js";
import type { PlacedLabel } from "../layout/marks/labels.js";
import { roundBox } from "../layout/panels/panel.js";
import { hasLabels, labelsOf } from "../layout/panels/reach.js";
import { drawContext } from "../layout/marks/series.js";
import type { LayerComponent } from "../layers/elements/layerProps.js";
import { DEFINITIONS } from "../layers/elements/readElement.js";
import { useComputedLayer } from "./useLayer.js";

/** The places that the figure found for a layer's labels, or else places found for them alone. */
function placedLabels({ model, fonts }: Figure, layer: Layer, layout: PanelLayout): readonly PlacedLabel[] {
  if (!hasLabels(layer)) return [];
  // A layer with an inline function is a new object in each render, but still the one that the figure knows.
  const isSameLayer = (other: Layer): boolean =>
    other.results === layer.results &&
    sameValue(labelsOf(model, other, layout), labelsOf(model, layer, layout));
  const known = model.layers.includes(layer)
    ? model.layers.indexOf(layer)
    : model.layers.findIndex(isSameLayer);
  return layout.labels[known] ?? labelLayers(model, [layer], layout, fonts)[0];
}

function drawLabel({ text, color, leader }: PlacedLabel, key: number): ReactElement {
  return (
    <Fragment key={key}>
      {leader && (
        <path
          data-leader=""
          d={`M${pixelPair(leader[0], leader[1])}L${pixelPair(leader[2], leader[3])}`}
          stroke={color ?? "currentColor"}
          strokeOpacity={0.6}
        />
      )}
      {drawText(text, undefined, { fill: color, "data-label": "" })}
    </Fragment>
  );
}

function drawLayer(figure: Figure, layer: Layer, layout: PanelLayout, idScope: string): ReactElement {
  const place = figure.model.layers.findIndex(
    ({ results, spec }) => results === layer.results && sameValue(spec, layer.spec, true),
  );
  const context = drawContext(figure.model, layer, layout, `${idScope} ${place}`);
  const bleed = bleedOf(figure.model, layer);
  const clip = bleed === null ? undefined : roundBox(layout.panel.box, bleed);
  const id = clip && context.id(`clip ${Object.values(clip)}`);
  return (
    <>
      {clip && (
        <clipPath id={id}>
          <rect {...clip} />
        </clipPath>
      )}
      <g data-layer={layer.spec.name.toLowerCase()} clipPath={id && `url(#${id})`}>
        {layer.spec.geom.draw(context)}
        {placedLabels(figure, layer, layout).map(drawLabel)}
      </g>
    </>
  );
}

/** Joins a stat, a geom and defaults into a component. `Own` types the props that their options take. */
export function defineLayer<Own = object>(definition: LayerDefinition): LayerComponent<Own> {
  function LayerView(props: object): ReactNode {
    const { layer, figure, layout, idScope = "" } = useComputedLayer({ definition, props });
    return useMemo(
      () => (layer && figure && layout ? drawLayer(figure, layer, layout, idScope) : null),
      [layer, figure, layout, idScope],
    );
  }
  const component = Object.assign(LayerView, { displayName: definition.name });
  DEFINITIONS.set(component, definition);
  return component;
}
