import type { ReactElement, ReactNode } from "react";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Figure, PanelLayout } from "../../layout/figure.js";
import { describePlot } from "../../layout/text/describe.js";
import { fingerprint } from "../../layout/text/fingerprint.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { drawText } from "../text.js";
import { LegendView, type EntryControl } from "./legends.js";
import { PanelView } from "./panel.js";

/** The description, background, titles, panels and legends. `contentOf` gives what lies on a panel's grid. */
export function drawFigure(
  cache: Cache,
  figure: Figure,
  idScope: string,
  contentOf: (layout: PanelLayout) => ReactNode,
  entryControl?: EntryControl,
): ReactElement {
  const { model, titles, axisTitles, legends, empty } = figure;
  const { background } = model.plot.theme;
  const description = cache.run(describePlot, model);
  return (
    <>
      <desc id={cache.run(fingerprint, cache, figure, idScope)}>{xmlSafe(description)}</desc>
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
      {empty && drawText(empty, undefined, { "data-empty": "" })}
      {legends && <LegendView legends={legends} idScope={idScope} control={entryControl} />}
    </>
  );
}
