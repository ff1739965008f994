import { invalidProp } from "../core/error.js";
import { choiceOption, isFiniteNumber, type Option } from "../core/options.js";
import type { ReducedRange, Reducer, Statistic } from "../core/statistics/reducers.js";
import { windowReducerOf } from "../core/statistics/windows.js";
import { isRecord } from "../core/unknown.js";
import { say } from "../grammar/conventions/words.js";
import { zoneOf } from "../grammar/conventions/zone.js";
import { windowsOfPoints, windowsOfTime, type TimeSpan } from "./rollingWindows.js";
import { defineWrapper, type Wrapper } from "./step.js";
import { alongSeries, type SeriesFunction } from "./table/alongSeries.js";
import { namesOfStatistic, REDUCTION_OPTIONS, statisticFor } from "./table/reduction.js";
import { nameInMessage, renamed, type Table } from "./table/table.js";

export interface RollingProps {
  /** A number of points, or a span of time such as `{ days: 7 }`, which suits rows at uneven times. */
  window: number | TimeSpan;
  /** How a window's values become one. Default: `"mean"`. */
  reduce?: Reducer | undefined;
  /** The ends that `Ribbon` and `ErrorBar` get: two reducers, or `"sd"`, `"se"` or `"ci95"` around the mean. */
  range?: ReducedRange | undefined;
  /** Whether a window ends at its point, or has it in the middle. Default: `"end"`. */
  align?: "end" | "middle" | undefined;
}

const UNITS = ["days", "hours", "minutes"];

const windowOption: Option<number | TimeSpan> = (value, reject) => {
  if (isFiniteNumber(value) && value >= 1 && value % 1 === 0) return value;
  const parts = isRecord(value) ? Object.entries(value).filter(([, count]) => count != null) : [];
  const isSpan =
    parts.every(([unit, count]) => UNITS.includes(unit) && isFiniteNumber(count) && count >= 0) &&
    parts.some(([, count]) => count !== 0);
  return isSpan
    ? Object.fromEntries(parts)
    : reject(
        "a whole number of points, 1 or more, or a span above 0 such as { days: 7 }, with days, hours or minutes",
      );
};

function rollingFunction(
  statistic: Statistic,
  window: number | TimeSpan,
  isCentred: boolean,
  timeZone: string,
): SeriesFunction {
  return (values, places, everyPlace) => {
    const { starts, ends } =
      typeof window === "number"
        ? windowsOfPoints(values.length, window, isCentred)
        : windowsOfTime(places, everyPlace, window, isCentred, zoneOf(timeZone));
    const reduce = windowReducerOf(values, statistic);
    return values.map((_, i) => {
      if (starts[i] === ends[i]) return NaN;
      const result = reduce(starts[i], ends[i]);
      return Number.isNaN(result) ? Infinity : result;
    });
  };
}

function checkTimes({ parts: [part], places: [along] }: Table, window: TimeSpan): void {
  const kind = along && part.columns[along]?.kind;
  if (kind === "number" || kind === "category") {
    const fix = kind === "number" ? `, or set the scale's type to "time"` : "";
    throw invalidProp(
      "Rolling",
      "window",
      window,
      `a number of points, as ${nameInMessage(part, along)} holds no times${fix}`,
    );
  }
}

export const rollingWrapper: Wrapper = /* @__PURE__ */ defineWrapper(
  "Rolling",
  { window: windowOption, ...REDUCTION_OPTIONS, align: choiceOption(["end", "middle"], "end") },
  ({ window, reduce = "mean", range, align }) => {
    const reduction = { reduce, range };
    return {
      reduction,
      run(table, context) {
        const { cache, plot } = context;
        if (typeof window === "object") checkTimes(table, window);
        const functionFor = (statistic: Statistic): SeriesFunction =>
          cache.run(
            rollingFunction,
            statistic,
            cache.intern("window", window),
            align === "middle",
            plot.conventions.timeZone,
          );
        return renamed(alongSeries(table, reduction, functionFor, context), (name, aesthetic) => {
          const statistic = statisticFor(table, aesthetic, reduction);
          const { spec } = table;
          const words = namesOfStatistic(spec, statistic, undefined);
          const rolling = (of = ""): string => say(spec, "rolling", { name: of }).trim();
          if (statistic === "count") return [rolling(words[0]), words[0]];
          if (!words.length) return [rolling(name)];
          return words.map((word) =>
            name ? say(spec, "rollingOf", { statistic: word, name }) : rolling(word),
          );
        });
      },
    };
  },
);
