import { invalidProp } from "../../core/error.js";
import { formatOption, type Format } from "../../grammar/conventions/format.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import { withTraits } from "../../layout/traits.js";
import { BAR_LABEL_OPTIONS, barFormats, type BarLabelProps } from "../bar/labels.js";
import { solidColor } from "../filled/paint.js";
import { leadAmongAll } from "../pointless/amongAll.js";
import { reshapeLayer, withOwnSteps } from "../../wrappers/reshape.js";
import { ONE_EACH } from "../../wrappers/table/table.js";
import { innerRadiusOption, outlineOfSlice, pieGeom } from "./geom.js";
import { labelSlices, type PieLabelSettings } from "./labels.js";
import { noteUnnamedRows, plotForPie, sumSlices } from "./plot.js";
import { describePie, sliceAt, stepAmongSlices } from "./reading.js";
import { middleRadius, slicePosition, sliceStat } from "./slices.js";

export interface PieProps {
  /** The radius of the hole, as a share of the pie's. Default: 0, or 0.6 with a `center`. */
  innerRadius?: number | undefined;
  /**
   * Text in each slice, or beside it if there is no room: its `"value"`, its `"share"`, the name of its `"series"`, or a
   * function's result. `true` is the mapped `label`, or else the value.
   */
  label?: Exclude<BarLabelProps["label"], "total">;
  /** How labels, cards and the description write numbers: a d3 specifier, options for `Intl`, or a function. Default: the y scale's. */
  format?: Format | undefined;
  /** Text in the middle. `"total"` is the sum of the slices. */
  center?: "total" | (string & {}) | undefined;
}

/** Cards give a slice's share, whatever its label says. */
const SHARE_FORMAT = ".1~%";

export const pieLayer: LayerDefinition<PieLabelSettings> = {
  name: "Pie",
  stat: sliceStat,
  geom: withTraits(withOwnSteps(pieGeom, { first: noteUnnamedRows, last: sumSlices }), {
    rules: { placeless: true },
    mapping: { y: ONE_EACH },
    adjust: plotForPie,
    reshape: reshapeLayer,
    describe: describePie,
    targetAt: sliceAt,
    outline: outlineOfSlice,
    step: stepAmongSlices,
    lead: leadAmongAll,
  }),
  defaults: (theme) => ({ color: solidColor(theme), lineWidth: 1 }),
  options: {
    label: (value, reject) =>
      value === "total"
        ? reject('center="total" for the sum of the slices')
        : BAR_LABEL_OPTIONS.label(value, reject),
    format: formatOption,
    innerRadius: innerRadiusOption,
  },
  labels: labelSlices,
  hasLabels: ({ label }) => label !== false,
  formats: (settings, given) => ({ share: SHARE_FORMAT, ...barFormats(settings, given) }),
  props(props) {
    if (props.position != null)
      throw invalidProp("Pie", "position", props.position, "none, as slices place themselves");
    const innerRadius = props.innerRadius ?? (props.center ? 0.6 : 0);
    return { ...props, innerRadius, position: slicePosition(String(middleRadius(Number(innerRadius)))) };
  },
};
