"use client";
import { useMemo, useState, type ReactElement, type ReactNode, type RefObject } from "react";
import { roundPixel } from "../../core/pixels.js";
import type { Figure } from "../../layout/figure.js";
import { Targets } from "../../layout/pointing/targets.js";
import type { Target } from "../../layout/pointing/tracks.js";
import { xmlSafe } from "../../layout/text/measure.js";
import type { PlotProps } from "../../grammar/spec/plotProps.js";
import { describeRow, pointOf, type Summary } from "../../layout/pointing/point.js";
import { HtmlTooltip, TextTooltip } from "./Tooltip.js";
import { useTarget, type Clicks } from "./useTarget.js";

export interface InteractionProps extends Pick<PlotProps, "tooltip" | "onPointClick"> {
  clicks: Clicks;
}

/** A tooltip, and what it says; `text` is missing where only the browser can tell that. */
function tooltipOf(
  figure: Figure,
  target: Target,
  tooltip: InteractionProps["tooltip"],
  onText: (text: string) => void,
): { card?: ReactNode; text?: string } {
  const point = pointOf(figure, target);
  const place = { figure, at: point.pixel };
  const content = typeof tooltip === "function" ? tooltip(point) : undefined;
  if (content && typeof content === "object")
    return {
      card: (
        <HtmlTooltip {...place} onText={onText}>
          {content}
        </HtmlTooltip>
      ),
    };
  const isBlank = content == null || typeof content === "boolean" || content === "";
  const summary: Summary = isBlank
    ? describeRow(figure, target, typeof tooltip === "object" ? (tooltip ?? undefined) : undefined)
    : {
        heading: "",
        entries: String(content)
          .split("\n")
          .map((line) => ["", line]),
      };
  const shows = typeof tooltip === "function" ? !isBlank : !!tooltip;
  return {
    card: shows && <TextTooltip {...place} summary={summary} />,
    text: [summary.heading, ...summary.entries.map((entry) => entry.join(" ").trim())]
      .filter(Boolean)
      .join(", "),
  };
}

/** The ring and tooltip on the row that is pointed at, and the live region that reads it out. */
export function Interaction({
  figure,
  svg,
  tooltip,
  onPointClick,
  clicks,
}: InteractionProps & { figure: Figure; svg: RefObject<SVGSVGElement | null> }): ReactElement {
  const targets = useMemo(() => new Targets(figure), [figure]);
  const aim = useTarget(svg, clicks, targets, (target, event) =>
    onPointClick?.(pointOf(figure, target), event),
  );
  const target = aim?.target;
  const [htmlText, setHtmlText] = useState("");
  // Kept, so that learning the text of an HTML tooltip does not call its function again.
  const { card, text = htmlText.trim().replace(/\s*\n\s*/g, ", ") } = useMemo(
    () => (target ? tooltipOf(figure, target, tooltip, setHtmlText) : {}),
    [figure, target, tooltip],
  );
  return (
    <g pointerEvents="none">
      {target && (
        <g aria-hidden="true">
          <circle
            data-focus=""
            cx={roundPixel(target.track.x[target.index])}
            cy={roundPixel(target.track.y[target.index])}
            r={6}
            fill="none"
            stroke={targets.colorOf(target)}
            strokeWidth={2}
          />
          {card}
        </g>
      )}
      <g role="status" aria-live="polite" opacity={0}>
        {aim?.byKeyboard && (
          <text fontSize={1} y={1}>
            {xmlSafe(text)}
          </text>
        )}
      </g>
    </g>
  );
}
