"use client";
import { useMemo, type ReactElement, type ReactNode, type RefObject } from "react";
import { roundPixel } from "../../core/pixels.js";
import type { Figure } from "../../layout/figure.js";
import { Targets, type Target } from "../../layout/pointing/targets.js";
import { xmlSafe } from "../../layout/text/measure.js";
import type { PlotProps } from "../../grammar/spec/plotProps.js";
import { pointOf, describeRow } from "../../layout/pointing/point.js";
import { HtmlTooltip, TextTooltip } from "./Tooltip.js";
import { useTarget } from "./useTarget.js";

export type InteractionProps = Pick<PlotProps, "tooltip" | "onPointClick">;

function drawTooltip(figure: Figure, target: Target, tooltip: InteractionProps["tooltip"]): ReactNode {
  if (!tooltip) return null;
  const point = pointOf(figure, target);
  const place = { figure, at: point.pixel };
  if (typeof tooltip !== "function")
    return (
      <TextTooltip {...place} summary={describeRow(figure, target, tooltip === true ? undefined : tooltip)} />
    );
  const content = tooltip(point);
  if (content == null || typeof content === "boolean" || content === "") return null;
  if (typeof content === "object") return <HtmlTooltip {...place}>{content}</HtmlTooltip>;
  return (
    <TextTooltip
      {...place}
      summary={{
        heading: "",
        entries: String(content)
          .split("\n")
          .map((line) => ["", line]),
      }}
    />
  );
}

function announcement(figure: Figure, target: Target, tooltip: InteractionProps["tooltip"]): string {
  const { heading, entries } = describeRow(figure, target, typeof tooltip === "object" ? tooltip : undefined);
  return xmlSafe([heading, ...entries.map((entry) => entry.join(" "))].filter(Boolean).join(", "));
}

/** The ring and tooltip on the row that is pointed at, and the live region that reads it out. */
export function Interaction({
  figure,
  svg,
  tooltip,
  onPointClick,
}: InteractionProps & { figure: Figure; svg: RefObject<SVGSVGElement | null> }): ReactElement {
  const targets = useMemo(() => new Targets(figure), [figure]);
  const aim = useTarget(svg, targets, (target, event) => onPointClick?.(pointOf(figure, target), event));
  const target = aim?.target;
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
          {drawTooltip(figure, target, tooltip)}
        </g>
      )}
      <g role="status" aria-live="polite" opacity={0}>
        {aim?.byKeyboard && (
          <text fontSize={1} y={1}>
            {announcement(figure, aim.target, tooltip)}
          </text>
        )}
      </g>
    </g>
  );
}
