"use client";
import { textGeom, type TextStyleProps } from "../draw/geoms/text.js";
import type { Value } from "../grammar/aesthetics.js";
import { defineLayer } from "../react/defineLayer.js";
import type { LayerComponent } from "./elements/layerProps.js";

export interface TextProps extends TextStyleProps {
  /** A constant label, or one for each row. */
  label?: Value | readonly Value[] | undefined;
}

/** Writes each row's `label` at its x and y. */
export const Text: LayerComponent<TextProps> = defineLayer({
  name: "Text",
  geom: textGeom,
  defaults: (theme) => ({ color: theme.textColor }),
});
