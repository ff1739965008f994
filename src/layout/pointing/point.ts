import { AXES } from "../../grammar/aesthetics.js";
import type { PlotPoint } from "../../grammar/spec/plotProps.js";
import type { Figure } from "../figure.js";
import { readMark } from "../text/markWords.js";
import type { Pointed } from "./pointable.js";

/** What a tooltip function and a click handler are told. */
export function pointOf({ model, panels }: Figure, pointed: Pointed): PlotPoint {
  const { layer, marks, index, panel, pixel, atEnd } = pointed;
  const [x, y] = AXES.map((axis) =>
    marks.columns[axis] || layer.values.includes(axis) ? marks.value(axis, index) : undefined,
  );
  const row = marks.dataRow(pointed.row ?? marks.points.rows[index]);
  // Spreading the reading would make all its rows.
  return Object.assign(readMark(model, pointed, atEnd), {
    // An empty period has no row, and a callback that reads a field of it must not throw.
    row: layer.rows[row] ?? {},
    index: row,
    x,
    y,
    series: marks.series.name,
    facet: panels[panel].panel.facet,
    layer: layer.spec.name,
    pixel,
  });
}
