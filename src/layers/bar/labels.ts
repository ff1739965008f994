import { lab } from "@visx/vendor/d3-color";
import { choiceOption, formatOption, roundPixel } from "../extend.js";
import type { Box, DrawContext, Format, MarkLabel, MarkStyle, Options, Series, Value } from "../extend.js";
import { touches } from "../filled/boxes.js";
import { alphaFadeToOption, insideOf } from "../filled/paint.js";
import type { BarSettings } from "./geom.js";
import { acrossOf, barBoxes, baseOf, footOf } from "./shape.js";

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
    | { label(bar: BarMark): string | null | undefined }["label"]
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

/** A few more than a plot places, so that it can tell that there are more. */
const MOST_LABELS = 310;

/** White or black, whichever reads on the bar; or the theme's colour, where the page shows through. */
function colorOn(style: MarkStyle, alphaFadeTo: number | undefined): string | undefined {
  const { l, opacity } = lab(insideOf(style));
  const isSolid = (opacity * (style.alpha + (alphaFadeTo ?? style.alpha))) / 2 > 0.7;
  // At a lightness of 50, white and black have the same contrast.
  return !isSolid || Number.isNaN(l) ? undefined : l < 50 ? "#fff" : "#000";
}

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
    const mark = { text: written, radius: 0, side, otherSides: [] } as const;
    return isStacked
      ? [
          {
            ...mark,
            x: box.x + box.width / 2,
            y: box.y + box.height / 2,
            within: box,
            color: colorOn(series.style(i), options.alphaFadeTo),
          },
        ]
      : [{ ...mark, x: series.x(i), y: series.y(i) }];
  });
}
