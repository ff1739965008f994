"use client";
import { useRef, useState, type ReactElement, type ReactNode } from "react";
import type { Position } from "../../core/points.js";
import { drawText } from "../../draw/text.js";
import type { Figure } from "../../layout/figure.js";
import type { Size } from "../../layout/panels/grid.js";
import type { Summary } from "../../layout/pointing/point.js";
import { ASCENT, blockHeight, wrapText, type TextBlock } from "../../layout/text/measure.js";
import { useBeforePaint } from "../beforePaint.js";
import { Card, largestCard } from "./Card.js";

const PAD = 7;
const COLUMN_GAP = 12;

interface TooltipProps {
  figure: Figure;
  at: Position;
}

export function TextTooltip({ figure, at, summary }: TooltipProps & { summary: Summary }): ReactElement {
  const { plain, heading } = figure.fonts;
  const largest = largestCard(figure);
  const room = largest.width - 2 * PAD;
  const rows = (summary.heading ? [[summary.heading, ""], ...summary.entries] : summary.entries).map(
    ([name, value], i) => {
      const font = summary.heading && !i ? heading : plain;
      const right = wrapText(value, name ? room * 0.7 : room, 6, plain);
      const gap = name && value ? COLUMN_GAP : 0;
      const left = wrapText(name, room - right.width - gap, 2, font);
      return {
        font,
        left,
        right,
        width: left.width + gap + right.width,
        height: Math.max(blockHeight(left, font), blockHeight(right, plain)),
      };
    },
  );
  const sum = (some: typeof rows): number => some.reduce((total, row) => total + row.height, 0);
  const padY = PAD - 2;
  const shown = rows.filter((_, i) => !i || sum(rows.slice(0, i + 1)) + 2 * padY <= largest.height);
  const width = Math.max(0, ...shown.map((row) => row.width)) + 2 * PAD;
  const texts = shown.flatMap(({ font, left, right }, i): TextBlock[] => {
    const y = padY + sum(shown.slice(0, i)) + font.size * ASCENT;
    const value = left.width
      ? ({ x: width - PAD, anchor: "end" } as const)
      : ({ x: PAD, anchor: "start" } as const);
    return [
      { ...left, x: PAD, y, anchor: "start", font, muted: font === plain },
      { ...right, ...value, y, font: plain },
    ];
  });
  return (
    <Card at={at} size={{ width, height: sum(shown) + 2 * padY }} plot={figure}>
      {texts.filter((text) => text.width).map((text, key) => drawText(text, key))}
    </Card>
  );
}

/** It appears only in a browser, after an event, so it may measure and style its content. */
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
    <Card at={at} size={size} plot={figure}>
      <foreignObject width={size.width} height={size.height}>
        <div
          ref={content}
          dir="auto"
          style={{
            width: "max-content",
            maxWidth,
            maxHeight,
            padding: PAD,
            boxSizing: "border-box",
            overflow: "hidden",
            color: "CanvasText",
          }}
        >
          {children}
        </div>
      </foreignObject>
    </Card>
  );
}
