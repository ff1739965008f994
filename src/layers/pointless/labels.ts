import type { Options } from "../../core/options.js";
import type { Location } from "../../core/pointless.js";
import type { Untyped } from "../../core/untyped.js";
import { outerRadius } from "../../draw/geoms/shapes.js";
import { axesOf, type Axis, type Value } from "../../grammar/aesthetics.js";
import { formatOption, type Format } from "../../grammar/conventions/format.js";
import type { DrawContext, Series } from "../../grammar/definitions/geom.js";
import type { LabelContext, MarkLabel, MarkReading, MarkSeries } from "../../grammar/definitions/layer.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Marks } from "../../grammar/marks/marks.js";
import { MOST_LABELS } from "../../layout/marks/labels.js";
import { tableOf } from "../../layout/marks/series.js";
import { isInside } from "../../layout/panels/boxes.js";

/** What a `label` function is told about a mark. Annotate it as `PointlessMark<Date, number>` if you know the types. */
export interface PointlessMark<X = Value, Y = Value> extends MarkReading<Untyped> {
  x: X;
  y: Y;
  /** The location on top, if the row matches several. */
  location: Location;
  /** All that the row matches, in the order asked. */
  locations: Location[];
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
    | ((mark: PointlessMark<Untyped, Untyped>) => string | null | undefined)
    | undefined;
  /** How labels write numbers and times: a d3 specifier, options for `Intl`, or a function. Default: the y scale's. */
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

/** The side of a mark that faces higher values along an axis, or lower ones. */
function facing(panel: DrawContext["panel"], axis: Axis, higher: boolean): MarkLabel["side"] {
  const [low, high] = panel[`${axis}Scale`].range;
  const forward = high > low === higher;
  return axis === "x" ? (forward ? "right" : "left") : forward ? "below" : "above";
}

function isOnSolid({ leader }: Layer): boolean {
  return !!leader?.spec.rules.solid;
}

/** The side on which a mark's own line or bar is not. */
function sideOf(
  series: MarkSeries,
  i: number,
  locations: readonly unknown[],
  panel: DrawContext["panel"],
): MarkLabel["side"] {
  const { layer } = tableOf(series);
  const [along, across] = axesOf(layer.spec);
  if (isOnSolid(layer)) return facing(panel, across, !(Number(series.value(across, i)) < 0));
  if (locations.includes("last") || locations.includes("first"))
    return facing(panel, along, locations.includes("last"));
  return facing(panel, across, !locations.includes("minimum"));
}

/** How many rows before the last one say what its label may be next. */
const RECENT = 30;

const kinds = new WeakMap<Marks, [locations: string[], marks: number[]][]>();

/** The top mark of each row, sorted by all that the row matches. The layout asks many times, and ties may be many. */
function marksByKind(series: MarkSeries): [locations: string[], marks: number[]][] {
  const { marks: table } = tableOf(series);
  let known = kinds.get(table);
  if (!known) {
    const { location, locations } = table.points.variables ?? {};
    const marks = new Map<string, number[]>();
    for (let i = 0; i < series.length; i++) {
      // Another stat has no locations, and each of its rows is a kind of its own.
      const kind = String(locations?.[i] ?? series.row(i));
      if (!locations) marks.set(kind, [i]);
      else if (kind.startsWith(String(location?.[i])))
        (marks.get(kind) ?? marks.set(kind, []).get(kind))?.push(i);
    }
    kinds.set(
      table,
      (known = Array.from(marks, ([kind, each]) => [locations ? kind.split(", ") : [], each])),
    );
  }
  return known;
}

export function labelsValue(label: LabelSettings["label"], given: DrawContext["given"]): boolean {
  return label === "value" || (label === true && !("label" in given));
}

/** One label for each marked row; but of rows that tie, one for each text. */
export function labelMarks({
  marks: all,
  options: { label, format },
  panel,
  given,
  text,
}: LabelContext<LabelSettings>): MarkLabel[] {
  if (!all.length) return [];
  const { layer } = tableOf(all[0]);
  const { spec } = layer;
  const onSolid = isOnSolid(layer);
  const [, across] = axesOf(spec);
  const nameOf = (series: Series): string =>
    series.name || Object.values(panel.facet).join(", ") || (given[across] ?? "");
  const showsValue = labelsValue(label, given);
  const textOf = (series: MarkSeries, i: number, matched: string[]): string => {
    if (label === "series") return nameOf(series);
    if (typeof label !== "function") return text(series, showsValue ? across : "label", i, format);
    const [x = "", y = ""] = ["x", "y"].map((name) => series.value(name, i));
    // The pointless stat computes nothing else under this name.
    const locations = [...matched] as Location[];
    const mark = { x, y, location: locations[0], series: nameOf(series), index: series.row(i), locations };
    return String(label(Object.assign(series.read(i), mark)) ?? "");
  };
  const recentTexts = (series: MarkSeries): string[] => {
    const { candidates } = tableOf(series).marks;
    const { length } = candidates.points.y;
    const recent = { ...series, value: (_: string, k: number) => candidates.value("y", length - 1 - k) };
    return Array.from({ length: Math.min(RECENT, length) }, (_, k) => text(recent, "y", k, format));
  };
  const mostTies = showsValue || label === "series" ? 1 : MOST_LABELS + 1;

  return all.flatMap((series) => {
    const said = new Set<string>();
    const labels = new Map<number, MarkLabel>();
    // An end that is also an extreme speaks for its ties.
    for (const [locations, marks] of [...marksByKind(series)].sort(([a], [b]) => b.length - a.length)) {
      const isEnd = locations.includes("first") || locations.includes("last");
      for (let k = 0, inView = 0; k < marks.length && inView < mostTies; k++) {
        const [i, x, y] = [marks[k], series.x(marks[k]), series.y(marks[k])];
        if (!isInside(panel.box, x, y)) continue;
        inView++;
        const written = textOf(series, i, locations);
        const keys = locations.map((location) => `${location} ${written}`);
        if (!isEnd && keys.length && keys.every((key) => said.has(key))) continue;
        for (const key of keys) said.add(key);
        const style = series.style(i);
        labels.set(i, {
          text: written,
          x,
          y,
          radius: outerRadius(style),
          side: sideOf(series, i, locations, panel),
          // Colour is worth its lower contrast only where it tells series apart.
          color:
            (all.length > 1 && given.color && !(onSolid && spec.inherited.includes("color"))) ||
            spec.colorsSeries
              ? style.color
              : undefined,
          roomFor:
            locations.includes("last") &&
            !onSolid &&
            !spec.flipped &&
            label !== "series" &&
            /\d/.test(written)
              ? showsValue
                ? recentTexts(series)
                : []
              : undefined,
        });
      }
    }
    return [...labels].sort(([a], [b]) => a - b).map(([, each]) => each);
  });
}
