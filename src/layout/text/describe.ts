import { AXES, nameOf } from "../../grammar/aesthetics.js";
import type { Panel } from "../../grammar/definitions/panel.js";
import type { Group } from "../../grammar/groups/groupRows.js";
import type { Model } from "../../grammar/pipeline.js";
import { valueOf } from "../../grammar/read/column.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import { axesOf, columnsOf, countsRows, type Layer } from "../../grammar/stats/layer.js";
import { facetOfPanel } from "../panels/panel.js";
import { groupInWords, placeInWords } from "./sentences.js";

/** A listener can follow no more series than this. */
const MOST_SERIES = 24;

/** Whether a layer draws its rows at places, rather than a rule, an annotation that its props place, or marks on bars. */
export function drawsRows({ spec: { mapping, geom }, columns, onBars }: Layer): boolean {
  const isPlaced = geom.boxes ? (columns.x ?? columns.y) : columns.x && (columns.y ?? columns.xEnd);
  return !!isPlaced && !onBars && (mapping.x ?? mapping.y) !== undefined;
}

/** Whether two layers' groups are the same rows at the same places, as those of a line and its marks are. */
export function isSameSeries(a: Layer, groupA: Group, b: Layer, groupB: Group): boolean {
  const [ofA, ofB] = [columnsOf(a, groupA), columnsOf(b, groupB)];
  const [nameA, nameB] = [groupA, groupB].map(({ name, series }) =>
    groupA.series && groupB.series ? name : (series?.categories ?? name),
  );
  const isBand = ({ spec }: Layer, { yEnd }: Group): boolean => !!yEnd && !!spec.geom.joins;
  return (
    ofA.x === ofB.x &&
    ofA.y === ofB.y &&
    nameA === nameB &&
    isBand(a, groupA) === isBand(b, groupB) &&
    !countsRows(a)
  );
}

/** A group's name in full: its panel's categories, then its own. */
export function seriesName(facet: Panel["facet"], group: Group): string {
  return [facet.row, facet.by ?? facet.column, group.name]
    .filter((name, i, all) => name && all.indexOf(name) === i)
    .join(", ");
}

/** The plot's accessible name, where the user gives none. */
export function nameOfPlot(plot: PlotSpec): string {
  const [x, y] = AXES.map((axis) => {
    const source = plot.mapping[axis];
    return plot[axis].label || (Array.isArray(source) ? source.join(", ") : nameOf(source));
  });
  return plot.frame.title || (x && y ? `Chart of ${y} by ${x}` : "Chart");
}

/** What a group's values are called where it has no name: by their field, or as a count. */
export function nameOfValues(layer: Layer): string | undefined {
  const { mapping, replace, geom } = layer.spec;
  const [, across] = axesOf(layer.spec);
  if (countsRows(layer)) return replace[across] ?? "count";
  if (geom.boxes && !geom.fromZero) return "Rectangles";
  const end = geom.joins && layer.columns.yEnd && nameOf(mapping.yEnd);
  return [nameOf(mapping[across]), end].filter(Boolean).join(" to ") || undefined;
}

/** The rules and rectangles that props place and label. */
function describeAnnotations(model: Model): string[] {
  return model.layers.flatMap((layer) => {
    const { label } = layer.columns;
    if (!label || !layer.spec.definition.labels || layer.onBars || drawsRows(layer)) return [];
    return [...new Set(layer.grouped.panels)]
      .flat()
      .flatMap((group) =>
        Array.from(
          group.rows.subarray(0, MOST_SERIES),
          (row, i) => `${valueOf(label, row)}: ${placeInWords(model, layer, group, i)}.`,
        ),
      );
  });
}

/** Each series' first, last, lowest and highest value, in words. */
export function describePlot(model: Model): string {
  const sentences: string[] = [];
  const told: { layer: Layer; panel: number; group: Group }[] = [];
  let untold = false;
  for (const layer of model.layers.filter(drawsRows)) {
    layer.results.forEach((results, panel) => {
      for (const result of results) {
        const group = result.source;
        if (
          told.some((other) => other.panel === panel && isSameSeries(layer, group, other.layer, other.group))
        )
          continue;
        untold ||= told.length === MOST_SERIES;
        if (untold) return;
        told.push({ layer, panel, group });
        const name = seriesName(facetOfPanel(model, panel), group) || nameOfValues(layer) || "Series";
        const words = groupInWords(model, layer, panel, result);
        if (words) sentences.push(`${name}: ${words}.`);
      }
    });
  }
  if (untold) sentences.push("Further series are not described.");
  return [
    model.plot.frame.subtitle,
    ...(sentences.length ? sentences : ["No data."]),
    ...describeAnnotations(model).slice(0, MOST_SERIES),
  ]
    .filter(Boolean)
    .join(" ");
}
