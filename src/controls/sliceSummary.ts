import { valueOf } from "../grammar/read/column.js";
import { axesOf, columnsOf, countsRows, showsShares } from "../grammar/stats/layer.js";
import type { Figure } from "../layout/figure.js";
import { shareInWords, type Summary } from "../layout/pointing/point.js";
import { nameOfValues, seriesName } from "../layout/text/describe.js";
import { countInWords } from "../layout/text/sentences.js";
import { axisWriter, layerWriter } from "../layout/text/writers.js";
import type { Reading, Slice } from "./slices.js";

function entryOf({ model, panels }: Figure, { target: { track } }: Reading): [string, string] {
  const { layer, result, panel, rows, places } = track;
  const [, across] = axesOf(layer.spec);
  const columns = columnsOf(layer, result.source);
  const write = layerWriter(model, layer, across);
  const cells = [columns[across], layer.spec.geom.joins && columns.yEnd].flatMap(
    (column) => (column && valueOf(column, rows[0])) ?? [],
  );
  const text = countsRows(layer)
    ? countInWords(model, layer, panel, result, places[0])[1]
    : cells.map(write).join(" to ");
  const name =
    seriesName(panels[panel].panel.facet, result.source) ||
    nameOfValues(layer) ||
    model.plot[across].label ||
    across;
  return [name, showsShares(layer) ? `${text} (${shareInWords(model, track, places[0])})` : text];
}

/** Some rows of a slice in words: the x once, and each series' name and value. */
export function summaryOf(figure: Figure, { value }: Slice, readings: readonly Reading[]): Summary {
  const { layer, result, panel, places } = readings[0].target.track;
  const heading = countsRows(layer)
    ? countInWords(figure.model, layer, panel, result, places[0])[0]
    : axisWriter(figure.model, axesOf(layer.spec)[0])(value);
  return { heading, entries: readings.map((reading) => entryOf(figure, reading)) };
}
