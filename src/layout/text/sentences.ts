// One group of a layer, in words.
import { summarise } from "../../core/summary.js";
import { plural } from "../../core/warnings.js";
import { AXES, axisOf, type Axis, type PositionAesthetic, type Value } from "../../grammar/aesthetics.js";
import { skippedBeyond } from "../../grammar/axes/limits.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import type { Group } from "../../grammar/groups/groupRows.js";
import type { Model } from "../../grammar/pipeline.js";
import { valueOf } from "../../grammar/read/column.js";
import { variableAt } from "../../grammar/stats/afterStat.js";
import type { GroupResult } from "../../grammar/stats/groupResult.js";
import { axesOf, columnsOf, countsRows, drawsBars, type Layer } from "../../grammar/stats/layer.js";
import type { Extent } from "../../grammar/units/extent.js";
import { pointsInView } from "../../grammar/units/inView.js";
import { transformsOfPanel } from "../../grammar/units/transform.js";
import { layerWriter } from "./writers.js";

const LANDMARKS = ["first", "last", "lowest", "highest"];

/** The places among some points of the first, last, lowest and highest. */
function landmarks(x: Float64Array, y: Float64Array, byX: boolean, inView?: Record<Axis, Extent>): number[] {
  if (inView) {
    const { take, placeOf } = pointsInView({ x, y }, inView);
    return landmarks(take(x), take(y), byX).map(placeOf);
  }
  const { lowAt, highAt, complete } = summarise(y);
  if (lowAt < 0) return [];
  const isDrawn = (value: number): boolean => !Number.isNaN(value);
  if (!byX || summarise(x).ascending) return [y.findIndex(isDrawn), y.findLastIndex(isDrawn), lowAt, highAt];
  const drawn = complete ? x : x.map((value, i) => (isDrawn(y[i]) ? value : NaN));
  const ends = summarise(drawn);
  return [ends.lowAt, drawn.lastIndexOf(ends.high), lowAt, highAt];
}

/** For each row, the total of the rows of its sign at its x; `undefined` if no two share an x. */
function totalsOf(x: Float64Array, y: Float64Array): Float64Array | undefined {
  if (x.every((place, i) => !i || place > x[i - 1])) return undefined;
  const sums = [new Map<number, number>(), new Map<number, number>()];
  y.forEach((value, i) =>
    sums[Number(value < 0)].set(x[i], (sums[Number(value < 0)].get(x[i]) ?? 0) + value),
  );
  return sums[0].size + sums[1].size < x.length
    ? y.map((value, i) => sums[Number(value < 0)].get(x[i]) ?? NaN)
    : undefined;
}

/** Where a bar that counts rows stands, be it a value or a bin, and its length. */
export function countInWords(
  model: Model,
  layer: Layer,
  panel: number,
  result: GroupResult,
  i: number,
): [string, string] {
  const [along, across] = axesOf(layer.spec);
  const transforms = transformsOfPanel(model.transforms.x, model.transforms.y, panel);
  const at = (name: string): Value | undefined => variableAt(result, transforms, name, i);
  const write = layerWriter(model, layer, along);
  const edges = ["binStart", "binEnd"].flatMap((name) => at(name) ?? []);
  const place = edges
    .map((edge) => write(transforms[along].type === "time" ? new Date(edge) : edge))
    .join(" to ");
  return [place || write(at(along) ?? ""), layerWriter(model, layer, across)(at(across) ?? "")];
}

/** Writes the cells of a group's positions, by their place in the group. */
function cellWriter(
  model: Model,
  layer: Layer,
  group: Group,
): (name: PositionAesthetic, i: number) => string {
  const columns = columnsOf(layer, group);
  const write = { x: layerWriter(model, layer, "x"), y: layerWriter(model, layer, "y") };
  return (name, i) => {
    const column = columns[name];
    return write[axisOf(name)]((column && valueOf(column, group.rows[i])) ?? "");
  };
}

/** Where a row of a rule or a rectangle lies. */
export function placeInWords(model: Model, layer: Layer, group: Group, i: number): string {
  const cell = cellWriter(model, layer, group);
  const spans = AXES.map((axis) => {
    const [from, to] = [cell(axis, i), cell(`${axis}End`, i)];
    if (!layer.spec.geom.boxes || from === to) return from;
    return from && to ? `${from} to ${to}` : from ? `from ${from}` : `up to ${to}`;
  });
  return spans.filter(Boolean).join(", ");
}

/** A group's first, last, lowest and highest value, or else what it covers. "" if it has nothing to show. */
export function groupInWords(model: Model, layer: Layer, panel: number, result: GroupResult): string {
  const { spec } = layer;
  const group = result.source;
  const [along, across] = axesOf(spec);
  const ranges = skippedBeyond(model.plot, model.transform);
  const inView = ranges && { x: ranges[along], y: ranges[across] };
  const tell = (places: number[], words: (i: number) => readonly string[]): string =>
    places
      .map(words)
      .map(([where, value], k) => `${LANDMARKS[k]} ${value} at ${where}`)
      .join("; ");
  const own = result.unmoved ?? result;
  if (countsRows(layer)) {
    // An empty bin is no bar.
    const counts = own[across].map((count, i) =>
      typeof result.isRow === "object" && !result.isRow[i] ? NaN : count,
    );
    return tell(landmarks(own[along], counts, true, inView), (i) =>
      countInWords(model, layer, panel, result, i),
    );
  }

  const cell = cellWriter(model, layer, group);
  const { x, xEnd, yEnd, rows } = group;
  const totals =
    drawsBars(spec) &&
    result.unmoved &&
    totalsOf(group[along], group[across].map(model.transform[across].toValue));
  if (totals) {
    const write = layerWriter(model, layer, across);
    return tell(landmarks(group[along], totals, true, inView), (i) => [cell(along, i), write(totals[i])]);
  }
  if (spec.geom.boxes && !drawsBars(spec)) {
    const paint = [layer.columns.label, layer.columns.fill, layer.columns.color].find(
      (column) => column?.values.length,
    );
    const write = valueWriter(model.plot.conventions);
    const some = Array.from(rows.subarray(0, 4), (row, i) =>
      [paint && write(valueOf(paint, row) ?? ""), placeInWords(model, layer, group, i)]
        .filter(Boolean)
        .join(" at "),
    );
    return [...some, ...(rows.length > 4 ? [`and ${plural(rows.length - 4, "more rectangle")}`] : [])].join(
      "; ",
    );
  }
  if (!layer.columns.y && xEnd)
    return `from ${cell("x", summarise(x).lowAt)} to ${cell("xEnd", summarise(xEnd).highAt)}`;
  const byX = spec.geom.joins === "x" || drawsBars(spec);
  if (!yEnd || spec.geom.joins !== "x")
    return tell(landmarks(group[along], group[across], byX, inView), (i) => [
      cell(along, i),
      cell(across, i),
    ]);
  const [lows, highs] = [Math.min, Math.max].map((pick) =>
    landmarks(
      x,
      group.y.map((y, i) => pick(y, yEnd[i])),
      byX,
      inView,
    ),
  );
  return tell([...lows.slice(0, 3), ...highs.slice(3)], (i) => [
    cell("x", i),
    `${cell("y", i)} to ${cell("yEnd", i)}`,
  ]);
}
