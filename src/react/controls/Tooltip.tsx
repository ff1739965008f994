"use client";
import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { pixelPair } from "../../core/pixels.js";
import type { Position } from "../../core/points.js";
import { drawText } from "../../draw/text.js";
import type { Box } from "../../grammar/definitions.js";
import type { Figure } from "../../layout/figure.js";
import type { Size } from "../../layout/panels/grid.js";
import { roundBox } from "../../layout/panels/panel.js";
import { ASCENT, blockHeight, wrapText, type TextBlock } from "../../layout/text/measure.js";
import { useBeforePaint } from "../beforePaint.js";
import type { Summary } from "../../layout/pointing/point.js";

const AWAY = 12;
const EDGE = 1;
const PAD = 7;
const WIDEST = 280;
const COLUMN_GAP = 12;

/** Whether a plot is too low to hold a tooltip without hiding its own marks, as a sparkline is. */
export function isTooLow(height: number): boolean {
  return height < 70;
}

function largestCard({ width, height }: Figure): Size {
  return isTooLow(height)
    ? { width: WIDEST, height: 400 }
    : { width: Math.min(WIDEST, width - 2 * EDGE), height: height - 2 * EDGE };
}

/** Beside the point if there is room, or else above or below it; and inside the picture unless that is too low. */
function boxNear(at: Position, size: Size, figure: Figure): Box {
  const within = (wanted: number, length: number, most: number): number =>
    Math.max(EDGE, Math.min(wanted, most - EDGE - length));
  if (isTooLow(figure.height))
    return { ...size, x: within(at.x - size.width / 2, size.width, figure.width), y: -size.height - 2 };
  const side = [at.x + AWAY, at.x - AWAY - size.width].find(
    (x) => x >= EDGE && x + size.width <= figure.width - EDGE,
  );
  const above = at.y - AWAY - size.height;
  const y = side !== undefined ? at.y - size.height / 2 : above >= EDGE ? above : at.y + AWAY;
  return {
    ...size,
    x: within(side ?? at.x - size.width / 2, size.width, figure.width),
    y: within(y, size.height, figure.height),
  };
}

// System colours follow the page's colour scheme, and always contrast with each other.
function Card({ box, children }: { box: Box; children: ReactNode }): ReactElement {
  return (
    <g data-tooltip="" transform={`translate(${pixelPair(box.x, box.y)})`} fill="CanvasText">
      <rect
        {...roundBox({ ...box, x: 0, y: 0 })}
        rx={4}
        fill="Canvas"
        stroke="CanvasText"
        strokeOpacity={0.3}
      />
      {children}
    </g>
  );
}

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
    <Card box={boxNear(at, { width, height: sum(shown) + 2 * padY }, figure)}>
      {texts.filter((text) => text.width).map((text, key) => drawText(text, key))}
    </Card>
  );
}

/** It appears only in a browser, after an event, so it may measure and style its content. */
export function HtmlTooltip({ figure, at, children }: TooltipProps & { children: ReactNode }): ReactElement {
  const content = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useBeforePaint(() => {
    const { offsetWidth: width = 0, offsetHeight: height = 0 } = content.current ?? {};
    setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
  });
  const { width: maxWidth, height: maxHeight } = largestCard(figure);
  return (
    <Card box={boxNear(at, size, figure)}>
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
