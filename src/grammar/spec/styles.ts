import {
  choiceOption,
  colorOption,
  isFiniteNumber,
  numberOption,
  type Option,
  type Options,
} from "../../core/options.js";
import { LINE_TYPES, SHAPES, type LineType, type MarkStyle } from "../aesthetics.js";

const lineTypeOption: Option<LineType | undefined> = (value, reject) => {
  if (Array.isArray(value) && value.length && value.every((length) => isFiniteNumber(length) && length >= 0))
    return value;
  return choiceOption(LINE_TYPES, undefined)(value, (names) =>
    reject(`${names}, or an array of dash and gap lengths`),
  );
};

export const pixelsOption: Option<number | undefined> = numberOption(undefined, { min: 0, max: 10_000 });

/** Checks one value of each style, be it a layer's constant or part of a scale's range. */
export const STYLE_OPTIONS: Options<{
  [Name in Exclude<keyof MarkStyle, "dimmed" | "partial" | "earlier">]: MarkStyle[Name] | undefined;
}> = {
  color: colorOption,
  fill: colorOption,
  alpha: numberOption(undefined, { min: 0, max: 1 }),
  size: pixelsOption,
  shape: choiceOption(SHAPES, undefined),
  strokeWidth: pixelsOption,
  lineWidth: pixelsOption,
  lineType: lineTypeOption,
};
