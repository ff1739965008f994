"use client";

import { useRef, type KeyboardEvent, type ReactElement } from "react";
import { pixelsOfExtent, draggedEnds } from "../../controls/brush.js";
import { periodStepsOf } from "../../controls/periodSteps.js";
import { extentOfRange, hasSteps, rangeOfExtent, wholeExtent, type ZoomRange } from "../../controls/zoom.js";
import { PlotError } from "../../core/error.js";
import { cardColors } from "../../draw/card.js";
import { say } from "../../grammar/conventions/words.js";
import type { Extent } from "../../grammar/units/extent.js";
import type { Figure } from "../../layout/figure.js";
import { roundBox } from "../../layout/panels/boxes.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { showFocus } from "./button.js";
import { Announcement } from "./Readout.js";
import type { Stage } from "./stage.js";
import { type Drag, useDrag } from "./useDrag.js";
import { useRange } from "./useRange.js";
import type { Shared } from "./useSharedValue.js";
import { endsInWords, rangeInWords } from "../../controls/rangeWords.js";

/** How near to an end a press takes hold of it, in pixels. A finger is less exact than a mouse. */
const REACH = { touch: 16, other: 7 };

const HANDLE = { width: 8, height: 26 };

/** By how many steps each key moves a handle to the right. */
const STEPS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 5,
  PageDown: -5,
  Home: -Infinity,
  End: Infinity,
};

/** A key moves an end by one category, or by this share of all of x. That is rounded to whole periods, if x has those. */
const STEP = 1 / 50;

interface HandleProps {
  figure: Figure;
  /** 0 for the low end, and 1 for the high one. */
  end: number;
  extent: Extent;
  all: Extent;
  show: (extent: Extent) => void;
}

/** One end of the brush in the first panel, as a slider. */
function Handle({ figure: { model, panels }, end, extent, all, show }: HandleProps): ReactElement {
  const { theme, conventions } = model.plot;
  const transform = model.transform.x;
  const isDiscrete = transform.type === "discrete";
  const step = isDiscrete ? 1 : STEP * (all[1] - all[0]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const steps = Object.hasOwn(STEPS, event.key) && STEPS[event.key];
    if (!steps || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const forward = transform.reverse ? -steps : steps;
    const periods = periodStepsOf(model);
    const moved = periods
      ? periods.placeAt(
          periods.indexNear(extent[end]) + forward * Math.max(1, Math.round(STEP * periods.places.length)),
        )
      : extent[end] + forward * step;
    const least = hasSteps(model) ? 0 : Math.min(step, extent[1] - extent[0]);
    show(
      end ? [extent[0], Math.max(moved, extent[0] + least)] : [Math.min(moved, extent[1] - least), extent[1]],
    );
  };
  const { box } = panels[0].panel;
  const height = Math.min(HANDLE.height, box.height);
  const x = pixelsOfExtent(extent, model, panels[0].x)[end] - HANDLE.width / 2;
  const [paper, ink] = cardColors(theme);
  return (
    <g
      data-brush-handle={end ? "end" : "start"}
      role="slider"
      tabIndex={0}
      aria-label={xmlSafe(say(conventions, end ? "rangeEnd" : "rangeStart"))}
      aria-valuemin={0}
      aria-valuemax={100}
      aria-valuenow={Math.round((100 * (extent[end] - all[0])) / (all[1] - all[0])) || 0}
      aria-valuetext={xmlSafe(endsInWords(model, rangeOfExtent(extent, model))[end])}
      cursor="ew-resize"
      onFocus={showFocus}
      onBlur={showFocus}
      onKeyDown={onKeyDown}
    >
      <rect
        {...roundBox({ x, y: box.y + (box.height - height) / 2, width: HANDLE.width, height })}
        rx={3}
        fill={paper}
        stroke={ink}
        strokeOpacity={0.55}
      />
    </g>
  );
}

type ViewProps = Stage & { own: Shared<ZoomRange | null> };

export function BrushView({ own, figure, svg, isLive, controls }: ViewProps): ReactElement {
  if (controls.includes("Zoom")) {
    const message =
      "Its plot has a <Zoom> too, and a drag cannot serve both. Put it in a plot of its own, and give the two one sync name.";
    throw new PlotError("invalid-prop", "Brush", message);
  }
  const { model, panels } = figure;
  const range = useRange("Brush", own, { figure, whole: () => model });
  const all = wholeExtent(model);
  const extent = extentOfRange(own.value, model, own.isProp, "Brush");

  // The value changes during a drag, which is measured from where it began.
  const held = useRef({ extent, reach: REACH.other });
  const move = ({ panel, from, to }: Drag): void => {
    const projection = panels[panel]?.x;
    if (!projection) return;
    const [ends, limits] = [held.current.extent ?? all, all].map((each) =>
      pixelsOfExtent(each, model, projection),
    );
    const [left, right] = draggedEnds(ends, limits, [from, to], held.current.reach);
    range.select({ panel, from: left, to: right });
  };
  useDrag(svg, {
    ...range,
    start: ({ pointerType }) =>
      (held.current = { extent, reach: pointerType === "touch" ? REACH.touch : REACH.other }),
    move,
    select: move,
    cancel: () => range.show(held.current.extent ?? all),
  });

  const hasRows = all[0] < all[1];
  return (
    <>
      {extent &&
        panels.map(({ panel: { box, index }, x }) => {
          const [low, high] = pixelsOfExtent(extent, model, x);
          const covered = roundBox({ ...box, x: Math.min(low, high), width: Math.abs(high - low) });
          return (
            <rect
              key={index}
              data-brush=""
              {...covered}
              fillOpacity={0.12}
              stroke={model.plot.theme.textColor}
              strokeOpacity={0.4}
              cursor="move"
            />
          );
        })}
      {isLive &&
        hasRows &&
        [0, 1].map((end) => (
          <Handle key={end} extent={extent ?? all} show={range.show} {...{ figure, end, all }} />
        ))}
      {isLive && (
        <Announcement text={range.isUsed && rangeInWords(model, extent && rangeOfExtent(extent, model))} />
      )}
    </>
  );
}
