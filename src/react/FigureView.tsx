"use client";
import type { ReactElement } from "react";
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
import { controlsOf, Overlay } from "./controls/Overlay.js";
import type { InteractionProps } from "./controls/stage.js";
import type { Probe } from "./discovery/probe.js";
import type { Given } from "./discovery/settle.js";
import { useSettledFigure } from "./discovery/useSettledFigure.js";

/** An application takes the keyboard itself, and a group only holds buttons. */
export type ControlledRole = "application" | "group" | undefined;

interface FigureViewProps {
  given: Given;
  /** The cache's round in which the plot read its props. */
  round: number;
  probe: Probe | undefined;
  interaction: InteractionProps;
  /** The role that the plot has for its controls' sake, and the way to change it. */
  role: ControlledRole;
  onRole: (role: ControlledRole) => void;
}

/** Everything inside the `<svg>`. It renders after the probe, and again by itself when a layer reports. */
export function FigureView({
  given,
  round,
  probe,
  interaction,
  role,
  onRole,
}: FigureViewProps): ReactElement {
  const { cache, sorted, idScope } = given;
  cache.begin();
  const [{ scene, listing, trialPanel }, reports] = useSettledFigure(given, probe?.result, interaction.svg);
  const { figure } = listing;
  useBeforePaint(() => cache.forgetBefore(round));

  // Without a script a control can do nothing, so the server's markup shows none of its buttons.
  const isLive = scene.phase === "browser";
  const controls = controlsOf(listing);
  const needed =
    !isLive || !controls.length ? undefined : controls.some(({ View }) => View) ? "application" : "group";
  useBeforePaint(() => (needed === role ? undefined : onRole(needed)));
  const toggle = isLive ? controls.find(({ legendEntry }) => legendEntry) : undefined;

  return (
    <ReportsContext.Provider value={reports}>
      <SceneContext.Provider value={scene}>
        <ListingContext.Provider value={listing}>
          <SlotContext.Provider value={NO_SLOT}>
            {drawFigure(
              cache,
              figure,
              idScope,
              ({ panel: { index } }) => (
                <PanelContext.Provider value={(!index && trialPanel) || scene.basis.panels[index].panel}>
                  {sorted.children}
                </PanelContext.Provider>
              ),
              toggle?.legendEntry?.(toggle.element.props),
            )}
          </SlotContext.Provider>
        </ListingContext.Provider>
      </SceneContext.Provider>
      {(interaction.tooltip || interaction.onPointClick || controls.length > 0) && (
        <Overlay {...interaction} listing={listing} compose={given.compose} isLive={isLive} />
      )}
    </ReportsContext.Provider>
  );
}
