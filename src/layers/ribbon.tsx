import { Fragment, type ReactNode } from "react";
import {
  dimming,
  bandPath,
  choiceOption,
  curveOption,
  defineGeom,
  linePath,
  roundPixel,
  type CurveName,
  type CurveProps,
  type DrawContext,
  type Geom,
  type LayerDefinition,
  type Series,
} from "./extend.js";
import { FilledKey } from "./filled/key.js";
import { orientationOfBand } from "./filled/orientation.js";
import { FILLED_AESTHETICS, Gradients, paintOf, stopsAlong } from "./filled/paint.js";

export interface RibbonProps extends CurveProps {
  /** The axis that the band runs along. Default: `"y"` if it has an `xEnd` and no `yEnd`, and else `"x"`. */
  orientation?: "x" | "y" | undefined;
}

interface RibbonSettings {
  curve: CurveName;
  orientation: "x" | "y";
}

/** The axis of a band's values, and the position of their other end. */
const EDGES = { x: ["y", "yEnd"], y: ["x", "xEnd"] } as const;

/** The width of a row between two gaps, which would otherwise not show at all. */
const LONE_WIDTH = 2;

function loneRows(series: Series, along: "x" | "y"): string {
  const [one, other] = EDGES[along].map((position) => series[position]);
  const isGap = (i: number): boolean => i < 0 || i >= series.length || Number.isNaN(one(i));
  const parts = new Set<string>();
  for (let i = 0; i < series.length; i++) {
    if (!isGap(i + 1) || !isGap(i - 1) || isGap(i)) continue;
    const [side, from, to] = [series[along](i) - LONE_WIDTH / 2, one(i), other(i)].map(roundPixel);
    parts.add(
      along === "x"
        ? `M${side},${from}h${LONE_WIDTH}V${to}h${-LONE_WIDTH}Z`
        : `M${from},${side}v${LONE_WIDTH}H${to}v${-LONE_WIDTH}Z`,
    );
  }
  return [...parts].join("");
}

function drawRibbons({ series: all, options, panel, given, id }: DrawContext<RibbonSettings>): ReactNode {
  const gradients = new Gradients(id);
  const { orientation: along } = options;
  const [across, end] = EDGES[along];
  const ribbons = all.map((series, key) => {
    // A gap is marked in the first edge alone.
    const other = {
      ...series,
      [across]: (i: number) => (Number.isNaN(series[across](i)) ? NaN : series[end](i)),
    };
    const at = series[along];
    const d = bandPath(series, other, panel.box, options) + loneRows(series, along);
    if (!d) return null;
    const { fill, fillOpacity, ...outline } = paintOf(series.style(0), given);
    const varying =
      series.varies && gradients.paint(along, at(0), at(series.length - 1), stopsAlong(series, at));
    return (
      <Fragment key={key}>
        <path
          data-ribbon=""
          d={d}
          fill={fill}
          fillOpacity={fillOpacity}
          {...varying}
          {...dimming(series.style(0))}
        />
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

function ribbonGeom(along: "x" | "y"): Geom<RibbonSettings> {
  const positions = ["x", "y", EDGES[along][1]] as const;
  return defineGeom<RibbonSettings>({
    name: "ribbon",
    options: { curve: curveOption, orientation: choiceOption(["x", "y"], along) },
    aesthetics: [...positions, ...FILLED_AESTHETICS],
    requires: positions,
    joins: "x",
    flipped: ({ orientation }) => orientation === "y",
    keyGlyph: FilledKey,
    draw: drawRibbons,
  });
}

/** The two need different ends. */
const GEOMS = { x: ribbonGeom("x"), y: ribbonGeom("y") };

export const ribbonLayer: LayerDefinition = {
  name: "Ribbon",
  geom: GEOMS.x,
  defaults: () => ({ alpha: 0.2, lineWidth: 1 }),
  props(props, holds) {
    return orientationOfBand(props, holds) === "y" ? { ...props, geom: props.geom ?? GEOMS.y } : props;
  },
};
