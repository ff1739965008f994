import type { Figure } from "../layout/figure.js";
import type { CardText } from "../layout/pointing/card.js";
import { markText, nameOfValues, seriesName, shareText, valuesText } from "../layout/text/markWords.js";
import { axisWriter } from "../layout/text/writers.js";
import type { Reading, Slice } from "./slices.js";

function entryOf({ model, panels }: Figure, reading: Reading): [string, string] {
  const { layer, marks, panel, isAside } = reading;
  const name =
    seriesName(panels[panel].panel.facet, marks.series) ||
    nameOfValues(layer) ||
    model.plot[marks.across].label ||
    marks.across;
  const text = valuesText(model, reading);
  const share = shareText(model, reading);
  return [
    isAside ? `${name} (${markText(model, reading, marks.along)})` : name,
    share ? `${text} (${share})` : text,
  ];
}

/** Some marks of a slice in words: the x once, and each series' name and value. `more` are not listed. */
export function summaryOf(
  figure: Figure,
  { value }: Slice,
  readings: readonly Reading[],
  more = 0,
): CardText {
  const { model } = figure;
  const [first] = readings;
  const isBin = !first.isAside && first.marks.edges(first.index);
  const heading = isBin
    ? markText(model, first, first.marks.along)
    : axisWriter(model, first.marks.along)(value);
  return { heading, entries: readings.map((reading) => entryOf(figure, reading)), more };
}
