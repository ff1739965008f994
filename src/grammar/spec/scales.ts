import {
  booleanOption,
  choiceOption,
  isFiniteNumber,
  numberOption,
  type Option,
  type Options,
} from "../../core/options.js";
import { isRecord } from "../../core/unknown.js";
import type { LineType, Shape, StyleAesthetic, Value } from "../aesthetics.js";
import { formatOption, type Format } from "../conventions/format.js";
import { EPOCHS, type Epoch } from "../conventions/locale.js";
import { SCALE_TYPES, type ScaleType } from "../units/transform.js";
import { STYLE_OPTIONS } from "./styles.js";

/** What a discrete scale calls its categories. */
export type Labels = Readonly<Record<string, string>>;

const SORTS = ["descending", "ascending", "name"] as const;

/** How a discrete scale orders its categories: by the total of the first layer's marks, or by name. */
type Sort = (typeof SORTS)[number];

/** The `xScale` and `yScale` props. */
export interface PositionScaleOptions {
  /** The kind of scale. Default: what the data says. */
  type?: ScaleType | undefined;
  /**
   * `[min, max]`, where `null` follows the data; or the categories in order. It is a view: no row is lost. Default:
   * what the data covers.
   */
  domain?: readonly (Value | boolean | null)[] | undefined;
  /**
   * What becomes of rows beyond `domain`. `"skip"` leaves them out of the other axis's automatic domain and of
   * `<Pointless>`. `"drop"` removes them before the stat, with a warning. Default: `"clip"`, which only hides them.
   */
  outside?: "clip" | "skip" | "drop" | undefined;
  /** What numbers count, which makes it a time scale. `"excel"` is days, as spreadsheets store dates. Default: `"milliseconds"`. */
  epoch?: Epoch | undefined;
  /** Padding on both sides, or `[low, high]`: a share of the range, or steps if discrete. Default: 0.05, or 0.6 steps. */
  expand?: number | readonly [number, number] | undefined;
  /** Widens an automatic domain of numbers to the next tick at each end, in place of padding. Default: false. */
  nice?: boolean | undefined;
  /** Turns the axis round. Default: false. */
  reverse?: boolean | undefined;
  /** The axis title. Default: the field's name. `null` for none. */
  label?: string | null | undefined;
  /** About how many ticks, or their values. Ticks that would overlap are left out. Default: as many as suit the axis. */
  ticks?: number | readonly Value[] | undefined;
  /** How values are written: a d3 specifier, options for `Intl`, or a function. Default: one that suits the values. */
  format?: Format | undefined;
  /** What to call categories, such as `{ temp_min: "Low" }`. It makes the scale discrete. */
  labels?: Labels | undefined;
  /** Orders the categories from the left, or from the top. It makes the scale discrete. */
  sort?: Sort | undefined;
  /** Whether the axis is drawn. Default: true. */
  axis?: boolean | undefined;
  /** Whether grid lines are drawn. Default: true, unless `axis` is false. */
  grid?: boolean | undefined;
}

/** The `colorScale` prop and its like. */
export interface StyleScaleOptions<Output> {
  /** `"identity"` uses the values as they are, with no legend. Default: what the data says; shapes and line types are discrete. */
  type?: "discrete" | "continuous" | "identity" | undefined;
  /** `[min, max]`, where `null` follows the data; or the categories in order. Default: what the data covers. */
  domain?: readonly (Value | boolean | null)[] | undefined;
  /**
   * One output for each category; or, if continuous, two or more from low to high. Default: the theme's colours, or the
   * aesthetic's own range.
   */
  range?: readonly Output[] | undefined;
  /** The legend's title. Default: the field's name. `null` for none. */
  label?: string | null | undefined;
  /** How values are written: a d3 specifier, options for `Intl`, or a function. Default: one that suits the values. */
  format?: Format | undefined;
  /** What to call categories, such as `{ temp_min: "Low" }`. It makes the scale discrete. */
  labels?: Labels | undefined;
  /** Orders the categories in the legend. It makes the scale discrete. */
  sort?: Sort | undefined;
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
  outside: "clip" | "skip" | "drop";
  epoch: Epoch | undefined;
  expand: readonly number[] | undefined;
  nice: boolean | undefined;
  reverse: boolean;
  label: string | undefined;
  ticks: number | readonly unknown[] | undefined;
  format: Format | undefined;
  labels: Labels | undefined;
  sort: Sort | undefined;
  axis: boolean;
  grid: boolean | undefined;
}

