import {
  AESTHETICS,
  AXES,
  axisOf,
  isAfterStat,
  nameOf,
  POSITION_AESTHETICS,
} from "../../grammar/aesthetics.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
import type { Model } from "../../grammar/pipeline.js";
import { textOf } from "../../grammar/read/categories.js";
import { valueOf } from "../../grammar/read/column.js";
import { cellReader, fieldIn } from "../../grammar/read/fields.js";
import { labelled, labelsFor } from "../../grammar/spec/labels.js";
import type { PlotPoint } from "../../grammar/spec/plotProps.js";
import { variableAt } from "../../grammar/stats/afterStat.js";
import { axesOf, columnsOf, countsRows, showsShares } from "../../grammar/stats/layer.js";
import { transformsOfPanel } from "../../grammar/units/transform.js";
import type { Figure } from "../figure.js";
import { nameOfValues, seriesName } from "../text/describe.js";
import { countInWords } from "../text/sentences.js";
import { layerWriter } from "../text/writers.js";
import type { Target, Track } from "./tracks.js";

export function pointOf(figure: Figure, { track, index: place }: Target): PlotPoint {
  const { layer, result, panel } = track;
  const { rows, spec } = layer;
  const index = track.rows[place];
  const { transforms } = figure.model;
  const [x, y] = AXES.map((axis) => {
    const column = columnsOf(layer, result.source)[axis];
    return countsRows(layer)
      ? variableAt(result, transformsOfPanel(transforms.x, transforms.y, panel), axis, track.places[place])
      : column && valueOf(column, index);
  });
  return {
    row: rows[index],
    index,
    x,
    y,
    series: track.result.source.name,
    facet: figure.panels[track.panel].panel.facet,
    layer: spec.name,
    pixel: { x: track.x[place], y: track.y[place] },
  };
}

export interface Summary {
  heading: string;
  entries: [name: string, value: string][];
}

/** A point's part of a stack that is filled to 1. */
export function shareInWords(
  { plot, transform }: Model,
  { layer, result }: Pick<Track, "layer" | "result">,
  i: number,
): string {
  const [, across] = axesOf(layer.spec);
  const { toValue } = transform[across];
  return valueWriter(
    plot.conventions,
    ".1~%",
  )(toValue(result[across][i]) - (toValue(result.base?.[i] ?? NaN) || 0));
}

/** A row in words: the listed `fields`, or else its mapped quantities. */
export function describeRow(
  { model, panels }: Figure,
  { track, index: place }: Target,
  fields: readonly string[] | undefined,
): Summary {
  const { plot, scales } = model;
  const { layer, result } = track;
  const { rows, spec } = layer;
  const group = result.source;
  const [columns, mapping] = [columnsOf(layer, group), { ...spec.mapping, ...group.series?.fields }];
  const index = track.rows[place];
  const write = valueWriter(plot.conventions);
  const titles = new Map<string, string | undefined>(
    Object.entries(scales).map(([name, scale]) => [name, scale.spec.label]),
  );
  for (const axis of ["x", "y"] as const) titles.set(axis, plot[axis].label);

  const heading = seriesName(panels[track.panel].panel.facet, group);
  const [along, across] = axesOf(spec);
  const share: Summary["entries"] = showsShares(layer)
    ? [["share", shareInWords(model, track, track.places[place])]]
    : [];
  if (countsRows(layer)) {
    const [where, length] = countInWords(model, layer, track.panel, result, track.places[place]);
    const title = (!share.length && titles.get(across)) || nameOfValues(layer) || "";
    return {
      heading,
      entries: [[titles.get(along) || nameOf(mapping[along]) || along, where], [title, length], ...share],
    };
  }
  // An axis of shares is not named for the rows' values.
  if (share.length) titles.delete(across);

  const mapped = new Map<unknown, [string, string]>();
  for (const aesthetic of AESTHETICS) {
    const [column, source] = [columns[aesthetic], mapping[aesthetic]];
    if (!column || source === undefined || isAfterStat(source) || mapped.has(source)) continue;
    if (aesthetic === "color" && spec.colorsSeries) continue;
    const position = POSITION_AESTHETICS.find((name) => name === aesthetic);
    const cell = valueOf(column, index);
    const value = labelled(labelsFor(plot, spec, aesthetic), cell) ?? cell;
    // The heading names the group's categories already.
    if (value === undefined || (!position && !fields && group.name.split(", ").includes(String(value))))
      continue;
    const text =
      position && value === cell ? layerWriter(model, layer, axisOf(position))(value) : write(value);
    // A title that spans both ends of a band or a rectangle would not tell them apart.
    const hasEnds = (spec.geom.joins ?? spec.geom.boxes) && position && columns[`${axisOf(position)}End`];
    mapped.set(source, [(!hasEnds && titles.get(aesthetic)) || nameOf(source) || aesthetic, text]);
  }
  const cellText = (cell: unknown): string =>
    typeof cell === "number" || cell instanceof Date
      ? write(cell)
      : (textOf(cell, zoneOf(plot.conventions.timeZone)) ?? "");
  return {
    heading,
    entries: fields
      ? fields.map(
          (field) =>
            mapped.get(field) ?? [field, cellText(cellReader(rows, fieldIn(rows, field) ?? field)(index))],
        )
      : [...mapped.values(), ...share],
  };
}
