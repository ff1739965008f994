"use client";
import { useRef, useState, type ReactElement, type ReactNode } from "react";
import type { Position } from "../../core/points.js";
import { layOutCard, drawCardRow, CARD_PADDING, cardColors } from "../../draw/card.js";
import type { Figure } from "../../layout/figure.js";
import type { Size } from "../../layout/panels/grid.js";
import type { CardText } from "../../layout/pointing/card.js";
import { largestCard } from "../../layout/pointing/cardBox.js";
import { useBeforePaint } from "../beforePaint.js";
import { Card } from "./Card.js";

interface TooltipProps {
  figure: Figure;
  at: Position;
}

interface TextTooltipProps extends TooltipProps {
  summary: CardText;
  keys?: readonly ReactNode[] | undefined;
  isLive: boolean;
}

export function TextTooltip({ figure, at, summary, keys, isLive }: TextTooltipProps): ReactElement {
  const [size, rows] = layOutCard(figure, summary, keys);
  return (
    <Card at={at} size={size} plot={figure} isLive={isLive}>
      {rows.map((row) => drawCardRow(figure, row, size.width))}
    </Card>
  );
}

/** It appears only in a browser, so it may measure and style its content. */
export function HtmlTooltip({
  figure,
  at,
  children,
  onText,
}: TooltipProps & { children: ReactNode; onText: (text: string) => void }): ReactElement {
  const content = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useBeforePaint(() => {
    const { offsetWidth: width = 0, offsetHeight: height = 0 } = content.current ?? {};
    // Unlike `textContent`, `innerText` keeps blocks apart.
    onText(content.current?.innerText ?? content.current?.textContent ?? "");
    setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
  });
  const { width: maxWidth, height: maxHeight } = largestCard(figure);
  return (
    <Card
      at={at}
      size={size}
      plot={figure}
      html={
        <div
          ref={content}
          dir="auto"
          style={{
            width: "max-content",
            maxWidth,
            maxHeight,
            padding: CARD_PADDING,
            boxSizing: "border-box",
            overflow: "hidden",
            color: cardColors(figure.model.plot.theme)[1],
          }}
        >
          {children}
        </div>
      }
    />
  );
}