export type StyleOutput = string | number | readonly number[];

export interface StyleScaleSpec {
  type: "discrete" | "continuous" | "identity" | undefined;
  domain: readonly unknown[] | undefined;
  range: readonly StyleOutput[] | undefined;
  label: string | undefined;
  format: Format | undefined;
  labels: Labels | undefined;
  sort: Sort | undefined;
}

export const textOption: Option<string | undefined> = (value, reject) =>
  value === undefined || typeof value === "string"
    ? value
    : isFiniteNumber(value)
      ? String(value)
      : reject("text");

const domainOption: Option<readonly unknown[] | undefined> = (value, reject) =>
  value === undefined || Array.isArray(value) ? value : reject("[min, max] or an array of categories");

const labelsOption: Option<Labels | undefined> = (value, reject) => {
  if (value === undefined) return undefined;
  const fail = (): never => reject('an object from categories to text, such as { temp_min: "Low" }');
  if (!isRecord(value) || value instanceof Map) return fail();
  // Categories are trimmed and normalised when they are read.
  return Object.fromEntries(
    Object.entries(value).map(([category, label]) => [
      category.trim().normalize(),
      textOption(label, fail) ?? category,
    ]),
  );
};

const optionalBoolean: Option<boolean | undefined> = (value, reject) =>
  value === undefined ? undefined : booleanOption(true)(value, reject);

export const POSITION_SCALE_OPTIONS: Options<PositionScaleSpec> = {
  type: choiceOption(SCALE_TYPES, undefined),
  domain: domainOption,
  outside: choiceOption(["clip", "skip", "drop"], "clip"),
  epoch: choiceOption(EPOCHS, undefined),
  expand(value, reject) {
    if (value === undefined) return undefined;
    const sides: unknown[] = Array.isArray(value) ? value : [value, value];
    const fail = (): never => reject("a number from 0 to 1000, or [low, high]");
    return sides.length === 2
      ? sides.map((side) => numberOption(0, { min: 0, max: 1000 })(side, fail))
      : fail();
  },
  nice: optionalBoolean,
  reverse: booleanOption(false),
  label: textOption,
  ticks: (value, reject) =>
    Array.isArray(value)
      ? value
      : numberOption(undefined, { min: 0, max: 1000, integer: true })(value, (count) =>
          reject(`${count}, or an array of values`),
        ),
  format: formatOption,
  labels: labelsOption,
  sort: choiceOption(SORTS, undefined),
  axis: booleanOption(true),
  grid: optionalBoolean,
};

export function styleScaleOptions(aesthetic: StyleAesthetic): Options<StyleScaleSpec> {
  const onlyDiscrete = aesthetic === "shape" || aesthetic === "lineType";
  return {
    type: onlyDiscrete
      ? choiceOption(["discrete", "identity"], "discrete")
      : choiceOption(["discrete", "continuous", "identity"], undefined),
    domain: domainOption,
    range(value, reject) {
      if (value === undefined) return undefined;
      if (!Array.isArray(value) || !value.length) return reject(`an array of ${aesthetic} values`);
      const each = (expected: string): never => reject(`an array in which each is ${expected}`);
      return Array.from(value, (item) => STYLE_OPTIONS[aesthetic](item ?? null, each) ?? each("given"));
    },
    label: textOption,
    format: formatOption,
    labels: labelsOption,
    sort: choiceOption(SORTS, undefined),
  };
}
