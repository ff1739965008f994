import { memo, type ReactElement, type ReactNode } from "react";
import { AXES, type Axis } from "../../grammar/aesthetics.js";
import type { Figure, PanelLayout } from "../../layout/figure.js";
import { roundBox } from "../../layout/panels/boxes.js";
import { project } from "../../layout/panels/panel.js";
import { sideAxisOf } from "../../layout/sideAxis.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { drawText } from "../text.js";
import { drawAxis } from "./axis.js";
import { gridPath } from "./gridPath.js";
import { axisOfValues } from "../../grammar/marks/layer.js";

interface PanelProps {
  figure: Figure;
  layout: PanelLayout;
}

function gridLines(layout: PanelLayout, axis: Axis): string {
  const { ticks } = layout.axes[axis];
  // With nothing to show, the panel's edges are what is left of the grid.
  const pixels = layout[axis].view.empty
    ? layout[axis].range
    : ticks.map(({ place }) => project(layout[axis], place));
  return gridPath(layout.panel.box, axis, pixels);
}

/** All of a panel that lies behind its layers. */
const Backdrop = memo(function Backdrop({
  figure: { model, fonts, panels },
  layout,
}: PanelProps): ReactElement {
  const { plot } = model;
  const { theme } = plot;
  return (
    <>
      {theme.panelBackground !== "none" && (
        <rect {...roundBox(layout.panel.box)} fill={theme.panelBackground} />
      )}
      {AXES.map((axis) => {
        const isUsual = plot[axis].axis && (theme.grid !== "values" || axis === axisOfValues(model.layers));
        const d = (plot[axis].grid ?? isUsual) && gridLines(layout, axis);
        return (
          d && (
            <path
              key={axis}
              data-grid={axis}
              d={d}
              fill="none"
              stroke={theme.gridColor}
              strokeOpacity={theme.gridOpacity}
            />
          )
        );
      })}
      {layout.strips.map(({ box, text }, key) => (
        <g key={key} data-strip="">
          {theme.stripBackground !== "none" && <rect {...roundBox(box)} fill={theme.stripBackground} />}
          {drawText(text)}
        </g>
      ))}
      {layout.sides.map(
        (side) => !plot.frame.customAxes?.[side] && drawAxis(layout, side, fonts.plain, theme),
      )}
      {sideAxisOf(model)?.draw(model, panels, layout.panel.index)}
    </>
  );
});

export function PanelView({ figure, layout, children }: PanelProps & { children: ReactNode }): ReactElement {
  const { x, y, width, height } = roundBox(layout.panel.box);
  return (
    <g data-panel={xmlSafe(Object.values(layout.panel.facet).join(", "))}>
      <Backdrop figure={figure} layout={layout} />
      {children}
      <clipPath id={layout.clipId}>
        <path d={`M${x},${y}h${width}v${height}H${x}Z`} />
      </clipPath>
    </g>
  );
}
