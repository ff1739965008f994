import type { Theme } from "../../grammar/theme.js";
import type { Font } from "./measure.js";

export type Fonts = Record<"plain" | "heading" | "title" | "subtitle" | "caption", Font>;

export function fontsOf({ fontSize, fontWidth: stretch }: Theme): Fonts {
  return {
    plain: { size: fontSize, stretch },
    heading: { size: fontSize, stretch, bold: true },
    title: { size: Math.round(fontSize * 1.35), stretch, bold: true },
    subtitle: { size: Math.round(fontSize * 1.1), stretch },
    caption: { size: Math.round(fontSize * 0.9), stretch },
  };
}
