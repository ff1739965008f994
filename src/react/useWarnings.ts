"use client";
import { useState } from "react";
import type { PlotWarning } from "../core/warnings.js";
import type { Layer } from "../grammar/stats/computeLayer.js";
import type { GroupedRows } from "../grammar/groups/groupRows.js";
import { useBeforePaint } from "./beforePaint.js";
import type { Reporting } from "./discovery.js";

/** A warning and the rows it is about. It is given again when they change. */
export interface Notice {
  warning: PlotWarning;
  about?: object;
}

export interface WarningOutlet {
  onWarning: ((warning: PlotWarning) => void) | undefined;
  /** Whether this render is on a server, where no effect will follow. */
  onServer: boolean;
  reporting: Reporting;
  /** Whether `speaker` is the one to give the warnings about some rows: the plot if it knows them, else the first to ask. */
  claim: (rows: GroupedRows, speaker: unknown) => boolean;
}

export function outletOf(layers: readonly Layer[], rest: Omit<WarningOutlet, "claim">): WarningOutlet {
  const speakers = new Map<GroupedRows, unknown>(layers.map((layer) => [layer.grouped, layer]));
  return {
    ...rest,
    claim: (rows, speaker) =>
      (speakers.has(rows) ? speakers : speakers.set(rows, speaker)).get(rows) === speaker,
  };
}

export function noticesOf({ warnings, grouped }: Layer): Notice[] {
  return warnings.map((warning) => ({ warning, about: grouped }));
}

class Teller {
  private told: readonly Notice[] = [];

  tell(notices: readonly Notice[], onWarning: WarningOutlet["onWarning"]): void {
    const earlier = this.told;
    this.told = notices;
    for (const { warning, about } of notices) {
      // The console hears of a message once, however often a slider rebuilds the rows.
      const isRepeat = (old: Notice): boolean =>
        old.warning.layer === warning.layer &&
        old.warning.message === warning.message &&
        (!onWarning || old.about === about);
      if (earlier.some(isRepeat)) continue;
      if (onWarning) onWarning({ ...warning });
      else if (process.env.NODE_ENV !== "production") console.warn(`${warning.layer}: ${warning.message}`);
    }
  }
}

/** Passes each warning on once per change: after the commit in a browser, and during the render on a server. */
export function useWarnings(notices: readonly Notice[], outlet: WarningOutlet | undefined): void {
  const [teller] = useState(() => new Teller());
  if (outlet?.onServer) teller.tell(notices, outlet.onWarning);
  useBeforePaint(() => {
    if (outlet && !outlet.reporting.pending) teller.tell(notices, outlet.onWarning);
  });
}
