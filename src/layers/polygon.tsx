import { defineGeom, linePath, type LayerDefinition } from "./extend.js";
import { FilledKey } from "./filled/key.js";
import { FILLED_AESTHETICS, paintOf, solidColor } from "./filled/paint.js";

/** It always has an outline, which keeps overlapping shapes apart and shows one of only two rows. */
const OUTLINED = { lineWidth: null };

export const polygonLayer: LayerDefinition = {
  name: "Polygon",
  geom: defineGeom({
    name: "polygon",
    aesthetics: ["x", "y", ...FILLED_AESTHETICS],
    joins: "rows",
    connectsGaps: () => true,
    drawsCurves: true,
    keyGlyph: (props) => FilledKey({ ...props, given: { ...OUTLINED, ...props.given } }),
    bleed: ({ lineWidth }) => lineWidth / 2,
    draw: ({ series: all, panel, given }) =>
      all.map((series, key) => {
        if (!series.length) return null;
        // A single row is drawn as a line to itself, whose round ends make a dot.
        const ring = series.length > 1 ? series : { length: 2, x: () => series.x(0), y: () => series.y(0) };
        const paint = paintOf(series.style(0), { ...OUTLINED, ...given });
        const cap = series.length > 1 ? undefined : "round";
        return (
          <path
            key={key}
            data-polygon=""
            d={`${linePath(ring, panel.box)}Z`}
            {...paint}
            fillRule="evenodd"
            strokeLinejoin="round"
            strokeLinecap={cap}
          />
        );
      }),
  }),
  defaults: (theme) => ({ color: solidColor(theme), alpha: 0.4, lineWidth: 1 }),
  // Listed so that it is known without a stat too. A stat that smooths must go right round.
  options: { mode: () => undefined },
  props: (props) => (props.stat ? { ...props, mode: props.mode ?? "closed" } : props),
};
