import { choiceOption, formatOption, roundPixel } from "../extend.js";
import type { Box, DrawContext, Format, MarkLabel, Options, Series, Value } from "../extend.js";
import { touches } from "../filled/boxes.js";
import { labelInside, MOST_LABELS } from "../filled/labels.js";
import { alphaFadeToOption } from "../filled/paint.js";
import type { BarSettings } from "./geom.js";
import { acrossOf, barBoxes, baseOf, footOf } from "./shape.js";
import type { Untyped } from "../../core/untyped.js";

/** What a bar's `label` function is told. Annotate it as `BarMark<string, number>` if you know the types. */
export interface BarMark<X = Value, Y = Value> {
  x: X;
  y: Y;
  series: string;
  /** The row's index in the layer's data; for a count, that of its first row. */
  index: number;
}

export interface BarLabelProps {
  /**
   * Text at each bar's end, or inside it in a stack: its `"value"`, its `"share"` of the stack, the name of its
   * `"series"`, or a function's result. `true` is the mapped `label`, or else the value.
   */
  label?:
    | boolean
    | "value"
    | "share"
    | "series"
    | ((bar: BarMark<Untyped, Untyped>) => string | null | undefined)
    | undefined;
  /** How labels write numbers: a d3 specifier, options for `Intl`, or a function. Default: the scale's. */
  format?: Format | undefined;
}

export interface BarLabelSettings extends Pick<BarSettings, "orientation" | "alphaFadeTo"> {
  label: NonNullable<BarLabelProps["label"]>;
  format: Format | undefined;
}

export const BAR_LABEL_OPTIONS: Options<BarLabelSettings> = {
  label: (value = false, reject) =>
    typeof value === "boolean" ||
    typeof value === "function" ||
    ["value", "share", "series"].some((name) => name === value)
      ? // What a function takes and returns cannot be checked.
        (value as BarLabelSettings["label"])
      : reject(
          'true, "value", "share", "series" or a function; to show a field, map label to it and use true',
        ),
  format: formatOption,
  orientation: choiceOption(["x", "y"], "x"),
  alphaFadeTo: alphaFadeToOption,
};

export function labelBars(context: DrawContext<BarLabelSettings>): MarkLabel[] {
  const { series: all, options, panel, given, text } = context;
  const { label, format, orientation: along } = options;
  const [across, foot] = [acrossOf(context), footOf(context)];
  const bars: { series: Series; i: number; value: number; stack: string; box: Box }[] = [];
  for (const series of all) {
    const boxAt = barBoxes(series, context);
    for (let i = 0; i < series.length && bars.length < MOST_LABELS * all.length; i++) {
      const [box, value] = [boxAt(i), Number(series.value(across, i))];
      // An empty bin has nothing to say.
      if (touches(box, panel.box) && series.value("count", i) !== 0)
        bars.push({ series, i, box, value, stack: `${roundPixel(series[along](i))} ${value < 0}` });
    }
  }
  const isStacked = bars.some(({ series, i }) => Math.abs(baseOf(series, i, foot) - foot) > 0.01);
  const totals = new Map<string, number>();
  for (const { stack, value } of bars) totals.set(stack, (totals.get(stack) ?? 0) + value);

  return bars.flatMap(({ series, i, box, value, stack }): MarkLabel[] => {
    if (isStacked && !value) return [];
    const name = series.name || Object.values(panel.facet).join(", ") || (given[across] ?? "");
    const [x = "", y = ""] = ["x", "y"].map((axis) => series.value(axis, i));
    const written =
      typeof label === "function"
        ? String(label({ x, y, series: name, index: series.row(i) }) ?? "")
        : label === "series"
          ? name
          : label === "share"
            ? text({ ...series, value: () => value / (totals.get(stack) || 1) }, across, i, format ?? ".0%")
            : text(series, label === true && "label" in given ? "label" : across, i, format);
    const [low, high] = panel[`${across}Scale`].range;
    const forward = high > low === value >= 0;
    const side = along === "x" ? (forward ? "below" : "above") : forward ? "right" : "left";
    return isStacked
      ? [labelInside(written, box, series.style(i), options.alphaFadeTo)]
      : [{ text: written, x: series.x(i), y: series.y(i), radius: 0, side, otherSides: [] }];
  });
}
