import type { Theme } from "../../grammar/theme.js";
import type { Font } from "./measure.js";

export type Fonts = Record<"plain" | "heading" | "title" | "subtitle" | "caption", Font>;

export function fontsOf({ fontSize, fontWidth: stretch, mutedColor }: Theme): Fonts {
  const font = (size: number, bold: boolean): Font => ({ size, stretch, bold, mutedColor });
  return {
    plain: font(fontSize, false),
    heading: font(fontSize, true),
    title: font(Math.round(fontSize * 1.35), true),
    subtitle: font(Math.round(fontSize * 1.1), false),
    caption: font(Math.round(fontSize * 0.9), false),
  };
}
