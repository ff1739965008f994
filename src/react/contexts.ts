"use client";
import { createContext } from "react";
import type { Listing } from "../compose/listing.js";
import type { Wrapping } from "../compose/readElement.js";
import type { Panel } from "../grammar/definitions/panel.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import type { Figure } from "../layout/figure.js";
import type { Reports } from "./discovery/reports.js";
import type { Phase } from "./usePhase.js";

/** What layers are computed against. Each new scene renders all of them again, and the users of their hooks. */
export interface Scene {
  cache: Cache;
  plot: PlotSpec;
  /** The earliest figure with the present scales. Only its scales and panels are up to date. */
  basis: Figure;
  /** The props of the layers that stand directly among the plot's children. */
  direct: ReadonlySet<object>;
  /** Keeps ids apart between the plots of one React tree. */
  idScope: string;
  phase: Phase;
}

export const ReportsContext = createContext<Reports | undefined>(undefined);
export const SceneContext = createContext<Scene | undefined>(undefined);
/** Users' components must not read this: it changes with each report, so they would report for ever. */
export const ListingContext = createContext<Listing | undefined>(undefined);
export const PanelContext = createContext<Panel | undefined>(undefined);

export const NO_SLOT = Number.MAX_SAFE_INTEGER;
/** The slot of the plot's child that a component is in. */
export const SlotContext = createContext(NO_SLOT);

/** The wrappers that a component is in, within its own plot. */
export const WrappingContext = createContext<Wrapping | undefined>(undefined);

/** Whether the markup is for a file, which no browser will hydrate. */
export const FileContext = createContext(false);
