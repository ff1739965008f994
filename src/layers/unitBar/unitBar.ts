import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import { withAdvice } from "../advice/advice.js";
import { barLayer, type BarProps } from "../bar/bar.js";
import { unitBarGeom } from "./geom.js";
import { adviseOnTooManyCells } from "./limits.js";

export interface UnitBarProps extends BarProps {
  /** The value that one cell stands for. Default: 1. */
  cellSize?: number | undefined;
  /** The room that is left free on each side of a cell, as a share of its length. Default: 0.05. */
  cellPadding?: number | undefined;
  /** The radius of each cell's corners, in pixels. Default: 0. */
  radius?: number | undefined;
}

export const unitBarLayer: LayerDefinition = {
  ...barLayer,
  name: "UnitBar",
  geom: withAdvice(unitBarGeom, adviseOnTooManyCells),
};
