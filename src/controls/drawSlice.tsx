// What a crosshair draws on the picture, and the keys on its card.
import type { ReactElement, ReactNode } from "react";
import { roundPixel } from "../core/pixels.js";
import { KEY } from "../draw/card.js";
import { drawKey } from "../draw/frame/legends.js";
import type { Axis } from "../grammar/aesthetics.js";
import { givenOf } from "../grammar/spec/draws.js";
import type { Figure } from "../layout/figure.js";
import { colorOfMark } from "../layout/pointing/targets.js";
import type { Slice, Reading } from "./slices.js";

/** The rule in each panel. */
export function drawRules({ panels, model }: Figure, axis: Axis, { rules }: Slice): ReactElement[] {
  const { textColor } = model.plot.theme;
  return rules.map(({ panel, pixel }) => {
    const { x, y, width, height } = panels[panel].panel.box;
    const [x1, y1, x2, y2] = (
      axis === "x" ? [pixel, y, pixel, y + height] : [x, pixel, x + width, pixel]
    ).map(roundPixel);
    return (
      <line key={panel} data-crosshair="" {...{ x1, y1, x2, y2 }} stroke={textColor} strokeOpacity={0.55} />
    );
  });
}

export function drawDots(
  { dots, layer, style }: Reading,
  isChosen: boolean,
  isLive: boolean,
): ReactElement[] {
  return dots.map(({ x, y }, end) => (
    <circle
      key={end}
      data-dot=""
      cx={roundPixel(x)}
      cy={roundPixel(y)}
      r={isChosen ? 6 : 4}
      fill={colorOfMark(layer, style)}
      stroke={isLive ? "Canvas" : "#fff"}
      strokeWidth={1.5}
    />
  ));
}

export function drawKeyOf({ layer: { spec }, style }: Reading): ReactNode {
  const small = {
    ...style,
    size: Math.min(style.size, 4),
    lineWidth: Math.max(2, Math.min(style.lineWidth, 5)),
  };
  return drawKey(
    { glyph: spec.keyGlyph, style: small, options: spec.geomOptions, given: givenOf(spec) },
    KEY,
  );
}
