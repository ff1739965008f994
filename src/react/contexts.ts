"use client";
import { createContext } from "react";
import type { Cache } from "../grammar/memo/cache.js";
import type { Layer } from "../grammar/stats/computeLayer.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import type { Figure, PanelLayout } from "../layout/figure.js";
import type { Reporting } from "./discovery.js";
import type { WarningOutlet } from "./useWarnings.js";

export interface PlotState {
  cache: Cache;
  plot: PlotSpec;
  figure: Figure;
  /** The layers that the plot read straight from its children, by their props. */
  direct: ReadonlyMap<object, Layer>;
  reporting: Reporting;
  outlet: WarningOutlet;
  /** Keeps ids apart between the plots of one React tree. */
  idScope: string;
}

export const PlotContext = createContext<PlotState | undefined>(undefined);
export const PanelContext = createContext<PanelLayout | undefined>(undefined);
