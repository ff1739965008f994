"use client";
import { Fragment, useRef, useState, type ReactElement, type ReactNode } from "react";
import { pixelPair } from "../../core/pixels.js";
import type { Position } from "../../core/points.js";
import { drawText } from "../../draw/text.js";
import type { Figure } from "../../layout/figure.js";
import type { Size } from "../../layout/panels/grid.js";
import type { CardText } from "../../layout/pointing/card.js";
import {
  ASCENT,
  blockHeight,
  LEADING,
  wrapText,
  type Font,
  type Wrapped,
} from "../../layout/text/measure.js";
import { useBeforePaint } from "../beforePaint.js";
import { Card, largestCard } from "./Card.js";

const PAD = 7;
const COLUMN_GAP = 12;

interface Row extends Size {
  font: Font;
  key: ReactNode;
  indent: number;
  left: Wrapped;
  right: Wrapped;
}

interface TooltipProps {
  figure: Figure;
  at: Position;
}

/** The room for a series' key. */
export const KEY = { width: 16, height: 15 };

interface TextTooltipProps extends TooltipProps {
  summary: CardText;
  keys?: readonly ReactNode[] | undefined;
  isLive: boolean;
}

export function TextTooltip({ figure, at, summary, keys, isLive }: TextTooltipProps): ReactElement {
  const { plain, heading } = figure.fonts;
  const largest = largestCard(figure);
  const room = largest.width - 2 * PAD;
  const rowOf = ([name, value]: readonly string[], key?: ReactNode, font = plain): Row => {
    const indent = key ? KEY.width + 4 : 0;
    const right = wrapText(value, name ? room * 0.7 : room, 6, plain);
    const gap = name && value ? COLUMN_GAP : 0;
    const left = wrapText(name, room - indent - right.width - gap, 2, font);
    const height = Math.max(blockHeight(left, font), blockHeight(right, plain));
    return { font, key, indent, left, right, width: indent + left.width + gap + right.width, height };
  };
  const padY = PAD - 2;
  const { more = 0 } = summary;
  const shown = summary.heading ? [rowOf([summary.heading, ""], undefined, heading)] : [];
  const sum = (some: readonly Row[]): number => some.reduce((total, row) => total + row.height, 0);
  for (const [i, entry] of summary.entries.entries()) {
    const row = rowOf(entry, keys?.[i]);
    const left = summary.entries.length - i + more;
    // Unless it is the last, there must be room after it to say that more follow.
    const fits =
      !shown.length ||
      sum(shown) + row.height + (left > 1 ? plain.size * LEADING : 0) + 2 * padY <= largest.height;
    shown.push(fits ? row : rowOf([`+${left} more`, ""]));
    if (!fits) break;
    if (more && left === more + 1) shown.push(rowOf([`+${more} more`, ""]));
  }
  const width = Math.max(0, ...shown.map((row) => row.width)) + 2 * PAD;
  return (
    <Card at={at} size={{ width, height: sum(shown) + 2 * padY }} plot={figure} isLive={isLive}>
      {shown.map(({ font, key, indent, left, right }, i) => {
        const top = padY + sum(shown.slice(0, i));
        const y = top + font.size * ASCENT;
        const value = left.width
          ? ({ x: width - PAD, anchor: "end" } as const)
          : ({ x: PAD, anchor: "start" } as const);
        return (
          <Fragment key={i}>
            {key && <g transform={`translate(${pixelPair(PAD, top)})`}>{key}</g>}
            {left.width > 0 &&
              drawText({ ...left, x: PAD + indent, y, anchor: "start", font, muted: font === plain })}
            {right.width > 0 && drawText({ ...right, ...value, y, font: plain })}
          </Fragment>
        );
      })}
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
            padding: PAD,
            boxSizing: "border-box",
            overflow: "hidden",
            color: "CanvasText",
          }}
        >
          {children}
        </div>
      }
    />
  );
}
