import type { ReactElement, ReactNode } from "react";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { KeyGlyphName, KeyGlyphProps } from "../../grammar/definitions.js";
import { drawArrows, type Tip } from "./arrows.js";
import { drawPoint } from "./point.js";
import { strokeAttributes, type StrokeSettings } from "./stroke.js";

type StrokeKeyProps = KeyGlyphProps<StrokeSettings>;

function straightKey(
  { style, options, height }: StrokeKeyProps,
  [x, y]: number[],
  [xEnd, yEnd]: number[],
): ReactElement {
  const arrow = options?.arrow && { ...options.arrow, length: Math.min(options.arrow.length, height / 2) };
  const tips: Tip[] = [
    { end: "first", x, y, dx: xEnd - x, dy: yEnd - y, style },
    { end: "last", x: xEnd, y: yEnd, dx: x - xEnd, dy: y - yEnd, style },
  ];
  return (
    <>
      <path
        d={`M${pixelPair(x, y)}L${pixelPair(xEnd, yEnd)}`}
        {...strokeAttributes(style)}
        strokeLinecap={options?.lineEnd}
      />
      {drawArrows(tips, {
        lineEnd: undefined,
        lineJoin: "round",
        lineMitre: 10,
        arrowFill: undefined,
        ...options,
        arrow,
      })}
    </>
  );
}

/** A chain's key, hanging from the top if `direction` is 1 and standing on the bottom if it is -1. */
function spanKey({ style, options, width, height }: StrokeKeyProps, direction: number): ReactElement {
  const at = (across: number, down: number): string =>
    pixelPair(across * width, height * (0.5 + direction * down));
  return (
    <path
      d={`M${at(0.1, -0.3)}C${at(0.3, 0.5)} ${at(0.7, 0.5)} ${at(0.9, -0.3)}`}
      {...strokeAttributes(style)}
      strokeLinecap={options?.lineEnd}
    />
  );
}

/** The named legend keys, for building others from. */
export const keyGlyphs: Record<KeyGlyphName, (props: KeyGlyphProps) => ReactNode> = {
  point: ({ style, width, height }) => drawPoint(style, width / 2, height / 2),
  path: (props) => straightKey(props, [0, props.height / 2], [props.width, props.height / 2]),
  catenary: (props) => spanKey(props, 1),
  arch: (props) => spanKey(props, -1),
  vline: (props) => straightKey(props, [props.width / 2, props.height - 1], [props.width / 2, 1]),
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
