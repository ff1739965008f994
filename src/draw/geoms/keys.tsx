import type { ReactElement, ReactNode } from "react";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { KeyGlyphName, KeyGlyphProps } from "../../grammar/definitions.js";
import { drawPoint } from "./point.js";
import { strokeAttributes } from "./stroke.js";

/** A chain's key, hanging from the top if `direction` is 1 and standing on the bottom if it is -1. */
function spanKey({ style, width, height }: KeyGlyphProps, direction: number): ReactElement {
  const at = (across: number, down: number): string =>
    pixelPair(across * width, height * (0.5 + direction * down));
  return (
    <path
      d={`M${at(0.1, -0.3)}C${at(0.3, 0.5)} ${at(0.7, 0.5)} ${at(0.9, -0.3)}`}
      {...strokeAttributes(style)}
    />
  );
}

/** The named legend keys, for building others from. */
export const keyGlyphs: Record<KeyGlyphName, (props: KeyGlyphProps) => ReactNode> = {
  point: ({ style, width, height }) => drawPoint(style, width / 2, height / 2),
  path: ({ style, width, height }) => (
    <path d={`M${pixelPair(0, height / 2)}L${pixelPair(width, height / 2)}`} {...strokeAttributes(style)} />
  ),
  catenary: (props) => spanKey(props, 1),
  arch: (props) => spanKey(props, -1),
  vline: ({ style, width, height }) => (
    <path
      d={`M${pixelPair(width / 2, 1)}L${pixelPair(width / 2, height - 1)}`}
      {...strokeAttributes(style)}
    />
  ),
  rect: ({ style, width, height }) => (
    <rect
      y={3}
      width={width}
      height={Math.max(0, height - 6)}
      fill={style.fill ?? style.color}
      opacity={style.alpha}
    />
  ),
  text: ({ style, width, height }) => (
    <text
      x={width / 2}
      y={roundPixel(height * 0.7)}
      textAnchor="middle"
      fontWeight="bold"
      fill={style.color}
      opacity={style.alpha}
    >
      a
    </text>
  ),
  blank: () => null,
};
