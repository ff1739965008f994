import { roundingOf } from "../core/statistics/moments.js";
import { say } from "../grammar/conventions/words.js";
import { defineWrapper, type Wrapper } from "./step.js";
import { alongSeries } from "./table/alongSeries.js";
import { renamed } from "./table/table.js";

/** `<Cumulative>` takes only children. */
export type CumulativeProps = object;

function runningTotals(values: Float64Array): Float64Array {
  let total = 0;
  let lost = 0;
  return values.map((value) => {
    const next = total + value;
    lost += roundingOf(total, value, next);
    total = next;
    return Number.isFinite(total) ? total + lost : total;
  });
}

export const cumulativeWrapper: Wrapper = /* @__PURE__ */ defineWrapper("Cumulative", {}, () => {
  const reduction = { reduce: "sum" } as const;
  return {
    reduction,
    run: (table, context) =>
      renamed(
        alongSeries(table, reduction, () => runningTotals, context),
        (name) => [name ? say(table.spec, "cumulative", { name }) : say(table.spec, "runningTotal")],
      ),
  };
});
