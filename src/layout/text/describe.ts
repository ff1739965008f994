import { gather } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { AXES, nameOf, type Axis } from "../../grammar/aesthetics.js";
import type { Panel } from "../../grammar/definitions.js";
import type { Layer } from "../../grammar/stats/computeLayer.js";
import type { Model } from "../../grammar/pipeline.js";
import { placesInView, type Extent } from "../../grammar/positions/extents.js";
import { skippedBeyond } from "../../grammar/scales/limits.js";
import { valueOf } from "../../grammar/read/column.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import type { Group } from "../../grammar/groups/groupRows.js";
import { axisWriter, facetOfPanel } from "../panels/panel.js";

/** A listener can follow no more series than this. */
const MOST_SERIES = 24;

/** Whether a layer draws its rows at places, rather than a rule or an annotation that its props place. */
export function drawsRows({ spec: { mapping }, columns }: Layer): boolean {
  return !!columns.x && !!(columns.y ?? columns.xEnd) && (mapping.x ?? mapping.y) !== undefined;
}

/** Whether two layers' groups are the same rows at the same places, as those of a line and its marks are. */
export function isSameSeries(a: Layer, groupA: Group, b: Layer, groupB: Group): boolean {
  return a.columns.x === b.columns.x && a.columns.y === b.columns.y && groupA.name === groupB.name;
}

/** A group's name in full: its panel's categories, then its own. */
export function seriesName(facet: Panel["facet"], group: Group): string {
  return [...new Set([...Object.values(facet), group.name])].filter(Boolean).join(", ");
}

/** The places in a group of its first, last, lowest and highest rows. */
function landmarks({ x, y }: Pick<Group, "x" | "y">, byX: boolean, inView?: Record<Axis, Extent>): number[] {
  if (inView) {
    const places = placesInView({ x, y }, inView);
    return landmarks({ x: gather(x, places), y: gather(y, places) }, byX).map((place) => places[place]);
  }
  const { lowAt, highAt, complete } = summarise(y);
  if (lowAt < 0) return [];
  const isDrawn = (value: number): boolean => !Number.isNaN(value);
  if (!byX || summarise(x).ascending) return [y.findIndex(isDrawn), y.findLastIndex(isDrawn), lowAt, highAt];
  const drawn = complete ? x : x.map((value, i) => (isDrawn(y[i]) ? value : NaN));
  const ends = summarise(drawn);
  return [ends.lowAt, drawn.lastIndexOf(ends.high), lowAt, highAt];
}

/** The plot's accessible name, where the user gives none. */
export function nameOfPlot(plot: PlotSpec): string {
  const [x, y] = AXES.map((axis) => plot[axis].label || nameOf(plot.mapping[axis] ?? undefined));
  return plot.frame.title || (x && y ? `Chart of ${y} by ${x}` : "Chart");
}

/** Each series' first, last, lowest and highest value, in words. */
export function describePlot(model: Model): string {
  const write = { x: axisWriter(model, "x"), y: axisWriter(model, "y") };
  const inView = skippedBeyond(model.plot, model.transform);
  const sentences: string[] = [];
  const told: { layer: Layer; panel: number; group: Group }[] = [];
  let untold = false;
  for (const layer of model.layers.filter(drawsRows)) {
    const { columns, spec } = layer;
    const cell = (name: "x" | "y" | "xEnd", row: number): string => {
      const column = columns[name];
      return write[name === "y" ? "y" : "x"]((column && valueOf(column, row)) ?? "");
    };
    layer.grouped.panels.forEach((groups, panel) => {
      for (const group of groups) {
        if (
          told.some((other) => other.panel === panel && isSameSeries(layer, group, other.layer, other.group))
        )
          continue;
        untold ||= told.length === MOST_SERIES;
        if (untold) return;
        told.push({ layer, panel, group });
        const name = seriesName(facetOfPanel(model, panel), group) || nameOf(spec.mapping.y) || "Series";
        const { rows, x, xEnd } = group;
        if (!columns.y && xEnd) {
          const [start, end] = [summarise(x).lowAt, summarise(xEnd).highAt];
          sentences.push(`${name}: from ${cell("x", rows[start])} to ${cell("xEnd", rows[end])}.`);
          continue;
        }
        const parts = landmarks(group, spec.geom.joins === "x", inView).map(
          (place, i) =>
            `${["first", "last", "lowest", "highest"][i]} ${cell("y", rows[place])} at ${cell("x", rows[place])}`,
        );
        if (parts.length) sentences.push(`${name}: ${parts.join("; ")}.`);
      }
    });
  }
  if (untold) sentences.push("Further series are not described.");
  return [model.plot.frame.subtitle, ...(sentences.length ? sentences : ["No data."])]
    .filter(Boolean)
    .join(" ");
}
