import { averageOf, totalOf } from "../core/statistics/total.js";
import { plural } from "../core/warnings.js";
import { choiceOption, type WrapperDefinition, type WrapperSeries } from "./extend.js";

export interface RelativeProps {
  /**
   * The base of each value: its series' first, previous or mean value, or the total of all series at its x. With one
   * series, that is the total of all x. Default: `"first"`.
   */
  to?: "first" | "previous" | "mean" | "total" | undefined;
  /**
   * What is shown of a value v and its base b: the `"change"` (v − b) / |b| or the `"ratio"` v / b, as percentages; the
   * `"index"` 100 v / b; or the `"difference"` v − b. Default: `"change"`, or `"ratio"` for a total.
   */
  as?: "change" | "ratio" | "index" | "difference" | undefined;
}

interface Settings {
  to: NonNullable<RelativeProps["to"]>;
  as: RelativeProps["as"];
}

const measureOf = ({ to, as }: Settings): NonNullable<Settings["as"]> =>
  as ?? (to === "total" ? "ratio" : "change");

const MEASURES = {
  change: (value: number, base: number) => totalOf([value, -base]) / Math.abs(base),
  ratio: (value: number, base: number) => value / base,
  index: (value: number, base: number) => 100 * (value / base),
  difference: (value: number, base: number) => totalOf([value, -base]),
};
const UNITS = { change: "percent", ratio: "percent", index: "none", difference: "same" } as const;
const NAMES = { change: "changeIn", ratio: "ratioOf", index: "indexOf", difference: "differenceIn" } as const;

function basesOf({ values, totals }: WrapperSeries, to: Settings["to"]): Float64Array {
  if (totals) return totals;
  if (to === "previous") return values.map((_, i) => values[i - 1]);
  const present = values.filter((value) => !Number.isNaN(value));
  return new Float64Array(values.length).fill(to === "first" ? present[0] : averageOf(present));
}

/** How many whole periods are measured against a partial one, and so look larger than they are. */
function countOnPartialBase({ values, partial }: WrapperSeries, to: Settings["to"]): number {
  if (!partial || to === "total") return 0;
  const present = [...values.keys()].filter((i) => !Number.isNaN(values[i]));
  const whole = present.filter((i) => !partial[i]);
  if (to === "previous") return whole.filter((i) => partial[i - 1] && !Number.isNaN(values[i - 1])).length;
  const isPartial = to === "first" ? partial[present[0]] : whole.length < present.length;
  return isPartial ? whole.length : 0;
}

function partialBaseMessage(count: number): string {
  return `Relative measures ${plural(count, "whole period")} against a partial one. Set partial="drop" on the <Summarize>.`;
}

export const relativeWrapper: WrapperDefinition<Settings> = {
  name: "Relative",
  options: {
    to: /* @__PURE__ */ choiceOption(["first", "previous", "mean", "total"], "first"),
    as: /* @__PURE__ */ choiceOption(["change", "ratio", "index", "difference"], undefined),
  },
  usesTotals: ({ to }) => to === "total",
  compute(series, settings, { warn }) {
    const measure = measureOf(settings);
    const bases = basesOf(series, settings.to);
    const message = (n: number): string =>
      `Relative has no value for ${plural(n, "mark")}, as the ${settings.to} value is 0 there. Choose another base with to, or use as="difference".`;
    warn("partial-base", countOnPartialBase(series, settings.to), partialBaseMessage);
    return series.values.map((value, i) => {
      if (bases[i] !== 0 || measure === "difference") return MEASURES[measure](value, bases[i]);
      warn("no-result", Number(!Number.isNaN(value)), message);
      return NaN;
    });
  },
  unit: (settings) => UNITS[measureOf(settings)],
  rename(name, settings, say) {
    const measure = measureOf(settings);
    return say(settings.to === "total" && measure === "ratio" ? "shareOf" : NAMES[measure], {
      name: name ?? say("value"),
    });
  },
};
