import { Fragment, type ReactNode } from "react";
import { bandPath, curveOption, defineGeom, linePath, roundPixel } from "./extend.js";
import type { CurveName, CurveProps, DrawContext, LayerDefinition, Series } from "./extend.js";
import { FilledKey } from "./filled/key.js";
import { FILLED_AESTHETICS, Gradients, insideOf, paintOf, type Stop } from "./filled/paint.js";

export type RibbonProps = CurveProps;

/** More stops than this along a gradient add bytes but nothing to see. */
const MOST_STOPS = 200;
/** The width of a row between two gaps, which would otherwise not show at all. */
const LONE_WIDTH = 2;

function loneRows({ length, x, y, yEnd }: Series): string {
  const isGap = (i: number): boolean => i < 0 || i >= length || Number.isNaN(y(i));
  const parts = new Set<string>();
  for (let i = 0; i < length; i++) {
    if (isGap(i + 1) && isGap(i - 1) && !isGap(i))
      parts.add(
        `M${roundPixel(x(i) - LONE_WIDTH / 2)},${roundPixel(y(i))}h${LONE_WIDTH}V${roundPixel(yEnd(i))}h${-LONE_WIDTH}Z`,
      );
  }
  return [...parts].join("");
}

function stopsAlong({ length, x, style }: Series): Stop[] {
  const count = Math.min(length, MOST_STOPS);
  return Array.from({ length: count }, (_, k) => {
    const i = Math.round((k * (length - 1)) / (count - 1));
    return [(x(i) - x(0)) / (x(length - 1) - x(0)) || 0, insideOf(style(i)), style(i).alpha];
  });
}

function drawRibbons({
  series: all,
  options,
  panel,
  given,
  id,
}: DrawContext<{ curve: CurveName }>): ReactNode {
  const gradients = new Gradients(id);
  const ribbons = all.map((series, key) => {
    // A gap is marked in y alone.
    const other = { ...series, y: (i: number) => series.yEnd(i) + 0 * series.y(i) };
    const d = bandPath(series, other, panel.box, options) + loneRows(series);
    if (!d) return null;
    const { fill, fillOpacity, ...outline } = paintOf(series.style(0), given);
    const varying =
      series.varies && gradients.paint("x", series.x(0), series.x(series.length - 1), stopsAlong(series));
    return (
      <Fragment key={key}>
        <path data-ribbon="" d={d} fill={fill} fillOpacity={fillOpacity} {...varying} />
        {outline.stroke && (
          <path
            d={[series, other].map((edge) => linePath(edge, panel.box, options)).join("")}
            {...outline}
            fill="none"
          />
        )}
      </Fragment>
    );
  });
  return (
    <>
      {gradients.elements()}
      {ribbons}
    </>
  );
}

export const ribbonLayer: LayerDefinition = {
  name: "Ribbon",
  geom: defineGeom<{ curve: CurveName }>({
    name: "ribbon",
    options: { curve: curveOption },
    aesthetics: ["x", "y", "yEnd", ...FILLED_AESTHETICS],
    requires: ["x", "y", "yEnd"],
    joins: "x",
    keyGlyph: FilledKey,
    draw: drawRibbons,
  }),
  defaults: () => ({ alpha: 0.2, lineWidth: 1 }),
};
