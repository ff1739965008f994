"use client";
import { useState, type ReactElement, type RefObject } from "react";
import { drawFigure } from "../draw/frame/figure.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import { describePlot } from "../layout/text/describe.js";
import type { Figure } from "../layout/figure.js";
import { hashId } from "../layout/marks/series.js";
import { xmlSafe } from "../layout/text/measure.js";
import { useBeforePaint } from "./beforePaint.js";
import { composeFigure } from "../layers/elements/compose.js";
import { PanelContext, PlotContext } from "./contexts.js";
import { useReporting, type Probe, type SlottedUse, type SortedChildren } from "./discovery.js";
import { Interaction, type InteractionProps } from "./controls/Interaction.js";
import { noticesOf, outletOf, useWarnings, type WarningOutlet } from "./useWarnings.js";

interface FigureViewProps {
  cache: Cache;
  round: number;
  plot: PlotSpec;
  sorted: SortedChildren;
  probe: Probe | undefined;
  /** Whether this is the server's render, or the browser's repeat of it to hydrate. */
  asOnServer: boolean;
  width: number;
  idScope: string;
  svg: RefObject<SVGSVGElement | null>;
  onWarning: WarningOutlet["onWarning"];
  interaction: InteractionProps | undefined;
}

/**
 * The figure of all known layers. A report is one render behind, and its old props may not suit the plot's new
 * ones, so a fault among reported layers counts only once they have had the chance to report again.
 */
function useFigure(
  { cache, plot, sorted, probe, width }: FigureViewProps,
  reported: Iterable<SlottedUse>,
): [Figure, SlottedUse[]] {
  const [confirmed, setConfirmed] = useState<PlotSpec>();
  const compose = (uses: SlottedUse[]): [Figure, SlottedUse[]] => [
    composeFigure(cache, plot, uses, width, sorted.hidesLayers && !probe),
    uses,
  ];
  const all = [...sorted.direct, ...(probe?.found.values() ?? reported)].sort((a, b) => a.slot - b.slot);
  let result: [Figure, SlottedUse[]];
  try {
    result = compose(all);
  } catch (error) {
    if (probe || all.length === sorted.direct.length || confirmed === plot) throw error;
    result = compose(sorted.direct);
  }
  const fellBack = result[1] !== all;
  useBeforePaint(() => {
    if (fellBack) setConfirmed(plot);
  }, [fellBack, plot]);
  return result;
}

/** Everything inside the `<svg>`. It renders after the probe, and so knows what the probe found. */
export function FigureView(props: FigureViewProps): ReactElement {
  const { cache, round, plot, sorted, idScope, interaction } = props;
  const reporting = useReporting();
  const [figure, uses] = useFigure(props, reporting.reports.values());
  const { model } = figure;
  useBeforePaint(() => cache.forgetBefore(round));

  const description = cache.run(describePlot, model);
  const descriptionId = hashId(idScope + description);
  // No hook tells hydration from a server that has a DOM, as tests do; but only hydration finds its own markup.
  const onServer =
    props.asOnServer && (typeof document === "undefined" || !document.getElementById(descriptionId));
  const outlet = outletOf(model.layers, { onWarning: props.onWarning, onServer, reporting });
  const ofPlot = [...model.warnings, ...figure.warnings].map((warning) => ({ warning }));
  useWarnings([...model.layers.flatMap(noticesOf), ...ofPlot], outlet);

  const isDirect = new Set(sorted.direct);
  const direct = new Map(
    uses.flatMap((use, i) => (isDirect.has(use) ? [[use.props, model.layers[i]] as const] : [])),
  );
  return (
    <PlotContext.Provider value={{ cache, plot, figure, direct, reporting, outlet, idScope }}>
      <desc id={descriptionId}>{xmlSafe(description)}</desc>
      {drawFigure(figure, idScope, (layout) => (
        <PanelContext.Provider value={layout}>{sorted.children}</PanelContext.Provider>
      ))}
      {interaction && <Interaction {...interaction} figure={figure} svg={props.svg} />}
    </PlotContext.Provider>
  );
}
