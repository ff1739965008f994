import type { ReactElement, SVGAttributes } from "react";
import { jsx } from "react/jsx-runtime";
import { pixelPair, roundPixel } from "../core/pixels.js";
import { LEADING, xmlSafe, type TextBlock } from "../layout/text/measure.js";

/** Secondary text, such as tick labels. */
const MUTED = 0.75;

type Extra = SVGAttributes<SVGTextElement> & { [data: `data-${string}`]: string };

/** The blocks of Unicode that hold Hebrew, Arabic and the other scripts that run from the right. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** All text goes through here, so that none of it can break the document. */
export function drawText(block: TextBlock, key?: number, extra?: Extra): ReactElement {
  const { lines, anchor, font, rotate, muted, full } = block;
  const [x, y] = [roundPixel(block.x), roundPixel(block.y)];
  const step = roundPixel(font.size * LEADING);
  // Each line then reads in the direction of its first letter, and keeps its place.
  const unicodeBidi = lines.some((line) => RIGHT_TO_LEFT.test(line)) ? "plaintext" : undefined;
  // WebKit reorders all of a <text> as one line, so such lines cannot be spans of one.
  const areApart = !!unicodeBidi && lines.length > 1;
  const Line = areApart ? "text" : "tspan";
  const content =
    lines.length === 1
      ? xmlSafe(lines[0])
      : lines.map((line, i) => (
          <Line key={i} x={x} y={roundPixel(y + i * step)} unicodeBidi={unicodeBidi}>
            {xmlSafe(line)}
          </Line>
        ));
  // Only what is set becomes a prop, as a renderer looks at each.
  const props: Extra = areApart
    ? { textAnchor: anchor, fontSize: font.size }
    : { x, y, textAnchor: anchor, fontSize: font.size };
  if (font.bold) props.fontWeight = "bold";
  if (muted && font.mutedColor) props.fill = font.mutedColor;
  else if (muted) props.fillOpacity = MUTED;
  if (rotate) props.transform = `rotate(${rotate},${pixelPair(x, y)})`;
  if (unicodeBidi && !areApart) props.unicodeBidi = unicodeBidi;
  props.children =
    full === undefined ? (
      content
    ) : (
      <>
        {content}
        <title>{xmlSafe(full)}</title>
      </>
    );
  return jsx(areApart ? "g" : "text", extra ? Object.assign(props, extra) : props, key);
}
