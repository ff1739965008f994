import type { ReactNode } from "react";
import { choiceOption } from "../core/options.js";
import { gridPath } from "../draw/frame/gridPath.js";
import { STROKE_AESTHETICS, strokeAttributes } from "../draw/geoms/stroke.js";
import { AXES, type Axis } from "../grammar/aesthetics.js";
import type { Geom } from "../grammar/definitions/geom.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";
import type { InnerDrawContext } from "../layout/marks/drawContext.js";
import { project } from "../layout/panels/panel.js";
import { blankRows } from "./rules/blankRows.js";

export interface GridlineProps {
  /** The axis whose grid lines are drawn: `"y"` (the default) gives level lines, and `"x"` upright ones. */
  axis?: "x" | "y" | "both" | undefined;
}

type Settings = { axis: Axis | "both" };

function drawGridlines({ series: [series], options, panel, layout }: InnerDrawContext<Settings>): ReactNode {
  const axes = layout?.axes;
  if (!series || !axes) return null;
  return AXES.filter((axis) => options.axis === "both" || options.axis === axis).map((axis) => {
    const pixels = axes[axis].ticks.map(({ place }) => project(layout[axis], place));
    const d = gridPath(panel.box, axis, pixels);
    return d && <path key={axis} data-gridline={axis} d={d} {...strokeAttributes(series.style(0))} />;
  });
}

const gridlineGeom: Geom<Settings> = {
  name: "gridline",
  options: { axis: choiceOption(["x", "y", "both"], "y") },
  aesthetics: STROKE_AESTHETICS,
  requires: [],
  keyGlyph: "path",
  bleed: ({ lineWidth }) => lineWidth / 2,
  draw: drawGridlines,
};

export const gridlineLayer: LayerDefinition = {
  name: "Gridline",
  geom: gridlineGeom,
  defaults: (theme) => ({ color: theme.gridColor, alpha: theme.gridOpacity, lineWidth: 1 }),
  props: (props) => ({
    ...props,
    data: props.data ?? blankRows(1),
    inheritAes: props.inheritAes ?? false,
    // The grid's opacity is meant for the grid's colour.
    alpha: props.alpha ?? (props.color == null ? undefined : 1),
  }),
};
