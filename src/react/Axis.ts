"use client";

import { useContext, type ReactNode } from "react";
import { checkUnwrapped } from "../compose/controls.js";
import { DEFINITIONS } from "../compose/readElement.js";
import { axisDefinition, drawCustomAxis } from "../visx/axis.js";
import type { AxisProps } from "../visx/axisProps.js";
import {
  ListingContext,
  NO_SLOT,
  PanelContext,
  SceneContext,
  SlotContext,
  WrappingContext,
} from "./contexts.js";
import { outsidePlot, useReport } from "./useLayer.js";

/** Draws a scale's axis with visx, in place of the plot's own: on any side, and with ticks of your own making. */
export function Axis(props: AxisProps): ReactNode {
  const scene = useContext(SceneContext);
  const figure = useContext(ListingContext)?.figure;
  const panel = useContext(PanelContext)?.index;
  const slot = useContext(SlotContext);
  checkUnwrapped("Axis", useContext(WrappingContext));
  if (!scene || !figure || panel === undefined) throw outsidePlot("Axis");

  const isDirect = slot === NO_SLOT && scene.direct.has(props);
  useReport(isDirect || panel > 0 ? undefined : { definition: axisDefinition, props, slot }, []);
  return drawCustomAxis(props, figure, figure.panels[panel]);
}

DEFINITIONS.set(Axis, axisDefinition);
