import { invalidProp } from "../../core/error.js";
import { isFiniteNumber, readOptions, type Options } from "../../core/options.js";
import type { DensityOptions } from "../../core/statistics/density.js";
import type { Untyped } from "../../core/untyped.js";
import type { Value } from "../../grammar/aesthetics.js";
import { formatOption, type Format } from "../../grammar/conventions/format.js";
import type { Holds, LayerDefinition } from "../../grammar/definitions/layer.js";
import { readMapping } from "../../grammar/spec/mapping.js";
import { withTraits } from "../../layout/traits.js";
import { withAdvice } from "../advice/advice.js";
import type { AreaFadeProps } from "../areaFade/areaFade.js";
import { unalignedStat } from "../areaFade/stat.js";
import { densityStatOf } from "../density/stat.js";
import { solidColor } from "../filled/paint.js";
import { leadOnEachCurve } from "../summaries/leading.js";
import { ONE_EACH } from "../../wrappers/table/table.js";
import { adviseOnSort, groupRidges, plotForRidges } from "./columns.js";
import { ridgeGeom } from "./geom.js";
import { ridgePosition } from "./position.js";
import { ridgeEntries } from "./reading.js";
import { HEIGHT_UNIT, onRidges } from "./stat.js";

export interface RidgelineProps extends DensityOptions<Value>, Omit<AreaFadeProps, "alphaScope"> {
  /** A field, or a function of the row, with the height at each x. Default: the heights are the density of x. */
  heights?: string | ((row: Untyped, index: number) => unknown) | undefined;
  /** The height of a panel's tallest ridge, in steps from one category to the next. Default: 2. */
  scale?: number | undefined;
  /** Whose peak is fully opaque: each ridge's own (`"group"`, the default), or the panel's tallest (`"global"`). */
  alphaScope?: "group" | "global" | undefined;
  /** How cards, labels and the description write heights: a d3 specifier, options for `Intl`, or a function. */
  format?: Format | undefined;
  /** The axis that the ridges run along. Default: `"x"`, unless only x holds categories. */
  orientation?: "x" | "y" | undefined;
}

interface RidgeSettings {
  heights: unknown;
  scale: number;
  format: Format | undefined;
}

function isField(value: unknown): boolean {
  return typeof value === "string" || typeof value === "function";
}

const OPTIONS: Options<RidgeSettings> = {
  heights: (value, reject) =>
    value === undefined || isField(value) ? value : reject("a field name or a function of the row"),
  scale: (value = 2, reject) =>
    isFiniteNumber(value) && value > 0 && value <= 1000
      ? value
      : reject("a number of steps, above 0 and up to 1000"),
  format: formatOption,
};

function orientationOfRidges(holds: Holds): "x" | "y" {
  return holds("x") === "category" && holds("y") !== "category" ? "y" : "x";
}

export const ridgelineLayer: LayerDefinition<RidgeSettings> = {
  name: "Ridgeline",
  stat: densityStatOf("Ridgeline"),
  geom: withTraits(withAdvice(ridgeGeom, adviseOnSort), {
    rules: { ownUnit: HEIGHT_UNIT, valueAt: "label" },
    stat: onRidges,
    adjust: plotForRidges,
    reshape: groupRidges,
    entries: ridgeEntries,
    claims: () => true,
    lead: leadOnEachCurve,
  }),
  defaults: (theme) => ({ color: solidColor(theme), alpha: 0.7, lineWidth: 1.25 }),
  options: OPTIONS,
  formats: ({ format }) => ({ value: format }),
  props(props, holds) {
    const { position } = props;
    const { heights, scale } = readOptions("Ridgeline", OPTIONS, props);
    if (position != null)
      throw invalidProp("Ridgeline", "position", position, "none, as ridges place themselves");
    return {
      ...props,
      orientation: props.orientation ?? orientationOfRidges(holds),
      // Without heights, `<Top>` goes by the count of rows.
      mapping: { ...readMapping("Ridgeline", props.mapping), label: heights ?? ONE_EACH },
      stat: props.stat ?? (heights == null ? undefined : unalignedStat),
      position: ridgePosition(String(scale)),
    };
  },
};
