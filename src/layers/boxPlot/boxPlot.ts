import type { Period } from "../../bins/edges.js";
import { axesOf } from "../../grammar/aesthetics.js";
import type { Holds, LayerDefinition } from "../../grammar/definitions/layer.js";
import { readMapping } from "../../grammar/spec/mapping.js";
import { withTraits } from "../../layout/traits.js";
import { reshapeLayer, withOwnSteps } from "../../wrappers/reshape.js";
import { solidColor } from "../filled/paint.js";
import { withEvenStyles } from "../summaries/evenStyles.js";
import { binBoxes, binWidthOf } from "./binning.js";
import { boxGeom } from "./geom.js";
import { ONE_PLACE, withNamedPlace } from "./onePlace.js";
import { boxEntries, boxInBrief, describeBoxes, outlierAt, outliersOf } from "./reading.js";
import { boxStat, checkedForBoxes } from "./stat.js";

export interface BoxPlotProps {
  /** The room of the boxes at one place, as a share of the least gap between places. Default: 0.75. */
  width?: number | undefined;
  /** A box for each bin of this width (days for times), or for each period. Default: one for each distinct place. */
  binWidth?: number | Period | undefined;
  /** With `false`, values beyond the whiskers are not drawn, and the scale does not cover them. Default: true. */
  outliers?: boolean | undefined;
  /** The axis that the boxes stand along; with `"y"` they lie flat. Default: the one without their values. */
  orientation?: "x" | "y" | undefined;
}

/** Values are on the axis that ranks lower, or else on y. A position that is not mapped has no values. */
function orientationOfBoxes(holds: Holds): "x" | "y" {
  const ranks = [holds("x"), holds("y")].map((kind) =>
    ["number", "time", "category", undefined].findIndex((each) => each === kind),
  );
  return ranks[0] >= 0 && ranks[1] > ranks[0] ? "y" : "x";
}

export const boxPlotLayer: LayerDefinition = {
  name: "BoxPlot",
  stat: boxStat,
  geom: withTraits(withOwnSteps(boxGeom, { last: binBoxes }), {
    rules: { region: false, everyPoint: true, ordered: true, summarises: true },
    reshape(cache, plot, given, others) {
      const layer = binWidthOf(given.spec) ? reshapeLayer(cache, plot, given, others) : given;
      return withEvenStyles(cache, withNamedPlace(cache, layer), axesOf(layer.spec)[0]);
    },
    stat: checkedForBoxes,
    entries: boxEntries,
    inBrief: boxInBrief,
    describe: describeBoxes,
    targetAt: outlierAt,
    strays: outliersOf,
  }),
  position: "dodge",
  defaults: (theme) => ({ color: solidColor(theme), alpha: 0.3, lineWidth: 1.25, size: 2 }),
  props(props, holds) {
    const orientation = props.orientation ?? orientationOfBoxes(holds);
    const along = orientation === "y" ? "y" : "x";
    const mapping = holds(along)
      ? props.mapping
      : { ...readMapping("BoxPlot", props.mapping), [along]: ONE_PLACE };
    return { ...props, orientation, mapping };
  },
};
