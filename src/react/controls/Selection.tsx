"use client";

import { useEffect, type ReactElement, type ReactNode } from "react";
import { isDrawnWhole, nameOfCategory, withSelection, categoryOfMark } from "../../controls/selection.js";
import { listenTo } from "../../dom/events.js";
import { axesOf } from "../../grammar/aesthetics.js";
import { say } from "../../grammar/conventions/words.js";
import type { Figure } from "../../layout/figure.js";
import { visiblePart, roundBox } from "../../layout/panels/boxes.js";
import { project } from "../../layout/panels/panel.js";
import { hasSeries } from "../../layout/text/describe.js";
import { readCategoryList, toggled, NO_CATEGORIES } from "./categories.js";
import { Announcement } from "./Readout.js";
import type { Stage } from "./stage.js";
import { type Announced, useAnnouncedValue } from "./useAnnouncedValue.js";
import { type ControlProps, defineControl, useControl, checkControlProps, useIsFirst } from "./useControl.js";

/** `value` is the list of selected categories, by their names in the data. */
export type SelectionProps = ControlProps<string[], readonly string[] | null>;

type SelectionState = Announced<string[]>;

/** Lines cannot be dimmed in part, so on them a band shows each selected place. */
function drawSelectedPlaces({ model, panels }: Figure, selected: readonly string[]): ReactNode {
  const series = model.layers.filter(hasSeries);
  if (!series.length || !series.every(isDrawnWhole)) return null;
  const [axis] = axesOf(series[0].spec);
  return panels.flatMap(({ panel, [axis]: projection }) =>
    projection.view.transform.levels.flatMap((category, i) => {
      const [from, to] = [i + 0.5, i + 1.5].map((place) => project(projection, place));
      const band = {
        ...panel.box,
        [axis]: Math.min(from, to),
        [axis === "x" ? "width" : "height"]: Math.abs(to - from),
      };
      const box = selected.includes(category) && visiblePart(band, panel.box);
      return box ? (
        <rect key={`${panel.index} ${i}`} data-selected="" {...roundBox(box)} fillOpacity={0.1} />
      ) : (
        []
      );
    }),
  );
}

function SelectionView({ own, figure, svg, isLive }: Stage & { own: SelectionState }): ReactElement {
  const { get, set } = own;
  useEffect(() => {
    if (!svg.current) return undefined;
    const { on, stop } = listenTo(svg.current);
    on("keydown", (event) => {
      if (event.key !== "Escape" || !readCategoryList("Selection", get()).length) return;
      // A dialog around the plot stays open.
      event.preventDefault();
      set([]);
    });
    // A click with Shift, or two in a row, would also select the page's text.
    on("selectstart", (event) => event.preventDefault());
    return stop;
  }, [svg, get, set]);

  const { model } = figure;
  const selected = readCategoryList("Selection", own.value);
  const names = selected.map((category) => nameOfCategory(model, category)).join(", ");
  const text = say(model.plot.conventions, selected.length ? "selected" : "nothingSelected", { names });
  return (
    <g pointerEvents="none">
      {drawSelectedPlaces(figure, selected)}
      {isLive && <Announcement text={own.isUsed && text} />}
    </g>
  );
}

const definition = /* @__PURE__ */ defineControl<SelectionState>("Selection", Selection, {
  adjust({ value }, plot, whole, cache) {
    const selected = readCategoryList("Selection", value);
    return { plot: selected.length ? withSelection(cache, plot, whole(), selected) : plot };
  },
  activate({ get, set }, mark, { shiftKey }) {
    const category = categoryOfMark(mark);
    if (category === undefined) return;
    const before = readCategoryList("Selection", get());
    const isOnly = before.length === 1 && before[0] === category;
    set(shiftKey || isOnly ? toggled(before, category) : [category]);
  },
  View: SelectionView,
});

function Reporter(props: SelectionProps): null {
  const shared = useAnnouncedValue("Selection", props, NO_CATEGORIES);
  useControl(definition, shared);
  return null;
}

/** Lets a click or Enter select a mark's category, and dims the other marks. Shift adds one, and Escape clears them. */
export function Selection(props: SelectionProps): ReactNode {
  checkControlProps("Selection", props);
  return useIsFirst("Selection") && <Reporter {...props} />;
}
