"use client";

// How a reader chooses a range of x, for Zoom and for Brush.

import { useRef, useState } from "react";
import { periodStepsOf } from "../../controls/periodSteps.js";
import { placeOfValue } from "../../controls/placeOfValue.js";
import {
  changeInSteps,
  checkHasAxis,
  extentOfRange,
  hasSteps,
  holdsRows,
  rangeOfExtent,
  reachesRows,
  wholeExtent,
  type ZoomRange,
} from "../../controls/zoom.js";
import { isOwnKey, CURSORS } from "../../dom/events.js";
import type { Model } from "../../grammar/model.js";
import type { Extent } from "../../grammar/units/extent.js";
import { valueAt } from "../../grammar/units/transform.js";
import type { Figure } from "../../layout/figure.js";
import { unproject } from "../../layout/panels/panel.js";
import { panelAt } from "../../layout/pointing/targets.js";
import { useBeforePaint } from "../beforePaint.js";
import type { Stage } from "./stage.js";
import type { Dragging } from "./useDrag.js";
import type { Shared } from "./useSharedValue.js";

/** By how much each key multiplies the range's length, and by what share of that it moves it to the right. */
function changeOf({ key, shiftKey }: KeyboardEvent): [factor: number, shift: number] | undefined {
  if (key === "+" || key === "=") return [0.5, 0];
  if (key === "-" || key === "_") return [2, 0];
  return shiftKey && (key === "ArrowLeft" || key === "ArrowRight")
    ? [1, key === "ArrowLeft" ? -0.25 : 0.25]
    : undefined;
}

/** Clears a range that the plot keeps itself, once new data leaves no row in it. */
function useClearWhenEmptied(
  { value, isProp, isSource, set }: Shared<ZoomRange | null>,
  figure: Figure,
  whole: () => Model,
): void {
  const lastWithRows = useRef<unknown>(null);
  const checked = useRef<Figure>(undefined);
  useBeforePaint(() => {
    if (isProp || value === null || checked.current === figure) return;
    checked.current = figure;
    const hasRows = reachesRows(value, whole());
    if (hasRows) lastWithRows.current = value;
    // A reader may well zoom into a gap, and a plot may follow another to where it has no rows.
    else if (hasRows === false && lastWithRows.current === value && isSource()) set(null);
  });
}

export interface RangeChooser extends Dragging {
  /** Whether the reader has chosen a range in this plot. Until then, there is nothing to announce. */
  isUsed: boolean;
  set(range: ZoomRange | null): void;
  /** Chooses a stretch in scale units, as far as it has rows. */
  show(extent: Extent): void;
}

export function useRange(
  control: string,
  own: Shared<ZoomRange | null>,
  { figure, whole }: Pick<Stage, "figure" | "whole">,
): RangeChooser {
  checkHasAxis(control, figure.model);
  const [isUsed, setUsed] = useState(false);
  useClearWhenEmptied(own, figure, whole);
  const set = (range: ZoomRange | null): void => {
    setUsed(true);
    own.set(range);
  };
  const show = (extent: Extent): void => {
    const model = whole();
    const all = wholeExtent(model);
    const within = [Math.max(all[0], extent[0]), Math.min(all[1], extent[1])] as const;
    const slack = 1e-9 * (all[1] - all[0]);
    if (within[0] <= all[0] + slack && within[1] >= all[1] - slack) return set(null);
    const range = rangeOfExtent(within, model);
    // Past this, rounding would leave nothing between the ends.
    const isWide = within[1] - within[0] > 1e-12 * Math.abs(within[0]) && +range[0] < +range[1];
    if (hasSteps(model) ? within[0] <= within[1] : isWide) set(range);
  };

  return {
    isUsed,
    set,
    show,
    panelAt: (at) => panelAt(figure, at)?.index,
    select({ panel, from, to }) {
      const projection = figure.panels[panel]?.x;
      if (!projection || projection.view.empty) return;
      const [left, right] = [Math.min(...projection.range), Math.max(...projection.range)];
      const [low, high] = [from, to]
        .map((pixel) => unproject(projection, Math.max(left, Math.min(right, pixel))))
        .sort((a, b) => a - b);
      const { transform } = projection.view;
      if (transform.type !== "discrete")
        return show(periodStepsOf(whole())?.marksWithin([low, high]) ?? [low, high]);
      // Those whose middles are in the drag, or else the nearest; numbered as in the whole plot.
      const ends =
        Math.ceil(low) <= high ? [Math.ceil(low), Math.floor(high)] : [(low + high) / 2, (low + high) / 2];
      const [first = NaN, last = NaN] = ends.map((place) =>
        placeOfValue(whole(), "x", valueAt(transform, place)),
      );
      show([first, last]);
    },
    isZoomed: () => own.get() !== null,
    doubleClick: () => set(null),
    press(event, element) {
      if (event.key === "Escape" && own.get() !== null) {
        // A dialog around the plot stays open.
        event.preventDefault();
        set(null);
        element.focus({ preventScroll: true });
      }
      const change = isOwnKey(event, element) && changeOf(event);
      if (!change) return;
      event.preventDefault();
      const model = whole();
      const extent = extentOfRange(own.get(), model, false) ?? wholeExtent(model);
      const pointed = placeOfValue(model, "x", CURSORS.get(element)) ?? NaN;
      const [cursor] = periodStepsOf(model)?.overlapping([pointed, pointed]) ?? [pointed];
      const about = cursor >= extent[0] && cursor <= extent[1] ? cursor : undefined;
      const [factor, shift] = change;
      const next = changeInSteps(model, extent, factor, model.transform.x.reverse ? -shift : shift, about);
      if (factor >= 1 || hasSteps(model) || holdsRows(model, next)) show(next);
    },
  };
}
