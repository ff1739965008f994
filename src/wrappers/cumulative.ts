import { runningTotals } from "../core/statistics/total.js";
import type { WrapperDefinition } from "./extend.js";

/** `<Cumulative>` takes only children. */
export type CumulativeProps = object;

export const cumulativeWrapper: WrapperDefinition = {
  name: "Cumulative",
  runsOn: true,
  compute({ values, soFar }, _, { isStacked }) {
    const totals = soFar ?? runningTotals(values);
    // A line ends with its series. In a stack, the series above it would then fall.
    return isStacked ? totals : totals.fill(NaN, values.findLastIndex((value) => !Number.isNaN(value)) + 1);
  },
  rename: (name, _, say) => (name ? say("cumulative", { name }) : say("runningTotal")),
};
