import type { Options } from "../../core/options.js";
import type { Location } from "../../core/pointless.js";
import { outerRadius } from "../../draw/geoms/shapes.js";
import type { Value } from "../../grammar/aesthetics.js";
import type { DrawContext, MarkLabel, Series } from "../../grammar/definitions.js";
import { formatOption, type Format } from "../../grammar/conventions/format.js";

/** What a `label` function is told about a mark. Annotate it as `PointlessMark<Date, number>` if you know the types. */
export interface PointlessMark<X = Value, Y = Value> {
  x: X;
  y: Y;
  /** The location on top, if the row matches several. */
  location: Location;
  series: string;
  /** The row's index in the layer's data. */
  index: number;
}

export interface LabelProps {
  /** Text beside each mark: its `"value"`, the name of its `"series"`, or a function's result. `true` is the mapped `label`, or else the value. */
  label?:
    | boolean
    | "value"
    | "series"
    | { label(mark: PointlessMark): string | null | undefined }["label"]
    | undefined;
  /** How labels write numbers and times: a d3 specifier or a function. Default: the y scale's. */
  format?: Format | undefined;
}

export interface LabelSettings {
  label: NonNullable<LabelProps["label"]>;
  format: Format | undefined;
}

export const LABEL_OPTIONS: Options<LabelSettings> = {
  label: (value = false, reject) =>
    typeof value === "boolean" || typeof value === "function" || value === "value" || value === "series"
      ? // What a function takes and returns cannot be checked.
        (value as LabelSettings["label"])
      : reject('true, "value", "series" or a function; to show a field, map label to it and use true'),
  format: formatOption,
};

/** The side on which a mark's own line is not. */
function sideOf(locations: readonly unknown[], { xScale, yScale }: DrawContext["panel"]): MarkLabel["side"] {
  const [rightward, upward] = [xScale.range[1] > xScale.range[0], yScale.range[1] < yScale.range[0]];
  if (locations.includes("last")) return rightward ? "right" : "left";
  if (locations.includes("first")) return rightward ? "left" : "right";
  return locations.includes("minimum") === upward ? "below" : "above";
}

/** One label for each marked row. */
export function labelMarks({
  series: all,
  options: { label, format },
  panel,
  given,
  text,
}: DrawContext<LabelSettings>): MarkLabel[] {
  const nameOf = (series: Series): string =>
    series.name || Object.values(panel.facet).join(", ") || (given.y ?? "");
  const textOf = (series: Series, i: number): string => {
    if (label === "series") return nameOf(series);
    if (typeof label !== "function")
      return text(series, label === true && "label" in given ? "label" : "y", i, format);
    const [x = "", y = "", location] = ["x", "y", "location"].map((name) => series.value(name, i));
    // The pointless stat computes nothing else under this name.
    return String(
      label({ x, y, location: location as Location, series: nameOf(series), index: series.row(i) }) ?? "",
    );
  };
  return all.flatMap((series) => {
    const rows = new Map<number, { top: number; locations: unknown[] }>();
    for (let i = 0; i < series.length; i++) {
      rows.set(series.row(i), {
        top: i,
        locations: [...(rows.get(series.row(i))?.locations ?? []), series.value("location", i)],
      });
    }
    return Array.from(rows.values(), ({ top, locations }) => {
      const style = series.style(top);
      return {
        text: textOf(series, top),
        x: series.x(top),
        y: series.y(top),
        radius: outerRadius(style),
        side: sideOf(locations, panel),
        // Colour is worth its lower contrast only where it tells series apart.
        color: all.length > 1 && given.color ? style.color : undefined,
      };
    });
  });
}
