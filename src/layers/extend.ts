// What a new layer is made of. All of it is public, and the layers that `eslint.config.js` lists use nothing else.
export type { Curve } from "../core/curve.js";
export {
  booleanOption,
  choiceOption,
  colorOption,
  numberOption,
  type Option,
  type Options,
} from "../core/options.js";
export { roundPixel } from "../core/pixels.js";
export type { Warn } from "../core/warnings.js";
export type { CurveName } from "../core/curveNames.js";
export { formatOption, type Format } from "../grammar/conventions/format.js";
export { curveOption, type CurveProps } from "./lines.js";
export { bandPath } from "../draw/geoms/bandPath.js";
export { keyGlyphs } from "../draw/geoms/keys.js";
export { linePath } from "../draw/geoms/linePath.js";
export { lineGeom, pathGeom } from "../draw/geoms/path.js";
export { pointGeom } from "../draw/geoms/point.js";
export { segmentGeom } from "../draw/geoms/segment.js";
export {
  dimming,
  strokeAttributes,
  type Arrow,
  type StrokeProps,
  type StrokeSettings,
} from "../draw/geoms/stroke.js";
export { textGeom, type TextSettings } from "../draw/geoms/text.js";
export type { Aesthetic, AnyRow, LineType, MarkStyle, Shape, Value } from "../grammar/aesthetics.js";

export { defineGeom } from "../grammar/definitions/geom.js";
export { defineStat } from "../grammar/definitions/stat.js";
export type { Box, Panel, PanelScale } from "../grammar/definitions/panel.js";
export type { DrawContext, Geom, KeyGlyph, KeyGlyphProps, Series } from "../grammar/definitions/geom.js";
export type { Holds, LayerDefinition, MarkLabel } from "../grammar/definitions/layer.js";
export type { Points, Stat, StatContext, StatOutput } from "../grammar/definitions/stat.js";
export type { Theme } from "../grammar/theme.js";
export type { Transform as Space } from "../grammar/units/transform.js";

export type { LabelContext, MarkFormats, MarkReading, MarkSeries } from "../grammar/definitions/layer.js";
