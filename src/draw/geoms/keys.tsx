import type { ReactElement, ReactNode } from "react";
import { riserOf } from "../../core/curveNames.js";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { Position } from "../../core/points.js";
import type { KeyGlyphName, KeyGlyphProps } from "../../grammar/definitions/geom.js";
import { drawArrows, type Tip } from "./arrows.js";
import type { Course } from "./curves.js";
import { alphaAt, cutEvenly, type FadeSettings } from "./fade.js";
import { drawPoint } from "./point.js";
import { strokeAttributes, type StrokeSettings } from "./stroke.js";

type StrokeKeyProps = KeyGlyphProps<StrokeSettings & FadeSettings & Course>;

const FADE_STEPS = 8;

/** A key's line, along `d`. One that fades is drawn in pieces along `points`, as a key has no id to give a mask. */
function keyLine({ style, options }: StrokeKeyProps, d: string, points: readonly Position[]): ReactNode {
  if (!options?.fade) return <path d={d} {...strokeAttributes(style)} strokeLinecap={options?.lineEnd} />;
  const { parts, step } = cutEvenly([points], FADE_STEPS);
  return parts.map((part, k) => {
    const alpha = roundPixel(alphaAt((k + 0.5) / FADE_STEPS, style.alpha, options));
    return (
      <path
        key={k}
        d={part}
        {...strokeAttributes({ ...style, alpha })}
        strokeDashoffset={roundPixel(k * step)}
      />
    );
  });
}

function straightKey(props: StrokeKeyProps, [x, start]: number[], [xEnd, end]: number[]): ReactElement {
  const { style, options, height } = props;
  const step = riserOf(options?.curve) === undefined ? 0 : height / 5;
  const [y, yEnd] = [start + step, end - step];
  const corners = step ? [y, yEnd].map((level) => ({ x: (x + xEnd) / 2, y: level })) : [];
  const points = [{ x, y }, ...corners, { x: xEnd, y: yEnd }];
  const arrow = options?.arrow && { ...options.arrow, length: Math.min(options.arrow.length, height / 2) };
  const tips: Tip[] = [
    { end: "first", x, y, dx: xEnd - x, dy: end - start, style },
    { end: "last", x: xEnd, y: yEnd, dx: x - xEnd, dy: start - end, style },
  ];
  return (
    <>
      {keyLine(props, `M${points.map((point) => pixelPair(point.x, point.y)).join("L")}`, points)}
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
function spanKey(props: StrokeKeyProps, direction: number): ReactNode {
  const at = (across: number, down: number): Position => ({
    x: across * props.width,
    y: props.height * (0.5 + direction * down),
  });
  const [a, b, c, d] = [at(0.1, -0.3), at(0.3, 0.5), at(0.7, 0.5), at(0.9, -0.3)].map(({ x, y }) =>
    pixelPair(x, y),
  );
  const points = Array.from({ length: 9 }, (_, i) => at(0.1 + i / 10, 0.3 - 0.6 * (i / 4 - 1) ** 2));
  return keyLine(props, `M${a}C${b} ${c} ${d}`, points);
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
