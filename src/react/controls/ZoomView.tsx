"use client";
import { type ReactElement } from "react";
import { periodStepsOf } from "../../controls/periodSteps.js";
import { extentOfRange, type ZoomRange } from "../../controls/zoom.js";
import type { Value } from "../../grammar/aesthetics.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Figure } from "../../layout/figure.js";
import { roundBox } from "../../layout/panels/boxes.js";
import { Announcement } from "./Readout.js";
import { ResetButton } from "./ResetButton.js";
import type { Stage } from "./stage.js";
import { useDrag, type Drag } from "./useDrag.js";
import type { Shared } from "./useSharedValue.js";
import { say } from "../../grammar/conventions/words.js";
import { useRange } from "./useRange.js";
import { rangeInWords } from "../../controls/rangeWords.js";

export interface ZoomState extends Shared<ZoomRange | null> {
  resetLabel: string | undefined;
}

/** The selection, in each panel that shares the drag's x scale. */
function selectionBoxes({ panels }: Figure, { panel, from, to }: Drag): Box[] {
  const own = panels[panel];
  return panels
    .filter(({ x }) => x.view === own?.x.view)
    .map(({ panel: { box } }) => {
      const [left, right] = [Math.min(from, to), Math.max(from, to)].map((pixel) =>
        Math.max(0, Math.min(box.width, pixel - own.panel.box.x)),
      );
      return { ...box, x: box.x + left, width: right - left };
    });
}

export function ZoomView({
  own,
  figure,
  svg,
  whole,
  isLive,
}: Stage & { own: ZoomState }): ReactElement | null {
  const range = useRange("Zoom", own, { figure, whole });
  const drag = useDrag(svg, range);

  if (!isLive) return null;
  const { domain = [] } = figure.model.plot.x;
  const isZoomed = !!figure.model.plot.x.whole;
  const steps = isZoomed ? periodStepsOf(whole()) : undefined;
  const periods = steps && extentOfRange(own.value, whole(), false);
  // `zoomed` has made the domain of such values.
  const ofDomain = isZoomed ? ([domain[0], domain[domain.length - 1]] as Value[]) : undefined;
  const ends = periods ? steps.rangeOf(periods) : ofDomain;
  const reset = (): void => {
    // The button is about to go, and the focus would go with it.
    if (svg.current?.querySelector("[data-zoom-reset]:focus")) svg.current.focus({ preventScroll: true });
    range.set(null);
  };
  return (
    <>
      <g pointerEvents="none">
        {drag &&
          selectionBoxes(figure, drag).map((box, key) => (
            <rect key={key} data-zoom-selection="" {...roundBox(box)} fillOpacity={0.15} />
          ))}
        <Announcement text={range.isUsed && rangeInWords(figure.model, ends)} />
      </g>
      {isZoomed && (
        <ResetButton
          figure={figure}
          label={own.resetLabel ?? say(figure.model.plot.conventions, "resetZoom")}
          reset={reset}
        />
      )}
    </>
  );
}
