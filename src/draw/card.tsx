// The card of a tooltip or a crosshair.
import { Fragment, type ReactElement, type ReactNode } from "react";
import { pixelPair } from "../core/pixels.js";
import type { Box } from "../grammar/definitions/panel.js";
import type { Figure } from "../layout/figure.js";
import { roundBox } from "../layout/panels/boxes.js";
import type { Size } from "../layout/panels/grid.js";
import type { CardText } from "../layout/pointing/card.js";
import { largestCard } from "../layout/pointing/cardBox.js";
import {
  wrapText,
  blockHeight,
  LEADING,
  ASCENT,
  type Font,
  type Wrapped,
  longestWord,
} from "../layout/text/measure.js";
import { drawText } from "./text.js";
import { say } from "../grammar/conventions/words.js";
import type { Theme } from "../grammar/theme.js";

export const CARD_PADDING = 10;
const COLUMN_GAP = 16;
export const ROW_GAP = 3;

/** The room for a series' key. */
export const KEY = { width: 16, height: 15 };

export interface CardRow extends Size {
  top: number;
  font: Font;
  key: ReactNode;
  indent: number;
  left: Wrapped;
  right: Wrapped;
}

/** The heading, if there is one; as many entries as fit, each after its key; and how many more there are. */
export function layOutCard(
  figure: Figure,
  summary: CardText,
  keys?: readonly ReactNode[],
): [Size, CardRow[]] {
  const { plain, heading } = figure.fonts;
  const largest = largestCard(figure);
  const room = largest.width - 2 * CARD_PADDING;
  const padY = CARD_PADDING - 3;
  const rows: CardRow[] = [];
  let top = padY + ROW_GAP / 2;
  const rowOf = ([name, value]: readonly string[], key?: ReactNode, font = plain): CardRow => {
    const indent = key ? KEY.width + 4 : 0;
    const spare = Math.max(
      room * 0.4,
      Math.min(room * 0.7, room - indent - COLUMN_GAP - longestWord(name, font)),
    );
    const right = wrapText(value, name ? spare : room, 6, plain);
    const gap = name && value ? COLUMN_GAP : 0;
    const left = wrapText(name, room - indent - right.width - gap, 2, font);
    const height = Math.max(blockHeight(left, font), blockHeight(right, plain)) + ROW_GAP;
    return { top, font, key, indent, left, right, width: indent + left.width + gap + right.width, height };
  };
  const moreRow = (count: number): CardRow =>
    rowOf([say(figure.model.plot.conventions, "more", { count }), ""]);
  const add = (row: CardRow): void => {
    rows.push(row);
    top += row.height;
  };
  const { more = 0 } = summary;
  if (summary.heading) add(rowOf([summary.heading, ""], undefined, heading));
  for (const [i, entry] of summary.entries.entries()) {
    const row = rowOf(entry, keys?.[i]);
    const left = summary.entries.length - i + more;
    // Unless it is the last, there must be room after it to say that more follow.
    const fits =
      !rows.length ||
      top + row.height + (left > 1 ? plain.size * LEADING + ROW_GAP : 0) + padY <= largest.height;
    add(fits ? row : moreRow(left));
    if (!fits) break;
    if (more && left === more + 1) add(moreRow(more));
  }
  const width = Math.max(0, ...rows.map((row) => row.width)) + 2 * CARD_PADDING;
  return [{ width, height: top + padY - ROW_GAP / 2 }, rows];
}

/** A row of a card that is `width` wide. */
export function drawCardRow(
  { fonts: { plain } }: Figure,
  { top, font, key, indent, left, right }: CardRow,
  width: number,
): ReactElement {
  const y = top + font.size * ASCENT;
  const value = left.width
    ? ({ x: width - CARD_PADDING, anchor: "end" } as const)
    : ({ x: CARD_PADDING, anchor: "start" } as const);
  return (
    <Fragment key={top}>
      {key && <g transform={`translate(${pixelPair(CARD_PADDING, top)})`}>{key}</g>}
      {left.width > 0 &&
        drawText({ ...left, x: CARD_PADDING + indent, y, anchor: "start", font, muted: font === plain })}
      {right.width > 0 && drawText({ ...right, ...value, y, font: plain })}
    </Fragment>
  );
}

/** A card's background and text. Unless it `isLive`, it is part of a server's picture, which may be a file with no system colours. */
export function cardColors(
  { cardBackground, cardColor }: Theme,
  isLive = true,
): [paper: string, ink: string] {
  // System colours follow the page's colour scheme, and always contrast with each other.
  return [cardBackground ?? (isLive ? "Canvas" : "#fff"), cardColor ?? (isLive ? "CanvasText" : "#000")];
}

export function drawCard(
  theme: Theme,
  box: Box,
  isLive: boolean,
  rows?: ReactNode,
  html?: ReactNode,
): ReactElement {
  const [paper, ink] = cardColors(theme, isLive);
  const border = theme.cardBorderColor;
  return (
    <g data-tooltip="" transform={`translate(${pixelPair(box.x, box.y)})`} fill={ink}>
      <rect
        {...roundBox({ ...box, x: 0, y: 0 })}
        rx={6}
        fill={paper}
        stroke={border ?? ink}
        strokeOpacity={border ? 1 : 0.25}
        filter="drop-shadow(0 2px 4px #0002)"
      />
      {rows}
      {html}
    </g>
  );
}
