import { textGeom, type TextStyleProps } from "../draw/geoms/text.js";
import type { Value } from "../grammar/aesthetics.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";

export interface TextProps extends TextStyleProps {
  /** A constant label, or one for each row. */
  label?: Value | readonly Value[] | undefined;
}

export const textLayer: LayerDefinition = {
  name: "Text",
  geom: textGeom,
  defaults: (theme) => ({ color: theme.textColor }),
};
