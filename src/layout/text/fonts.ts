import type { Theme } from "../../grammar/theme.js";
import type { Font } from "./measure.js";

export type Fonts = Record<"plain" | "heading" | "title" | "subtitle" | "caption", Font>;

export function fontsOf({ fontSize, fontWidth: stretch, mutedColor }: Theme): Fonts {
  const plain = { size: fontSize, stretch, mutedColor };
  return {
    plain,
    heading: { ...plain, bold: true },
    title: { ...plain, size: Math.round(fontSize * 1.35), bold: true },
    subtitle: { ...plain, size: Math.round(fontSize * 1.1) },
    caption: { ...plain, size: Math.round(fontSize * 0.9) },
  };
}
