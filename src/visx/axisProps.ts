import { isValidElement, type ReactElement, type ReactNode } from "react";
import { choiceOption, readExactOptions, type Options } from "../core/options.js";
import { isRecord } from "../core/unknown.js";
import type { Untyped } from "../core/untyped.js";
import type { Value } from "../grammar/aesthetics.js";
import { pixelsOption } from "../grammar/spec/styles.js";
import { SIDES, type Side } from "../layout/axes/sides.js";

/** What the `tick` function of an `<Axis>` is told. Annotate it as `AxisTick<Date>` if you know the type. */
export interface AxisTick<TickValue = Value> {
  /** A number, a `Date` or a category, as the scale has them. */
  value: TickValue;
  /** The whole text of its label. */
  text: string;
  /** With `y`, where a level line of that text stands, in the plot's pixels. The text's anchor is already set. */
  x: number;
  /** That text's baseline. */
  y: number;
  /** The label as the plot would draw it: wrapped, turned or cut short to fit. */
  label: ReactElement;
}

export interface AxisProps {
  /** Where it stands: `"top"` or `"bottom"` for x, `"left"` or `"right"` for y. */
  side: "top" | "bottom" | "left" | "right";
  /**
   * SVG in place of each label, such as a link or a logo: a function of the tick, or an object from a category or a
   * label's text to SVG that is drawn around the origin.
   */
  tick?: ((tick: AxisTick<Untyped>) => ReactNode) | Readonly<Record<string, ReactNode>> | undefined;
  /** The pixels to keep for the axis beside the panel, without its title. Default: what the labels need. */
  room?: number | undefined;
}

interface AxisSettings extends Pick<AxisProps, "tick"> {
  side: Side;
  room: number | undefined;
}

const OPTIONS: Options<AxisSettings> = {
  // A side must be given, so one that is not is refused like any other wrong value.
  side: (value, reject) => choiceOption(SIDES, "bottom")(value ?? "", reject),
  tick: (value, reject) =>
    value === undefined || typeof value === "function" || isTable(value)
      ? // What a function takes and returns cannot be checked.
        (value as AxisProps["tick"])
      : reject("a function of { value, text, x, y } that returns SVG, or an object from categories to SVG"),
  room: pixelsOption,
};

function isTable(value: unknown): boolean {
  return isRecord(value) && !isValidElement(value) && !(value instanceof Map);
}

export function readAxis(props: object): AxisSettings {
  return readExactOptions("Axis", OPTIONS, props);
}
