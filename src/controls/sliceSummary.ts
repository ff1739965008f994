import { ROW_GAP } from "../draw/card.js";
import type { Axis } from "../grammar/aesthetics.js";
import { say } from "../grammar/conventions/words.js";
import { seenBy } from "../grammar/spec/layerSpec.js";
import type { Figure } from "../layout/figure.js";
import { comparisonOf } from "../layout/marks/comparison.js";
import type { CardText } from "../layout/pointing/card.js";
import { largestCard, type Anchor } from "../layout/pointing/cardBox.js";
import {
  markText,
  nameOfValues,
  seriesName,
  shareText,
  textWhereDrawn,
  valuesText,
} from "../layout/text/markWords.js";
import { LEADING } from "../layout/text/measure.js";
import { axisWriter } from "../layout/text/writers.js";
import { bandOf } from "./drawSlice.js";
import type { Reading, Slice } from "./slices.js";

function entryOf({ model, panels }: Figure, reading: Reading, saysWhere: boolean): [string, string] {
  const { layer, marks, panel } = reading;
  const name =
    seriesName(panels[panel].panel.facet, marks.series) ||
    nameOfValues(layer) ||
    seenBy(layer.spec, model).plot[marks.across].label ||
    say(layer.spec, marks.across);
  const text = valuesText(model, reading);
  const asides = [shareText(model, reading), comparisonOf(layer)?.change(model, reading)].filter(Boolean);
  return [
    saysWhere ? `${name} (${markText(model, reading, marks.along)})` : name,
    asides.length ? `${text} (${asides.join(", ")})` : text,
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
  const { along } = first.marks;
  // Bins and periods have names of their own, which head the card if no finer rows stand at this x.
  const hasName = ({ layer, marks, index }: Reading): boolean =>
    !!(marks.edges(index) ?? layer.parts[0].origin?.periods[along]);
  const isNamed =
    !first.isAside &&
    hasName(first) &&
    (readings.every(hasName) || (!!first.marks.edges(first.index) && !first.layer.parts[0].origin));
  const heading = isNamed ? textWhereDrawn(model, first, along) : axisWriter(model, along)(value);
  const saysWhere = (reading: Reading): boolean =>
    reading.isAside ||
    comparisonOf(reading.layer)?.earlierDate(model, reading) !== undefined ||
    (!!reading.layer.parts[0].origin?.periods[along] && markText(model, reading, along) !== heading);
  return { heading, entries: readings.map((reading) => entryOf(figure, reading, saysWhere(reading))), more };
}

/** The card of a slice, when `panel` is pointed at: the point that it stands by, the marks that it lists, and its words. */
export function cardOfSlice(
  figure: Figure,
  axis: Axis,
  slice: Slice,
  panel: number,
): { at: Anchor; listed: Reading[]; summary: CardText } {
  const rule = slice.rules.find((each) => each.panel === panel) ?? slice.rules[0];
  const { x, y, width, height } = figure.panels[rule.panel].panel.box;
  // Where a card cannot hold the series of all panels, it keeps to the one that is pointed at.
  const inPanel = slice.readings.filter((reading) => reading.panel === rule.panel);
  const fits =
    (slice.readings.length + 2) * (figure.fonts.plain.size * LEADING + ROW_GAP) <= largestCard(figure).height;
  const listed = fits || !inPanel.length ? slice.readings : inPanel;
  const unread =
    listed === inPanel ? slice.unread[rule.panel] : slice.unread.reduce((sum, count) => sum + count, 0);
  const heights = inPanel.flatMap(({ dots }) => dots.map((dot) => dot.y - y));
  const prefersBelow = 2 * heights.filter((down) => down < height / 2).length > heights.length;
  const [from, to] = bandOf(figure.panels[rule.panel], axis, slice.readings);
  return {
    at:
      axis === "x"
        ? {
            x: rule.pixel,
            y: y + height / 2,
            clear: Math.max(0, Math.round((to - from) / 2) - 6),
            prefersBelow,
          }
        : { x: x + width, y: rule.pixel },
    listed,
    summary: summaryOf(figure, slice, listed, unread),
  };
}
