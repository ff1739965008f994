"use client";
import { useReducer } from "react";
import { localeMarks } from "../draw/frame/figure.js";
import { isKnownLocale } from "../grammar/conventions/locale.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import { useBeforePaint } from "./beforePaint.js";
import type { Phase } from "./usePhase.js";

function serverDiffers(plot: PlotSpec, idScope: string): boolean {
  const [ofPlot, spelling] = localeMarks(plot, idScope);
  if (!ofPlot) return false;
  const found = Array.from(document.querySelectorAll(`desc[id*="${ofPlot}"]`));
  // Markup in a shadow root cannot be found. There, only a locale that is missing here is sure to differ.
  return found.length
    ? found.some(({ id }) => !id.endsWith(spelling))
    : !isKnownLocale(plot.conventions.locale ?? "");
}

/**
 * Whether this render hydrates a plot whose locale the server spelt otherwise. Its content must then be left
 * unhydrated, or React would throw away the whole page's; a render that draws it anew follows before paint.
 */
export function useLocaleMismatch(plot: PlotSpec, idScope: string, phase: Phase): boolean {
  const [, render] = useReducer(() => true, false);
  const differs = phase === "hydration" && serverDiffers(plot, idScope);
  useBeforePaint(() => {
    if (differs) render();
  }, [differs]);
  return differs;
}
