import { parseColor } from "../../core/color/parse.js";
import { quote } from "../../core/error.js";
import type { PlotWarning } from "../../core/warnings.js";
import { defaultTheme } from "../theme.js";
import type { PlotSpec } from "./plotSpec.js";

/** The words that CSS and SVG take as a paint, beside the names of colours. */
const KEYWORDS =
  /^(currentcolor|none|inherit|initial|unset|revert(-layer)?|context-(fill|stroke)|(canvas|link|visited|active|button|field|gray|highlight|mark|accentcolor|selecteditem)(text|face|border)?)$/i;

/** Functions, such as `var()` and `oklch()`, are trusted. */
export function isCssColor(text: string): boolean {
  return text.includes("(") || KEYWORDS.test(text.trim()) || !!parseColor(text);
}

/** A warning for each prop with a value that is no colour. */
export function checkColors(layer: string, props: Record<string, unknown>): PlotWarning[] {
  return Object.entries(props).flatMap(([prop, values]) => {
    const wrong = [values].flat().find((value) => typeof value === "string" && !isCssColor(value));
    if (wrong === undefined) return [];
    const asField =
      prop === "color" || prop === "fill" ? `; for a field, use mapping={{ ${prop}: ${quote(wrong)} }}` : "";
    const message = `${prop} has ${quote(wrong)}, which is not a CSS colour. Use one such as "tomato" or "#0072b2"${asField}.`;
    return [{ code: "unknown-color", layer, message }];
  });
}

export function checkPlotColors({ theme, styles }: PlotSpec): PlotWarning[] {
  if (theme === defaultTheme && !styles.color.range && !styles.fill.range) return [];
  const ofTheme =
    theme === defaultTheme
      ? []
      : Object.entries(theme).filter(([key]) => !/^(fontFamily|grid|legend)$/.test(key));
  return checkColors("Plot", {
    ...Object.fromEntries(ofTheme.map(([key, value]) => [`theme.${key}`, value])),
    "colorScale.range": styles.color.range,
    "fillScale.range": styles.fill.range,
  });
}
