import type { ReactNode } from "react";
import { gridPath } from "../../draw/frame/gridPath.js";
import { drawText } from "../../draw/text.js";
import { isFree } from "../../grammar/columns/facets.js";
import type { Model } from "../../grammar/model.js";
import { TICK_ROOM } from "../../layout/axes/spacing.js";
import { TITLE_GAP } from "../../layout/panels/margins.js";
import { project, type PlacedPanel } from "../../layout/panels/panel.js";
import { fontsOf } from "../../layout/text/fonts.js";
import {
  ASCENT,
  centredBaseline,
  LEADING,
  placeText,
  wrapText,
  type Font,
} from "../../layout/text/measure.js";
import { PADDING } from "../../layout/text/titles.js";
import type { FittedAxis } from "./fit.js";
import { axisTitle } from "../../layout/text/axisTitle.js";

type PanelAxis = FittedAxis & { placed: PlacedPanel };

function titleOf({ plot, layers }: Model): string {
  return axisTitle(plot, layers, "y");
}

function widestLabel(panels: readonly PanelAxis[]): number {
  return Math.ceil(Math.max(0, ...panels.flatMap(({ ticks }) => ticks.map(({ width }) => width))));
}

export function depthOfAxis(model: Model, panels: readonly PanelAxis[]): number {
  if (!model.plot.y.axis) return 0;
  const title = titleOf(model) ? TITLE_GAP + Math.ceil(model.plot.theme.fontSize * LEADING) : 0;
  return TICK_ROOM + widestLabel(panels) + title + PADDING;
}

/** The title stands beside the middle of all the panels. */
function drawTitle(model: Model, panels: readonly PanelAxis[], font: Font): ReactNode {
  const boxes = panels.map(({ placed }) => placed.panel.box);
  const right = Math.max(...boxes.map(({ x, width }) => x + width));
  const top = boxes[0].y;
  const bottom = Math.max(...boxes.map(({ y, height }) => y + height));
  const text = wrapText(titleOf(model), bottom - top + 2 * PADDING, 1, font);
  const x = right + TICK_ROOM + widestLabel(panels) + TITLE_GAP + font.size * (LEADING - ASCENT);
  return (
    text.width > 0 &&
    drawText(placeText(text, x, (top + bottom) / 2, "middle", font, 90), undefined, {
      "data-axis-title": "y2",
    })
  );
}

/** One panel's part of the axis. Panels that share the scale have its labels only at the end of their row. */
export function drawSecondAxis(model: Model, panels: readonly PanelAxis[], index: number): ReactNode {
  const { plot, facets } = model;
  const { theme, y } = plot;
  const { plain: font } = fontsOf(theme);
  const { projection, ticks, isAlone, placed } = panels[index];
  const { box } = placed.panel;
  const right = box.x + box.width;
  const endsRow = panels[index + 1]?.placed.panel.box.y !== box.y;
  const pixels = ticks.map(({ place }) => project(projection, place));
  return (
    <>
      {(y.grid ?? isAlone) && (
        <path
          data-grid="y2"
          d={gridPath(box, "y", pixels)}
          fill="none"
          stroke={theme.gridColor}
          strokeOpacity={theme.gridOpacity}
        />
      )}
      {y.axis && (endsRow || (facets.wrap && isFree(plot.facet, "y"))) && (
        <g data-axis="y2">
          {ticks.map((tick, i) =>
            drawText(
              placeText(
                tick,
                right + TICK_ROOM,
                centredBaseline(pixels[i], tick, font),
                "start",
                font,
                undefined,
                true,
              ),
              i,
            ),
          )}
        </g>
      )}
      {y.axis && !index && drawTitle(model, panels, font)}
    </>
  );
}
