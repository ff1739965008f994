import { PlotError, invalidProp, quote } from "../core/error.js";
import type { ReducedRange, Reducer, Reduction } from "../core/statistics/reducers.js";
import type { Value } from "../grammar/aesthetics.js";
import { boundaryOption, everyOption, type Period } from "../grammar/units/edges.js";
import { defineWrapper, type StepContext, type Wrapper } from "./step.js";
import { findBins, keysOfBins, type BinRequest } from "./table/bins.js";
import { cellsInEveryBin, cellsOfSparseBars, keysWithValues } from "./table/cells.js";
import { cellsOfTable, collapse } from "./table/collapse.js";
import { REDUCTION_OPTIONS, checkHasValue, namesOfStatistic, statisticFor } from "./table/reduction.js";
import { placeColumnOf, scaleKeys, seriesKeys } from "./table/series.js";
import { nameInMessage, renamed, type Table } from "./table/table.js";

export interface SummarizeProps {
  /** How a mark's values become one. Default: `"sum"`, or `"mean"` together with a `range` that lies around the mean. */
  reduce?: Reducer | undefined;
  /**
   * One mark for each period of x in the plot's time zone, or for each bin of this width (days for times). Default: one
   * for each distinct x.
   */
  every?: Period | number | undefined;
  /** A value at which a period or a bin starts. Default: the calendar's own start, with weeks from Sunday, or 0. */
  boundary?: Value | undefined;
  /** The ends that `Ribbon` and `ErrorBar` get: two reducers, or `"sd"`, `"se"` or `"ci95"` around the mean. */
  range?: ReducedRange | undefined;
}

function byPeriod(table: Table, request: BinRequest, reduction: Reduction, context: StepContext): Table {
  const { cache, plot, wrapper } = context;
  const column = placeColumnOf(wrapper, table);
  if (!column) {
    const message = `every is ${quote(request.size)}, but <${table.spec.name}> has no x to divide. Leave every out, or move that layer to a wrapper of its own.`;
    throw new PlotError("invalid-prop", wrapper, message);
  }
  const [along] = table.places;
  const name = nameInMessage(table.parts[0], along);
  const bins = cache.runStable(
    findBins,
    column,
    name,
    cache.intern("bins", request),
    plot[along].conventions,
  );
  const values = table.parts.flatMap(({ columns }) => columns[table.valueAt] ?? []);
  const keys = cache.run(keysWithValues, cache.run(keysOfBins, column, bins), ...values);
  const inputs = [wrapper, seriesKeys(cache, table), scaleKeys(table, context), keys, bins] as const;
  // A line runs through an empty period, and a later step computes with it. A bar there shows nothing.
  const needsEmpty = !table.spec.rules.solid || context.later.some((step) => step.reduction);
  const cells =
    (needsEmpty ? undefined : cache.run(cellsOfSparseBars, ...inputs)) ??
    cache.run(cellsInEveryBin, ...inputs);
  return { ...collapse(table, cells, reduction, context), bins: { ...table.bins, [along]: bins } };
}

export const summarizeWrapper: Wrapper = /* @__PURE__ */ defineWrapper(
  "Summarize",
  { ...REDUCTION_OPTIONS, every: everyOption, boundary: boundaryOption },
  ({ range, reduce = typeof range === "string" ? "mean" : "sum", every, boundary }) => {
    if (boundary !== undefined && every === undefined)
      throw invalidProp("Summarize", "boundary", boundary, "it together with every, or leave it out");
    const reduction = { reduce, range };
    return {
      reduction,
      summarises: true,
      run(table, context) {
        checkHasValue(context.wrapper, table);
        const summary =
          every === undefined
            ? collapse(table, cellsOfTable(table, context), reduction, context)
            : byPeriod(
                table,
                { size: every, boundary, owner: context.wrapper, prop: "every" },
                reduction,
                context,
              );
        return renamed(summary, (name, aesthetic) =>
          namesOfStatistic(table.spec, statisticFor(table, aesthetic, reduction), name),
        );
      },
    };
  },
);
