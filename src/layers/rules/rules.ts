import type { FadeProps } from "../../draw/geoms/fade.js";
import type { StrokeProps } from "../../draw/geoms/stroke.js";
import type { Axis, Value } from "../../grammar/aesthetics.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import { ruleGeom } from "./geom.js";
import { labelRules } from "./labels.js";

export interface RuleProps extends StrokeProps, FadeProps {
  /** Text at the line's end, or one for each line. To take it from rows, map `label`. */
  label?: Value | readonly Value[] | undefined;
}

export interface HLineProps extends RuleProps {
  /** The y of the line, or of several. To take them from rows, give `data` and map `y`. */
  yIntercept?: Value | readonly Value[] | undefined;
}

export interface VLineProps extends RuleProps {
  /** The x of the line, or of several. To take them from rows, give `data` and map `x`. */
  xIntercept?: Value | readonly Value[] | undefined;
}

function rule(name: string, axis: Axis): LayerDefinition {
  const intercept = `${axis}Intercept`;
  return {
    name,
    geom: ruleGeom(axis),
    // Listed so that a misspelling of it is recognised; `props` turns it into the position.
    options: { [intercept]: () => undefined },
    labels: (context) => labelRules(axis, context),
    defaults: () => ({ lineWidth: 1 }),
    props: (props) => ({
      ...props,
      inheritAes: props.inheritAes ?? false,
      [axis]: props[intercept] ?? props[axis],
    }),
  };
}

export const hLineLayer: LayerDefinition = /* @__PURE__ */ rule("HLine", "y");

export const vLineLayer: LayerDefinition = /* @__PURE__ */ rule("VLine", "x");
