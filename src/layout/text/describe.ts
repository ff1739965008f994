import { AXES } from "../../grammar/aesthetics.js";
import { nameOfSource, say } from "../../grammar/conventions/words.js";
import { drawsRows, isSameSeries, type Layer } from "../../grammar/marks/layer.js";
import type { Marks } from "../../grammar/marks/marks.js";
import type { Model } from "../../grammar/model.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import { facetOfPanel } from "../panels/panel.js";
import { traitsOf } from "../traits.js";
import { nameOfValues, seriesName } from "./markWords.js";
import { describeAnnotations } from "./regions.js";
import { seriesInWords } from "./sentences.js";

/** A listener can follow no more series than this. */
const MOST_SERIES = 24;

/** The plot's accessible name, where the user gives none. */
export function nameOfPlot(plot: PlotSpec): string {
  const [x, y] = AXES.map((axis) => {
    const source = plot.mapping[axis];
    return (
      plot[axis].label || (Array.isArray(source) ? source.join(", ") : nameOfSource(plot.conventions, source))
    );
  });
  return plot.frame.title || say(plot.conventions, x && y ? "chartOf" : "chart", { x: x ?? "", y: y ?? "" });
}

/** Whether a layer has series of its own to tell of. One that follows another only repeats some of that one's marks. */
export function hasSeries(layer: Layer): boolean {
  return drawsRows(layer) && !layer.leader;
}

/** Each series' first, last, lowest and highest value, in words. */
export function describePlot(model: Model): string {
  const { conventions, frame } = model.plot;
  const sentences: string[] = [];
  const told: { layer: Layer; panel: number; marks: Marks }[] = [];
  let untold = false;
  for (const layer of model.layers.filter(hasSeries)) {
    const { describe } = traitsOf(layer.spec.geom);
    layer.marks.forEach((groups, panel) => {
      if (describe && groups.length) untold ||= sentences.length >= MOST_SERIES;
      if (describe && groups.length && !untold) sentences.push(describe(model, layer, panel));
      for (const { candidates: marks } of describe ? [] : groups) {
        if (untold) return;
        if (
          told.some((other) => other.panel === panel && isSameSeries(layer, marks, other.layer, other.marks))
        )
          continue;
        untold = told.length === MOST_SERIES;
        if (untold) return;
        told.push({ layer, panel, marks });
        const name =
          seriesName(facetOfPanel(model, panel), marks.series) ||
          nameOfValues(layer) ||
          say(conventions, "series");
        const words = seriesInWords(model, layer, marks);
        if (words) sentences.push(`${name}: ${words}.`);
      }
    });
  }
  if (untold) sentences.push(say(conventions, "furtherSeries"));
  return [
    frame.subtitle,
    ...(sentences.some(Boolean) ? sentences : [frame.empty || say(conventions, "noData")]),
    ...describeAnnotations(model, MOST_SERIES).slice(0, MOST_SERIES),
  ]
    .filter(Boolean)
    .join(" ");
}
