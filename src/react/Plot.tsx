"use client";
import { forwardRef, useId, useImperativeHandle, useRef, useState, useSyncExternalStore } from "react";
import type { ForwardedRef, ReactElement } from "react";
import { invalidProp } from "../core/error.js";
import { numberOption, readOptions } from "../core/options.js";
import { roundPixel } from "../core/pixels.js";
import type { AnyRow } from "../grammar/aesthetics.js";
import { Cache } from "../grammar/memo/cache.js";
import { checkField } from "../grammar/read/fields.js";
import { readPlot, type PlotSpec } from "../grammar/spec/plotSpec.js";
import { checkKeys } from "../grammar/spec/suggest.js";
import { nameOfPlot } from "../layout/text/describe.js";
import { xmlSafe } from "../layout/text/measure.js";
import { composeFigure } from "../layers/elements/compose.js";
import { ProbePass, sortChildren, type Probe } from "./discovery.js";
import { FigureView } from "./FigureView.js";
import type { InteractionProps } from "./controls/Interaction.js";
import { isTooLow } from "./controls/Tooltip.js";
import { OWN_PROPS, type PlotProps } from "../grammar/spec/plotProps.js";
import { useWidth } from "./useWidth.js";

const WIDTH_OPTION = { width: numberOption(undefined, { min: 0, max: 100_000 }) };
const subscribeToNothing = (): (() => void) => () => undefined;

/** The props for the `<svg>`. One that is a misspelling of the plot's own is refused. */
function svgProps(props: PlotProps): Record<string, unknown> {
  const others = Object.entries(props).filter(
    ([name, value]) => value !== undefined && !OWN_PROPS.includes(name),
  );
  const misspelt = others.filter(([name]) =>
    /^[a-z]+scale$|^(facets|mappings|timezone|subtitle|tooltips?)$/i.test(name),
  );
  checkKeys("Plot", Object.fromEntries(misspelt), OWN_PROPS);
  return Object.fromEntries(others);
}

function readInteraction(
  { tooltip, onPointClick, onWarning }: PlotProps,
  plot: PlotSpec,
): InteractionProps | undefined {
  for (const [name, handler] of Object.entries({ onPointClick, onWarning })) {
    if (handler != null && typeof handler !== "function")
      throw invalidProp("Plot", name, handler, "a function");
  }
  if (Array.isArray(tooltip) && tooltip.every((field) => typeof field === "string")) {
    for (const field of tooltip) checkField("Plot", "a field of tooltip", plot.rows, field);
  } else if (tooltip != null && typeof tooltip !== "boolean" && typeof tooltip !== "function") {
    throw invalidProp("Plot", "tooltip", tooltip, "true, an array of field names, or a function");
  }
  return tooltip || onPointClick ? { tooltip, onPointClick } : undefined;
}

function PlotRoot(props: PlotProps, ref: ForwardedRef<SVGSVGElement | null>): ReactElement {
  const svg = useRef<SVGSVGElement>(null);
  useImperativeHandle<SVGSVGElement | null, SVGSVGElement | null>(ref, () => svg.current, []);
  const [cache] = useState(() => new Cache());
  const asOnServer = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const idScope = `${useId()} ${props.id}`;
  const { width: fixedWidth } = readOptions("Plot", WIDTH_OPTION, props);
  const width = useWidth(svg, fixedWidth);

  const round = cache.begin();
  const plot = readPlot(cache, { ...props });
  const interaction = readInteraction(props, plot);
  const sorted = sortChildren(props.children);
  const probe: Probe | undefined =
    asOnServer && sorted.opaque.length
      ? {
          found: new Map(),
          preview: (extra) =>
            composeFigure(cache, plot, extra ? [...sorted.direct, extra] : sorted.direct, width, true),
        }
      : undefined;

  const { theme, frame } = plot;
  return (
    <svg
      ref={svg}
      width={fixedWidth ?? "100%"}
      height={frame.height}
      viewBox={`0 0 ${roundPixel(width)} ${roundPixel(frame.height)}`}
      preserveAspectRatio="xMinYMin meet"
      // Only in an application do screen readers let the arrow keys through.
      role={interaction ? "application" : "img"}
      aria-roledescription={interaction && "chart"}
      aria-label={xmlSafe(nameOfPlot(plot))}
      tabIndex={interaction && 0}
      overflow={interaction && isTooLow(frame.height) ? "visible" : undefined}
      fontFamily={theme.fontFamily}
      fontSize={theme.fontSize}
      fill={theme.textColor}
      {...svgProps(props)}
    >
      {probe && <ProbePass probe={probe}>{sorted.opaque}</ProbePass>}
      <FigureView
        {...{ cache, round, plot, sorted, probe, asOnServer, width, idScope, svg, interaction }}
        onWarning={props.onWarning}
      />
    </svg>
  );
}

/** A chart: it provides scales and facets to the layers among its children, and draws axes, titles and legends. */
// `forwardRef`, which React 18 needs, drops the type parameter.
export const Plot = forwardRef(PlotRoot) as <Row extends object = AnyRow>(
  props: PlotProps<Row>,
) => ReactElement;
