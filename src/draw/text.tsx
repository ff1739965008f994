import type { ReactElement, SVGAttributes } from "react";
import { pixelPair, roundPixel } from "../core/pixels.js";
import { LEADING, xmlSafe, type TextBlock } from "../layout/text/measure.js";

/** Secondary text, such as tick labels. */
const MUTED = 0.75;

type Extra = SVGAttributes<SVGTextElement> & { [data: `data-${string}`]: string };

/** All text goes through here, so that none of it can break the document. */
export function drawText(block: TextBlock, key?: number, extra?: Extra): ReactElement {
  const { lines, anchor, font, rotate, muted, full } = block;
  const [x, y] = [roundPixel(block.x), roundPixel(block.y)];
  const step = roundPixel(font.size * LEADING);
  const content =
    lines.length === 1
      ? xmlSafe(lines[0])
      : lines.map((line, i) => (
          <tspan key={i} x={x} y={roundPixel(y + i * step)}>
            {xmlSafe(line)}
          </tspan>
        ));
  return (
    <text
      key={key}
      x={x}
      y={y}
      textAnchor={anchor}
      fontSize={font.size}
      fontWeight={font.bold ? "bold" : undefined}
      fillOpacity={muted ? MUTED : undefined}
      transform={rotate ? `rotate(${rotate},${pixelPair(x, y)})` : undefined}
      {...extra}
    >
      {content}
      {full !== undefined && <title>{xmlSafe(full)}</title>}
    </text>
  );
}
