import { createElement, useId, type ReactElement, type ReactNode } from "react";
import { composer, type Compose } from "../compose/compose.js";
import { checkUnwrapped, CONTROLS, isLayer, isOperable } from "../compose/controls.js";
import { nextRound, type Round } from "../compose/feedback.js";
import type { SlottedElement } from "../compose/listing.js";
import { noticesInPanel, noticesOfFigure, WarningOutlet, type Notice } from "../compose/notices.js";
import { readElement } from "../compose/readElement.js";
import { drawFigure } from "../draw/frame/figure.js";
import { rootAttributes } from "../draw/frame/root.js";
import { drawLayer } from "../draw/layer.js";
import type { AnyRow, RowsOrColumns } from "../grammar/aesthetics.js";
import type { Panel } from "../grammar/definitions/panel.js";
import { Cache } from "../grammar/memo/cache.js";
import { computeAgainst } from "../grammar/pipeline.js";
import type { PlotProps as LivePlotProps } from "../grammar/spec/plotProps.js";
import { UNMEASURED_WIDTH } from "../grammar/spec/plotSpec.js";
import { readPlot } from "../grammar/spec/readPlot.js";
import { hashId } from "../layout/ids.js";
import { labelsIn } from "../layout/marks/layerLabels.js";
import { Caller, notStatic, USE_HOVER } from "./call.js";
import { StaticChildren } from "./children.js";

/** What a static plot may hold. A function is called with each panel, as `usePanel` would give it. */
export type PlotChildren = ReactNode | ((panel: Panel) => PlotChildren) | readonly PlotChildren[];

/** The props of the main entry's plot, but for those that need a script. */
export interface PlotProps<Row = AnyRow, Data = readonly Row[], Height = number> extends Omit<
  LivePlotProps<Row, Data, Height>,
  "tooltip" | "onPointClick" | "children"
> {
  /** Layers, plain function components, plain SVG, and functions of the panel. They are drawn in each panel. */
  children?: PlotChildren;
}

function findLayers(children: StaticChildren, compose: Compose): Round {
  const layersFor = (panel?: Panel): SlottedElement[] => {
    const found: SlottedElement[] = [];
    children.walk({ panel, layer: (element) => void found.push(element) });
    return found;
  };
  let round: Round = { elements: layersFor(), moves: 0 };
  while (children.readers.size && !round.done) {
    const [{ panel }] = compose(round.elements, true).panels;
    round = nextRound(compose, round, layersFor(panel), children.readers);
  }
  return round;
}

/** A chart that is drawn once and needs no script. It takes the props and gives the markup of the main `Plot`. */
export function Plot<Row extends object = AnyRow>(
  given: PlotProps<Row, RowsOrColumns<Row>, number | "100%">,
): ReactElement {
  const props: Record<string, unknown> = { ...given };
  for (const [name, fix] of Object.entries({ tooltip: USE_HOVER, onPointClick: "Leave it out" })) {
    if (props[name]) throw notStatic("Plot", `${name} needs a script, and a static plot has none.`, fix);
  }
  const cache = new Cache();
  const plot = readPlot(cache, props);
  const width = plot.width ?? UNMEASURED_WIDTH;
  // Separate renders may meet in one page, where the phone's copy of a chart is hidden and the desktop's is not.
  const idScope = `${useId()} ${given.id} ${width} ${plot.frame.height}`;
  const caller = new Caller(hashId(idScope));
  const children = new StaticChildren(given.children, caller);
  const compose = composer(cache, plot, width, idScope);
  const { elements, loop } = findLayers(children, compose);
  const figure = compose(elements);

  const { model } = figure;
  const listed = new Map(elements.filter(isLayer).map(({ slot }, i) => [slot, model.layers[i]]));
  const notices: Notice[] = [];
  const content = drawFigure(cache, figure, idScope, (layout) => {
    const { panel } = layout;
    let count = 0;
    return children.walk({
      panel,
      layer(element, fromPanel) {
        const control = CONTROLS.get(element.definition);
        if (control) {
          checkUnwrapped(element.definition.name, element.wrapping);
          return control.draw?.(element.props, figure, layout);
        }
        const layer = fromPanel
          ? computeAgainst(cache, model, readElement(cache, plot, element))
          : listed.get(element.slot);
        if (fromPanel) notices.push(...noticesInPanel(element.definition.name, layer, layout));
        return (
          layer &&
          drawLayer(figure, panel.index, layer, `${idScope} ${count++}`, labelsIn(figure, panel.index, layer))
        );
      },
    });
  });
  new WarningOutlet().send(plot, notices, noticesOfFigure(figure, loop));
  const overlays = Array.from(children.overlays.values(), (draw) => draw(figure, caller));
  // Screen readers pass over the links in an image.
  const role = elements.some(isOperable) ? { role: "group" } : undefined;
  return createElement("svg", rootAttributes(plot, width, role), content, ...overlays);
}
