import type { DensityOptions } from "../../core/statistics/density.js";
import { axesOf, type Value } from "../../grammar/aesthetics.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import { withTraits } from "../../layout/traits.js";
import { withAdvice, type Advice } from "../advice/advice.js";
import type { AreaFadeProps } from "../areaFade/areaFade.js";
import { areaFadeGeom } from "../areaFade/geom.js";
import { solidColor } from "../filled/paint.js";
import { withEvenStyles } from "../summaries/evenStyles.js";
import { leadOnEachCurve } from "../summaries/leading.js";
import { simplified } from "../summaries/simplify.js";
import { densityStatOf } from "./stat.js";

export interface DensityProps extends DensityOptions<Value>, AreaFadeProps {
  /** The axis of the values. Default: `"x"`, unless only y is mapped. */
  orientation?: "x" | "y" | undefined;
}

const densityGeom: typeof areaFadeGeom = {
  ...areaFadeGeom,
  name: "density",
  draw(context) {
    const { curve, orientation } = context.options;
    const series = context.series.map((each) => (curve === "linear" ? simplified(each, orientation) : each));
    return areaFadeGeom.draw({ ...context, series });
  },
};

/** The plot maps a second position that no layer shows. */
const adviseOnUnusedPosition: Advice = ({ plot, layers }, { spec }) => {
  const [, across] = axesOf(spec);
  const isShown = layers.some((layer) => layer.spec.inherited.includes(across) && layer.columns[across]);
  if (isShown || !spec.inherited.includes(across)) return undefined;
  const message = `It has its own ${across}, so ${columnName(across, plot.mapping[across])} is not used. For a curve for each category, map that to fill, or use <Ridgeline>; or set mapping={{ ${across}: null }}.`;
  return { code: "ignored-aesthetic", message };
};

export const densityLayer: LayerDefinition = {
  name: "Density",
  stat: withAdvice(densityStatOf("Density"), adviseOnUnusedPosition),
  geom: withTraits(densityGeom, {
    reshape: (cache, _, layer) => withEvenStyles(cache, layer),
    lead: leadOnEachCurve,
  }),
  defaults: (theme) => ({ color: solidColor(theme), alpha: 0.6 }),
  props: (props, holds) => ({
    ...props,
    orientation: props.orientation ?? (holds("y") && !holds("x") ? "y" : "x"),
  }),
};
