"use client";
import type { ForwardedRef, ReactElement } from "react";
import { forwardRef, useContext, useId, useImperativeHandle, useReducer, useRef, useState } from "react";
import { composer } from "../compose/compose.js";
import { fieldOf } from "../core/unknown.js";
import type { Clicks } from "../dom/events.js";
import { interactiveAttributes, rootAttributes } from "../draw/frame/root.js";
import type { AnyRow, RowsOrColumns } from "../grammar/aesthetics.js";
import { Cache } from "../grammar/memo/cache.js";
import type { PlotProps } from "../grammar/spec/plotProps.js";
import { UNMEASURED_WIDTH } from "../grammar/spec/plotSpec.js";
import { checkHandler, readPlot } from "../grammar/spec/readPlot.js";
import { checkTooltip } from "../layout/pointing/checkTooltip.js";
import { FileContext, WrappingContext } from "./contexts.js";
import { sortChildren } from "./discovery/children.js";
import { Probe, ProbeView } from "./discovery/probe.js";
import { FigureView, type ControlledRole } from "./FigureView.js";
import { Root } from "./Root.js";
import { usePhase } from "./usePhase.js";
import { useSize } from "./useSize.js";

function PlotRoot(props: PlotProps, ref: ForwardedRef<SVGSVGElement | null>): ReactElement {
  const svg = useRef<SVGSVGElement>(null);
  useImperativeHandle<SVGSVGElement | null, SVGSVGElement | null>(ref, () => svg.current, []);
  const [cache] = useState(() => new Cache());
  const [clicks] = useState<Clicks>(() => new Set());
  const phase = usePhase();
  const [, redraw] = useReducer(() => true, false);
  const forFile = useContext(FileContext);
  const idScope = `${useId()} ${props.id}`;

  const round = cache.begin();
  const measured = useSize(svg, typeof props.width !== "number", fieldOf(props, "height") === "100%", phase);
  const plot = readPlot(cache, { ...props }, measured?.height);
  const { tooltip, onPointClick } = props;
  checkHandler("onPointClick", onPointClick);
  if (typeof tooltip !== "function")
    checkTooltip(
      "Plot",
      tooltip,
      plot,
      "true, an array of field names or of { field, label, format }, or a function",
    );
  const [controlled, onRole] = useState<ControlledRole>();
  const isInteractive = !!(tooltip || onPointClick) || controlled === "application";
  const width = plot.width ?? measured?.width ?? UNMEASURED_WIDTH;
  const sorted = sortChildren(props.children);
  const compose = composer(cache, plot, width, idScope);
  const probe = phase === "browser" ? undefined : new Probe(compose, sorted, forFile, Plot);
  const attributes = rootAttributes(
    plot,
    width,
    isInteractive ? interactiveAttributes(plot, width) : controlled && { role: controlled },
  );

  const onClick: typeof props.onClick = (event) => {
    for (const listener of clicks) listener(event.nativeEvent);
    props.onClick?.(event);
  };
  const given = { cache, plot, idScope, phase, sorted, compose };
  return (
    <WrappingContext.Provider value={undefined}>
      {probe && sorted.opaque.length > 0 && <ProbeView probe={probe} />}
      <Root
        attributes={isInteractive ? { ...attributes, onClick } : attributes}
        svg={svg}
        given={given}
        probe={probe}
        redraw={redraw}
      >
        <FigureView
          interaction={{ svg, clicks, tooltip, onPointClick }}
          role={controlled}
          given={given}
          round={round}
          probe={probe}
          onRole={onRole}
        />
      </Root>
    </WrappingContext.Provider>
  );
}

/** A chart: it provides scales and facets to the layers among its children, and draws axes, titles and legends. */
// `forwardRef`, which React 18 needs, drops the type parameter.
export const Plot = Object.assign(forwardRef(PlotRoot), { displayName: "Plot" }) as <
  Row extends object = AnyRow,
>(
  props: PlotProps<Row, RowsOrColumns<Row>, number | "100%">,
) => ReactElement;
