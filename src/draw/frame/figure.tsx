import type { ReactElement, ReactNode } from "react";
import type { Figure, PanelLayout } from "../../layout/figure.js";
import { drawText } from "../text.js";
import { LegendView } from "./legends.js";
import { PanelView } from "./panel.js";

/** The background, titles, panels and legends. `contentOf` gives what lies on a panel's grid. */
export function drawFigure(
  figure: Figure,
  idScope: string,
  contentOf: (layout: PanelLayout) => ReactNode,
): ReactElement {
  const { model, titles, axisTitles, legends } = figure;
  const { background } = model.plot.theme;
  return (
    <>
      {background !== "none" && <rect width={figure.width} height={figure.height} fill={background} />}
      {Object.entries(titles).map(([name, text], key) => drawText(text, key, { [`data-${name}`]: "" }))}
      {figure.panels.map((layout, key) => (
        <PanelView key={key} figure={figure} layout={layout}>
          {contentOf(layout)}
        </PanelView>
      ))}
      {Object.entries(axisTitles).map(([axis, text], key) =>
        drawText(text, key, { "data-axis-title": axis }),
      )}
      {legends && <LegendView legends={legends} idScope={idScope} />}
    </>
  );
}
