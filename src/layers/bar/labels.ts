import type { Untyped } from "../../core/untyped.js";
import {
  choiceOption,
  formatOption,
  type Box,
  type DrawContext,
  type Format,
  type LabelContext,
  type MarkFormats,
  type MarkLabel,
  type MarkReading,
  type MarkSeries,
  type Options,
  type Value,
} from "../extend.js";
import { touches } from "../filled/boxes.js";
import { labelInside, MOST_LABELS } from "../filled/labels.js";
import { alphaFadeToOption } from "../filled/paint.js";
import type { BarSettings } from "./geom.js";
import { acrossOf, barBoxes, baseOf, footOf } from "./shape.js";

/** What a bar's `label` function is told. Annotate it as `BarMark<string, number>` if you know the types. */
export interface BarMark<X = Value, Y = Value> extends MarkReading<Untyped> {
  x: X;
  y: Y;
  series: string;
  /** The index in the layer's data of the first of its `rows`. */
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
  /** How labels, cards and the description write numbers: a d3 specifier, options for `Intl`, or a function. Default: the scale's. */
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

const SHARE_FORMAT = ".0%";

export function barFormats({ label, format }: BarLabelSettings, given: DrawContext["given"]): MarkFormats {
  if (label === "share") return { share: format ?? SHARE_FORMAT };
  return label === true && "label" in given ? {} : { value: format };
}

function textOf(context: LabelContext<BarLabelSettings>, series: MarkSeries, i: number): string {
  const { options, panel, given, text } = context;
  const { label, format } = options;
  const across = acrossOf(context);
  const name = series.name || Object.values(panel.facet).join(", ") || (given[across] ?? "");
  if (label === "series") return name;
  if (label === "share")
    return text({ ...series, value: () => series.read(i).share ?? 0 }, across, i, format ?? SHARE_FORMAT);
  if (typeof label !== "function")
    return text(series, label === true && "label" in given ? "label" : across, i, format);
  const [x = "", y = ""] = ["x", "y"].map((axis) => series.value(axis, i));
  return String(label(Object.assign(series.read(i), { x, y, series: name, index: series.row(i) })) ?? "");
}

export function labelBars(context: LabelContext<BarLabelSettings>): MarkLabel[] {
  const { marks: all, options, panel } = context;
  const across = acrossOf(context);
  const foot = footOf(context);
  const bars: { series: MarkSeries; i: number; box: Box }[] = [];
  for (const series of all) {
    const boxAt = barBoxes(series, context);
    for (let i = 0; i < series.length && bars.length < MOST_LABELS * all.length; i++) {
      const box = boxAt(i);
      if (touches(box, panel.box)) bars.push({ series, i, box });
    }
  }
  const isStacked = bars.some(({ series, i }) => Math.abs(baseOf(series, i, foot) - foot) > 0.01);
  const [low, high] = panel[`${across}Scale`].range;

  return bars.flatMap(({ series, i, box }): MarkLabel[] => {
    const value = Number(series.value(across, i));
    if (isStacked && !value) return [];
    const text = textOf(context, series, i);
    if (isStacked) return [labelInside(text, box, series.style(i), options.alphaFadeTo)];
    const forward = high > low === value >= 0;
    const side = across === "y" ? (forward ? "below" : "above") : forward ? "right" : "left";
    return [{ text, x: series.x(i), y: series.y(i), radius: 0, side, otherSides: [] }];
  });
}
