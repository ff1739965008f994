import { PlotError } from "../../core/error.js";
import { choiceOption, readOptions } from "../../core/options.js";
import { checkKeys } from "../../core/suggest.js";
import { readFixedPositions } from "../../grammar/axes/chooseTransform.js";
import type { LayerColumns } from "../../grammar/columns/layerColumns.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import { ownCopy } from "../../grammar/memo/ownCopy.js";
import type { Input } from "../../grammar/pipeline.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import { POSITION_SCALE_OPTIONS, type PositionScaleOptions } from "../../grammar/spec/scales.js";
import type { Step, Wrapper } from "../step.js";
import { sideAxisFor } from "./sideAxis.js";

/** The options of `yScale`, for a scale of numbers. Its grid lines are those of the first axis. */
export interface SecondAxisProps extends Omit<
  PositionScaleOptions,
  "type" | "epoch" | "labels" | "sort" | "nice"
> {
  /** The kind of scale. Default: `"linear"`. */
  type?: "linear" | "log" | "sqrt" | undefined;
}

function checkOneSecondAxis(inputs: readonly Input[]): void {
  if (new Set(inputs.flatMap(({ spec }) => spec.ownScale?.settings ?? [])).size < 2) return;
  const message =
    "children of one plot are in two of these with different props, but there is room for one more axis only. Put all those layers in one, or use facets.";
  throw new PlotError("invalid-prop", "SecondAxis", message);
}

function checkLayer({ name, flipped, rules }: LayerSpec): void {
  if (!flipped && !rules.placeless && !rules.valueAt) return;
  const message = `children holds <${name}>, whose values are not along y. Move it out${flipped ? ', or set its orientation to "x"' : ""}.`;
  throw new PlotError("invalid-prop", "SecondAxis", message);
}

function checkNumbers({ spec, columns }: LayerColumns): void {
  const position = (["y", "yEnd"] as const).find((name) => /time|category/.test(columns[name]?.kind ?? ""));
  if (!position) return;
  const message = `It shows numbers, but ${columnName(position, spec.mapping[position])} of <${spec.name}> holds ${columns[position]?.kind === "time" ? "times" : "text"}. Map a field of numbers, or move that layer out.`;
  throw new PlotError("invalid-data", "SecondAxis", message);
}

function stepOf(props: Record<string, unknown>): Step {
  const { epoch: _epoch, labels: _labels, sort: _sort, nice: _nice, ...shared } = POSITION_SCALE_OPTIONS;
  const options = { ...shared, type: choiceOption(["linear", "log", "sqrt"], undefined) };
  checkKeys("SecondAxis", props, Object.keys(options));
  const settings = ownCopy(readOptions("SecondAxis", options, props));
  // As in a scale, `null` means no title.
  if (props.label === null) settings.label = "";
  return {
    name: "SecondAxis",
    settings,
    enclose(cache, plot, read) {
      const y = {
        ...settings,
        epoch: undefined,
        labels: undefined,
        sort: undefined,
        nice: false,
        conventions: plot.conventions,
      };
      const ownScale = cache.run(sideAxisFor, cache.intern("second y", y));
      const input = read(ownScale.applyTo({ plot }).plot);
      checkLayer(input.spec);
      return {
        ...input,
        spec: cache.intern("layer on a second axis", { ...input.spec, ownScale }),
        adjust: (_, given, inputs) => (checkOneSecondAxis(inputs), given),
        reshape(cache, given, layer, others) {
          const reshaped = input.reshape?.(cache, given, layer, others) ?? layer;
          const own = ownScale.applyTo({ plot: given }).plot;
          for (const part of reshaped.parts) {
            checkNumbers(part);
            readFixedPositions(cache, own, part, "y", settings.type ?? "linear");
          }
          return reshaped;
        },
      };
    },
  };
}

export const secondAxisWrapper: Wrapper = { name: "SecondAxis", stepOf };
