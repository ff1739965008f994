// When there are too many cells, and solid bars are drawn instead.

import { fieldOf } from "../../core/unknown.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Marks } from "../../grammar/marks/marks.js";
import type { Advice } from "../advice/advice.js";
import { cellCount } from "./cells.js";

/** No reader counts more than this many in a panel. */
const MOST_IN_PANEL = 10_000;

/** Each cell is an element, and a page with more than this many is too heavy. */
const MOST_IN_PLOT = 100_000;

function countCells(marks: Marks, cellSize: number): number {
  const { result, across } = marks;
  return result.x.reduce(
    (sum, _, i) => sum + cellCount(Number(marks.valueAmong(result, across, i)), cellSize),
    0,
  );
}

interface Counts {
  ofPanels: number[];
  /** The sum over the panels that are within their own limit. */
  ofPlot: number;
}

/** Every panel asks, and so they are counted once. */
const counted = new WeakMap<Layer, Counts>();

function countsOf(layer: Layer): Counts {
  const known = counted.get(layer);
  if (known) return known;
  const cellSize = Number(fieldOf(layer.spec.geomOptions, "cellSize"));
  const ofPanels = layer.marks.map((groups) =>
    groups.reduce((sum, each) => sum + countCells(each, cellSize), 0),
  );
  const ofPlot = ofPanels.reduce((sum, count) => sum + (count > MOST_IN_PANEL ? 0 : count), 0);
  counted.set(layer, { ofPanels, ofPlot });
  return { ofPanels, ofPlot };
}

export function hasTooManyCells(layer: Layer, panel: number): boolean {
  const { ofPanels, ofPlot } = countsOf(layer);
  return ofPanels[panel] > MOST_IN_PANEL || ofPlot > MOST_IN_PLOT;
}

export const adviseOnTooManyCells: Advice = (_, layer) => {
  const { ofPanels, ofPlot } = countsOf(layer);
  const [count, limit, where] =
    ofPlot > MOST_IN_PLOT
      ? [ofPlot, MOST_IN_PLOT, "the plot"]
      : [Math.max(...ofPanels), MOST_IN_PANEL, "a panel"];
  if (count <= limit) return undefined;
  const [have, most] = [count, limit].map((each) => each.toLocaleString("en-US"));
  const message = `Drew solid bars, as ${have} cells in ${where} are past the limit of ${most}. Raise cellSize; and as each row has cells of its own, add many rows up with <Summarize>.`;
  return { code: "too-many-cells", message };
};
