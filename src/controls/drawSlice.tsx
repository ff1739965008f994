// What a crosshair draws on the picture, and the keys on its card.
import type { ReactElement, ReactNode } from "react";
import { roundPixel } from "../core/pixels.js";
import { cardColors, KEY } from "../draw/card.js";
import { drawKey } from "../draw/frame/legends.js";
import type { Axis } from "../grammar/aesthetics.js";
import { givenOf } from "../grammar/spec/draws.js";
import type { Figure, PanelLayout } from "../layout/figure.js";
import { colorOfMark } from "../layout/pointing/targets.js";
import type { Slice, Reading } from "./slices.js";
import { hasWidths } from "../grammar/marks/layer.js";
import { sidesAt } from "../grammar/positions/extents.js";
import type { Extent } from "../grammar/units/extent.js";
import { visiblePart, roundBox } from "../layout/panels/boxes.js";
import { project } from "../layout/panels/panel.js";
import type { Theme } from "../grammar/theme.js";

/** Narrower bars than this, in pixels, get a rule, as a band would be too faint to see. */
const LEAST_BAND = 6;

/** The pixels that a panel's bars in a slice stand between, with a little room around them. */
export function bandOf(layout: PanelLayout, axis: Axis, readings: readonly Reading[]): Extent {
  const sides = readings
    .filter(({ layer, panel, isAside }) => panel === layout.panel.index && !isAside && hasWidths(layer, axis))
    .flatMap(({ marks, index }) => sidesAt({ ...marks.points, ...marks.points.unmoved }, axis, index))
    .map((units) => project(layout[axis], units));
  const [from, to] = [Math.min(...sides), Math.max(...sides)];
  const room = Math.min(4, (to - from) / 18);
  return [from - room, to + room];
}

/** The rule in each panel, which over bars is a band. */
export function drawRules({ panels, model }: Figure, axis: Axis, { rules, readings }: Slice): ReactElement[] {
  const { textColor } = model.plot.theme;
  return rules.map(({ panel, pixel }) => {
    const { box } = panels[panel].panel;
    const [from, to] = bandOf(panels[panel], axis, readings);
    const band =
      to - from >= LEAST_BAND &&
      visiblePart({ ...box, [axis]: from, [axis === "x" ? "width" : "height"]: to - from }, box);
    if (band)
      return <rect key={panel} data-crosshair="" {...roundBox(band)} fill={textColor} fillOpacity={0.07} />;
    const { x, y, width, height } = box;
    const [x1, y1, x2, y2] = (
      axis === "x" ? [pixel, y, pixel, y + height] : [x, pixel, x + width, pixel]
    ).map(roundPixel);
    return (
      <line key={panel} data-crosshair="" {...{ x1, y1, x2, y2 }} stroke={textColor} strokeOpacity={0.55} />
    );
  });
}

export function drawDots(
  theme: Theme,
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
      stroke={cardColors(theme, isLive)[0]}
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
