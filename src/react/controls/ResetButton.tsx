"use client";
import type { ReactElement } from "react";
import { pixelPair } from "../../core/pixels.js";
import type { Position } from "../../core/points.js";
import { drawText } from "../../draw/text.js";
import type { Figure } from "../../layout/figure.js";
import { roundBox } from "../../layout/panels/boxes.js";
import type { Size } from "../../layout/panels/grid.js";
import { centredBaseline, wrapText } from "../../layout/text/measure.js";
import { buttonAttributes } from "./button.js";
import { cardColors } from "../../draw/card.js";

const [HEIGHT, PADDING, INSET] = [22, 8, 3];

/** Beside the title, the caption or the x axis's title, where it hides nothing; or else in a top corner of the panels that has no label. */
function placeOf(
  { titles: { title, caption }, axisTitles: { x: ofAxis }, panels, fonts, width, height }: Figure,
  size: Size,
): Position {
  const right = width - size.width - INSET;
  if (title && title.x + title.width < right) return { x: right, y: INSET };
  if (caption && caption.x + caption.width < right) return { x: right, y: height - size.height - 1 };
  const edge = Math.max(...panels.map(({ panel }) => panel.box.x + panel.box.width)) - size.width;
  if (ofAxis && ofAxis.x + ofAxis.width / 2 < edge)
    return { x: edge, y: Math.min(ofAxis.y - size.height + 7, height - size.height - 1) };
  const [first] = panels;
  const last = panels.findLast(({ panel }) => panel.box.y === first.panel.box.y) ?? first;
  const y = first.panel.box.y + INSET;
  const corners = [last.panel.box.x + last.panel.box.width - size.width - INSET, first.panel.box.x + INSET];
  const labels = [first, last].flatMap((layout) =>
    layout.labels.flatMap(({ shown }) => shown.map(({ text }) => text)),
  );
  const isFree = (x: number): boolean =>
    !labels.some(
      (label) =>
        label.y - fonts.plain.size < y + size.height &&
        label.x + label.width > x &&
        label.x - label.width < x + size.width,
    );
  return { x: Math.max(0, corners.find(isFree) ?? corners[0]), y };
}

export function ResetButton({
  figure,
  label,
  reset,
}: {
  figure: Figure;
  label: string;
  reset: () => void;
}): ReactElement {
  const font = figure.fonts.plain;
  const text = wrapText(label, figure.width - 2 * (PADDING + INSET), 1, font);
  const size = { width: text.width + 2 * PADDING, height: Math.max(HEIGHT, 1.5 * font.size) };
  const { x, y } = placeOf(figure, size);
  const [paper, ink] = cardColors(figure.model.plot.theme);
  return (
    <g data-zoom-reset="" transform={`translate(${pixelPair(x, y)})`} fill={ink} {...buttonAttributes(reset)}>
      <rect {...roundBox({ x: 0, y: 0, ...size })} rx={4} fill={paper} stroke={ink} strokeOpacity={0.4} />
      {drawText({
        ...text,
        x: size.width / 2,
        y: centredBaseline(size.height / 2, text, font),
        anchor: "middle",
        font,
      })}
    </g>
  );
}
