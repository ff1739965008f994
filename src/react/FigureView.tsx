"use client";
import type { ReactElement, RefObject } from "react";
import { drawFigure } from "../draw/frame/figure.js";
import { useBeforePaint } from "./beforePaint.js";
import {
  ListingContext,
  NO_SLOT,
  PanelContext,
  ReportsContext,
  SceneContext,
  SlotContext,
} from "./contexts.js";
import { Interaction, type InteractionProps } from "./controls/Interaction.js";
import type { Probe } from "./discovery/probe.js";
import type { Given } from "./discovery/settle.js";
import { useSettledFigure } from "./discovery/useSettledFigure.js";

interface FigureViewProps {
  given: Given;
  /** The cache's round in which the plot read its props. */
  round: number;
  probe: Probe | undefined;
  svg: RefObject<SVGSVGElement | null>;
  interaction: InteractionProps | undefined;
}

/** Everything inside the `<svg>`. It renders after the probe, and again by itself when a layer reports. */
export function FigureView({ given, round, probe, svg, interaction }: FigureViewProps): ReactElement {
  const { cache, sorted, idScope } = given;
  cache.begin();
  const [{ scene, listing, trialPanel }, reports] = useSettledFigure(given, probe?.result, svg);
  const { figure } = listing;
  useBeforePaint(() => cache.forgetBefore(round));

  return (
    <ReportsContext.Provider value={reports}>
      <SceneContext.Provider value={scene}>
        <ListingContext.Provider value={listing}>
          <SlotContext.Provider value={NO_SLOT}>
            {drawFigure(cache, figure, idScope, ({ panel: { index } }) => (
              <PanelContext.Provider value={(!index && trialPanel) || scene.basis.panels[index].panel}>
                {sorted.children}
              </PanelContext.Provider>
            ))}
          </SlotContext.Provider>
        </ListingContext.Provider>
      </SceneContext.Provider>
      {interaction && <Interaction {...interaction} figure={figure} svg={svg} />}
    </ReportsContext.Provider>
  );
}
