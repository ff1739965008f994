"use client";
import { useState, type ReactElement, type ReactNode } from "react";
import type { Position } from "../../core/points.js";
import type { Figure } from "../../layout/figure.js";
import { spokenText, type CardText } from "../../layout/pointing/card.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { HtmlTooltip, TextTooltip } from "./Tooltip.js";

/** A live region, which screen readers read out when its text changes. */
export function Announcement({ text }: { text: string | false | undefined }): ReactElement {
  return (
    <g role="status" aria-live="polite" opacity={0}>
      {text && (
        <text fontSize={1} y={1}>
          {xmlSafe(text)}
        </text>
      )}
    </g>
  );
}

/** What is said about a place in the plot. */
export interface Said {
  at: Position;
  /** The plot's own words. */
  summary: CardText;
  /** What to read out, if that is only part of the summary. */
  spoken?: CardText | undefined;
  /** A key to put before each entry of the summary. */
  keys?: readonly ReactNode[];
  /** What the card shows: `true` for the summary, or text or elements in its place. Anything blank is no card. */
  content: ReactNode;
  marks: ReactNode;
  aloud: boolean;
}

/** The marks and the card of a tooltip or a crosshair, and the live region that reads it out. */
export function Readout({
  figure,
  said,
  isLive = true,
}: {
  figure: Figure;
  said: Said | undefined;
  isLive?: boolean;
}): ReactElement {
  const [htmlText, setHtmlText] = useState("");
  const { at, content, marks, aloud, keys } = said ?? {};
  const isHtml = !!content && typeof content === "object";
  const isText = !isHtml && content != null && typeof content !== "boolean" && content !== "";
  const summary: CardText | undefined = isText
    ? {
        heading: "",
        entries: String(content)
          .split("\n")
          .map((line): [string, string] => ["", line]),
      }
    : said?.summary;
  const spoken = said?.spoken ?? summary;
  const text =
    isHtml && !said?.spoken
      ? htmlText.trim().replace(/\s*\n\s*/g, ", ")
      : spoken && spokenText(figure.model.plot.conventions, spoken);
  return (
    <g pointerEvents="none">
      {at && summary && (
        <g aria-hidden="true">
          {marks}
          {isHtml && isLive && (
            <HtmlTooltip figure={figure} at={at} onText={setHtmlText}>
              {content}
            </HtmlTooltip>
          )}
          {(isText || content === true) && (
            <TextTooltip
              figure={figure}
              at={at}
              summary={summary}
              keys={isText ? undefined : keys}
              isLive={isLive}
            />
          )}
        </g>
      )}
      {isLive && <Announcement text={aloud && text} />}
    </g>
  );
}
