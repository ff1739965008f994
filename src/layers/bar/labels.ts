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
import { acrossOf, barBoxes, baseOf, footOf, gapOption, type Oriented } from "./shape.js";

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
   * `"series"`, or a function's result. `true` is the mapped `label`, or else the value. `"total"` is one for each stack.
   */
  label?:
    | boolean
    | "value"
    | "share"
    | "series"
    | "total"
    | ((bar: BarMark<Untyped, Untyped>) => string | null | undefined)
    | undefined;
  /** How labels, cards and the description write numbers: a d3 specifier, options for `Intl`, or a function. Default: the scale's. */
  format?: Format | undefined;
}

export interface BarLabelSettings extends Pick<BarSettings, "orientation" | "alphaFadeTo" | "gap"> {
  label: NonNullable<BarLabelProps["label"]>;
  format: Format | undefined;
}

export const BAR_LABEL_OPTIONS: Options<BarLabelSettings> = {
  label: (value = false, reject) =>
    typeof value === "boolean" ||
    typeof value === "function" ||
    ["value", "share", "series", "total"].some((name) => name === value)
      ? // What a function takes and returns cannot be checked.
        (value as BarLabelSettings["label"])
      : reject(
          'true, "value", "share", "series", "total" or a function; to show a field, map label to it and use true',
        ),
  format: formatOption,
  orientation: choiceOption(["x", "y"], "x"),
  alphaFadeTo: alphaFadeToOption,
  gap: gapOption,
};

const SHARE_FORMAT = ".0%";

export function barFormats(
  { label, format }: Pick<BarLabelSettings, "label" | "format">,
  given: DrawContext["given"],
): MarkFormats {
  if (label === "share") return { share: format ?? SHARE_FORMAT };
  return label === true && "label" in given ? {} : { value: format };
}

/** The text of the label of a mark whose value is along `across`. */
export function labelText(
  context: LabelContext<Pick<BarLabelSettings, "label" | "format">>,
  across: "x" | "y",
  series: MarkSeries,
  i: number,
): string {
  const { options, panel, given, text } = context;
  const { label, format } = options;
  const name = series.name || Object.values(panel.facet).join(", ") || (given[across] ?? "");
  if (label === "series") return name;
  if (label === "share")
    return text({ ...series, value: () => series.read(i).share ?? 0 }, across, i, format ?? SHARE_FORMAT);
  if (label === "total")
    return text({ ...series, value: () => series.total(i) ?? series.value(across, i) }, across, i, format);
  if (typeof label !== "function")
    return text(series, label === true && "label" in given ? "label" : across, i, format);
  const [x = "", y = ""] = ["x", "y"].map((axis) => series.value(axis, i));
  return String(label(Object.assign(series.read(i), { x, y, series: name, index: series.row(i) })) ?? "");
}

interface LabelledBar {
  series: MarkSeries;
  i: number;
  box: Box;
}

/** The outermost bar of each stack, on each side of zero. A bar that is in no stack is its own. */
function endsOfStacks(bars: readonly LabelledBar[], context: Oriented): LabelledBar[] {
  const across = acrossOf(context);
  const foot = footOf(context);
  const reach = ({ series, i }: LabelledBar): number => Math.abs(series[across](i) - foot);
  const stackAt = ({ series, i }: LabelledBar, isBelow: boolean): string =>
    `${series[context.options.orientation](i)} ${isBelow}`;
  const ends = new Map<unknown, LabelledBar>();
  for (const bar of bars) {
    const total = bar.series.total(bar.i);
    const stack = total === undefined ? bar : stackAt(bar, total < 0);
    const end = ends.get(stack);
    if (!end || reach(bar) > reach(end)) ends.set(stack, bar);
  }
  // A stack with nothing above zero has no total there, unless it is empty altogether.
  return [...ends.values()].filter((bar) => bar.series.total(bar.i) !== 0 || !ends.has(stackAt(bar, true)));
}

export function labelBars(context: LabelContext<BarLabelSettings>): MarkLabel[] {
  const { marks: all, options, panel } = context;
  const across = acrossOf(context);
  const foot = footOf(context);
  const bars: LabelledBar[] = [];
  for (const series of all) {
    const boxAt = barBoxes(series, context);
    for (let i = 0; i < series.length && bars.length < MOST_LABELS * all.length; i++) {
      const box = boxAt(i);
      if (touches(box, panel.box)) bars.push({ series, i, box });
    }
  }
  const showsTotals = options.label === "total";
  const isStacked =
    !showsTotals && bars.some(({ series, i }) => Math.abs(baseOf(series, i, foot) - foot) > 0.01);
  const [low, high] = panel[`${across}Scale`].range;

  return (showsTotals ? endsOfStacks(bars, context) : bars).flatMap(({ series, i, box }): MarkLabel[] => {
    const value = Number(series.value(across, i));
    if (isStacked && !value) return [];
    const text = labelText(context, across, series, i);
    if (isStacked) return [labelInside(text, box, series.style(i), context.theme, options.alphaFadeTo)];
    const forward = high > low === value >= 0;
    const side = across === "y" ? (forward ? "below" : "above") : forward ? "right" : "left";
    return [{ text, x: series.x(i), y: series.y(i), radius: 0, side, otherSides: [] }];
  });
}
