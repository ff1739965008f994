import { fieldOf } from "../../core/unknown.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import type { Marks } from "../../grammar/marks/marks.js";
import { withAdvice, type Advice } from "../advice/advice.js";
import { barLayer, type BarProps } from "../bar/bar.js";
import { cellCount, MOST_CELLS } from "./cells.js";
import { unitBarGeom } from "./geom.js";

export interface UnitBarProps extends BarProps {
  /** The value that one cell stands for. Default: 1. */
  cellSize?: number | undefined;
  /** The room that is left free on each side of a cell, as a share of its length. Default: 0.05. */
  cellPadding?: number | undefined;
  /** The radius of each cell's corners, in pixels. Default: 0. */
  radius?: number | undefined;
}

function countCells(marks: Marks, cellSize: number): number {
  const { result, across } = marks;
  return result.x.reduce(
    (sum, _, i) => sum + cellCount(Number(marks.valueAmong(result, across, i)), cellSize),
    0,
  );
}

const adviseOnTooManyCells: Advice = (_, { spec, marks }) => {
  const cellSize = Number(fieldOf(spec.geomOptions, "cellSize"));
  const counts = marks.map((groups) => groups.reduce((sum, each) => sum + countCells(each, cellSize), 0));
  const most = Math.max(...counts);
  if (most <= MOST_CELLS) return undefined;
  const [have, limit] = [most, MOST_CELLS].map((count) => count.toLocaleString("en-US"));
  const message = `Drew solid bars, as ${have} cells in a panel are past the limit of ${limit}. Raise cellSize; and as each row has cells of its own, add many rows up with <Summarize>.`;
  return { code: "too-many-cells", message };
};

export const unitBarLayer: LayerDefinition = {
  ...barLayer,
  name: "UnitBar",
  geom: withAdvice(unitBarGeom, adviseOnTooManyCells),
};
