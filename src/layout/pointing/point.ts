import { AESTHETICS, axisOf, isAfterStat, nameOf, POSITION_AESTHETICS } from "../../grammar/aesthetics.js";
import type { PlotPoint } from "../../grammar/spec/plotProps.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import { textOf } from "../../grammar/read/categories.js";
import { fieldIn } from "../../grammar/read/fields.js";
import { labelled, labelsFor } from "../../grammar/scales/labels.js";
import { valueOf } from "../../grammar/read/column.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
import { seriesName } from "../text/describe.js";
import type { Figure } from "../figure.js";
import type { Target } from "./targets.js";

export function pointOf(figure: Figure, { track, index: place }: Target): PlotPoint {
  const { rows, columns, spec } = track.layer;
  const index = track.rows[place];
  return {
    row: rows[index],
    index,
    x: columns.x && valueOf(columns.x, index),
    y: columns.y && valueOf(columns.y, index),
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

/** A row in words: the listed `fields`, or else its mapped quantities. */
export function describeRow(
  figure: Figure,
  { track, index: place }: Target,
  fields: readonly string[] | undefined,
): Summary {
  const { plot, scales } = figure.model;
  const { panel } = figure.panels[track.panel];
  const { rows, columns, spec } = track.layer;
  const index = track.rows[place];
  const write = valueWriter(plot.conventions);
  const titles = new Map<string, string | undefined>(
    Object.entries(scales).map(([name, scale]) => [name, scale.spec.label]),
  );
  for (const axis of ["x", "y"] as const) titles.set(axis, plot[axis].label);

  const mapped = new Map<unknown, [string, string]>();
  for (const aesthetic of AESTHETICS) {
    const [column, source] = [columns[aesthetic], spec.mapping[aesthetic]];
    if (!column || source === undefined || isAfterStat(source) || mapped.has(source)) continue;
    const position = POSITION_AESTHETICS.find((name) => name === aesthetic);
    const cell = valueOf(column, index);
    const value = labelled(labelsFor(plot, spec, aesthetic), cell) ?? cell;
    // The heading names the group's categories already.
    if (
      value === undefined ||
      (!position && !fields && track.result.source.name.split(", ").includes(String(value)))
    )
      continue;
    const text = position && value === cell ? panel[`${axisOf(position)}Scale`].format(value) : write(value);
    mapped.set(source, [titles.get(aesthetic) || nameOf(source) || aesthetic, text]);
  }
  const cellText = (cell: unknown): string =>
    typeof cell === "number" || cell instanceof Date
      ? write(cell)
      : (textOf(cell, zoneOf(plot.conventions.timeZone)) ?? "");
  return {
    heading: seriesName(panel.facet, track.result.source),
    entries: fields
      ? fields.map(
          (field) => mapped.get(field) ?? [field, cellText(rows[index][fieldIn(rows, field) ?? field])],
        )
      : [...mapped.values()],
  };
}
