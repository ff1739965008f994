import {
  booleanOption,
  choiceOption,
  isFiniteNumber,
  numberOption,
  type Option,
  type Options,
} from "../../core/options.js";
import type { LineType, Shape, StyleAesthetic, Value } from "../aesthetics.js";
import { formatOption, type Format } from "../conventions/format.js";
import { SCALE_TYPES, type ScaleType } from "../scales/transform.js";
import { STYLE_OPTIONS } from "./styles.js";

/** The `xScale` and `yScale` props. */
export interface PositionScaleOptions {
  /** Default: what the data says. */
  type?: ScaleType | undefined;
  /** `[min, max]`, where `null` follows the data; or the categories in order. It is a view: no row is lost. */
  domain?: readonly (Value | boolean | null)[] | undefined;
  /** `"drop"` removes rows beyond `domain` before the stat, with a warning. Default: `"clip"`. */
  outside?: "clip" | "drop" | undefined;
  /** Padding on both sides, or `[low, high]`: a share of the range (0.05), or steps if discrete (0.6). */
  expand?: number | readonly [number, number] | undefined;
  reverse?: boolean | undefined;
  /** The axis title. Default: the field's name. `null` for none. */
  label?: string | null | undefined;
  /** About how many ticks, or their values. Ticks that would overlap are left out. */
  ticks?: number | readonly Value[] | undefined;
  format?: Format | undefined;
  /** Whether the axis is drawn. Default: true. */
  axis?: boolean | undefined;
  /** Whether grid lines are drawn. Default: true, unless `axis` is false. */
  grid?: boolean | undefined;
}

/** The `colorScale` prop and its like. */
export interface StyleScaleOptions<Output> {
  /** Default: what the data says. Shapes and line types are always discrete. */
  type?: "discrete" | "continuous" | undefined;
  /** `[min, max]`, where `null` follows the data; or the categories in order. */
  domain?: readonly (Value | boolean | null)[] | undefined;
  /** One output for each category; or, if continuous, two or more from low to high. */
  range?: readonly Output[] | undefined;
  /** The legend's title. Default: the field's name. `null` for none. */
  label?: string | null | undefined;
  format?: Format | undefined;
}

export interface StyleScaleProps {
  /** How `color` follows data. */
  colorScale?: StyleScaleOptions<string> | undefined;
  /** How `fill` follows data. */
  fillScale?: StyleScaleOptions<string> | undefined;
  /** How `size`, a point's radius in pixels, follows data. */
  sizeScale?: StyleScaleOptions<number> | undefined;
  /** How `shape` follows data. */
  shapeScale?: StyleScaleOptions<Shape> | undefined;
  /** How `alpha` follows data. */
  alphaScale?: StyleScaleOptions<number> | undefined;
  /** How `lineType` follows data. */
  lineTypeScale?: StyleScaleOptions<LineType> | undefined;
  /** How `lineWidth` follows data. */
  lineWidthScale?: StyleScaleOptions<number> | undefined;
}

export interface PositionScaleSpec {
  type: ScaleType | undefined;
  domain: readonly unknown[] | undefined;
  outside: "clip" | "drop";
  expand: readonly number[] | undefined;
  reverse: boolean;
  label: string | undefined;
  ticks: number | readonly unknown[] | undefined;
  format: Format | undefined;
  axis: boolean;
  grid: boolean | undefined;
}

export type StyleOutput = string | number | readonly number[];

export interface StyleScaleSpec {
  type: "discrete" | "continuous" | undefined;
  domain: readonly unknown[] | undefined;
  range: readonly StyleOutput[] | undefined;
  label: string | undefined;
  format: Format | undefined;
}

export const textOption: Option<string | undefined> = (value, reject) =>
  value === undefined || typeof value === "string"
    ? value
    : isFiniteNumber(value)
      ? String(value)
      : reject("text");

const domainOption: Option<readonly unknown[] | undefined> = (value, reject) =>
  value === undefined || Array.isArray(value) ? value : reject("[min, max] or an array of categories");

export const POSITION_SCALE_OPTIONS: Options<PositionScaleSpec> = {
  type: choiceOption(SCALE_TYPES, undefined),
  domain: domainOption,
  outside: choiceOption(["clip", "drop"], "clip"),
  expand(value, reject) {
    if (value === undefined) return undefined;
    const sides: unknown[] = Array.isArray(value) ? value : [value, value];
    const fail = (): never => reject("a number from 0 to 1000, or [low, high]");
    return sides.length === 2
      ? sides.map((side) => numberOption(0, { min: 0, max: 1000 })(side, fail))
      : fail();
  },
  reverse: booleanOption(false),
  label: textOption,
  ticks: (value, reject) =>
    Array.isArray(value)
      ? value
      : numberOption(undefined, { min: 0, max: 1000, integer: true })(value, (count) =>
          reject(`${count}, or an array of values`),
        ),
  format: formatOption,
  axis: booleanOption(true),
  grid: (value, reject) => (value === undefined ? undefined : booleanOption(true)(value, reject)),
};

export function styleScaleOptions(aesthetic: StyleAesthetic): Options<StyleScaleSpec> {
  const onlyDiscrete = aesthetic === "shape" || aesthetic === "lineType";
  return {
    type: onlyDiscrete
      ? choiceOption(["discrete"], "discrete")
      : choiceOption(["discrete", "continuous"], undefined),
    domain: domainOption,
    range(value, reject) {
      if (value === undefined) return undefined;
      if (!Array.isArray(value) || !value.length) return reject(`an array of ${aesthetic} values`);
      const each = (expected: string): never => reject(`an array in which each is ${expected}`);
      return Array.from(value, (item) => STYLE_OPTIONS[aesthetic](item ?? null, each) ?? each("given"));
    },
    label: textOption,
    format: formatOption,
  };
}
