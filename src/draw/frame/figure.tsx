import type { ReactElement, ReactNode } from "react";
import { spellingOf } from "../../grammar/conventions/format.js";
import { DEFAULT_LOCALE } from "../../grammar/conventions/locale.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import type { Figure, PanelLayout } from "../../layout/figure.js";
import { hashId } from "../../layout/ids.js";
import { describePlot } from "../../layout/text/describe.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { drawText } from "../text.js";
import { LegendView, type EntryControl } from "./legends.js";
import { PanelView } from "./panel.js";

/**
 * What the id of the description ends in, if the plot has a locale: a mark for the plot, and one for how this
 * engine spells the locale. From these a browser can tell whether it would draw what the server drew.
 */
export function localeMarks(
  { conventions: { locale = DEFAULT_LOCALE } }: PlotSpec,
  idScope: string,
): string[] {
  return locale === DEFAULT_LOCALE
    ? []
    : [idScope + locale, spellingOf(locale)].map((text) => hashId(text).slice(3));
}

/** The description, background, titles, panels and legends. `contentOf` gives what lies on a panel's grid. */
export function drawFigure(
  cache: Cache,
  figure: Figure,
  idScope: string,
  contentOf: (layout: PanelLayout) => ReactNode,
  entryControl?: EntryControl,
): ReactElement {
  const { model, titles, axisTitles, legends } = figure;
  const { background } = model.plot.theme;
  const description = cache.run(describePlot, model);
  return (
    <>
      <desc id={hashId(idScope + description) + localeMarks(model.plot, idScope).join("")}>
        {xmlSafe(description)}
      </desc>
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
      {legends && <LegendView legends={legends} idScope={idScope} control={entryControl} />}
    </>
  );
}
