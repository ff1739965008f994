import { booleanOption } from "../../core/options.js";
import { countingUp, gather, gatherRows } from "../../core/order.js";
import type { Fit } from "../../core/statistics/linearFit.js";
import { fitTrend, trendOptions, type TrendSettings } from "../../core/statistics/trend.js";
import { plural } from "../../core/warnings.js";
import { DAY } from "../../grammar/conventions/zone.js";
import type { Points, Stat, StatContext } from "../../grammar/definitions/stat.js";
import { checkQuantities } from "../summaries/checks.js";
import { placesOfTrend } from "./places.js";

type Settings = TrendSettings & { band: boolean };

const VARIABLES = ["slope", "intercept", "r2", "count", "low", "high"] as const;

/** Days are rounded to a third of a microsecond, so times are fitted as the whole milliseconds that they were. */
function fitInScaleUnits({ x, y }: Points, settings: Settings, context: StatContext): Fit | undefined {
  if (context.x.type !== "time") return fitTrend(x, y, settings, context.warn);
  const times = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) times[i] = Math.round(x[i] * DAY);
  const fit = fitTrend(times, y, settings, context.warn);
  const { toValue } = context.x;
  return (
    fit && {
      ...fit,
      slope: fit.slope * DAY,
      yAt: (place) => fit.yAt(toValue(place)),
      marginAt: (place) => fit.marginAt(toValue(place)),
    }
  );
}

/** Whether a group gets the band that is asked for. */
function getsBand(rows: number, { band, method }: Settings, { warn }: StatContext): boolean {
  if (!band) return false;
  if (method !== "linear") warn("no-band", 1, () => 'Drew no band, which only method="linear" has.');
  else if (rows < 3)
    warn("no-band", 1, (n) => `Drew no band for ${plural(n, "group")} of two rows. It needs three.`);
  return method === "linear" && rows >= 3;
}

/** The points without those of periods that are cut short, and the place of each among all. */
function wholePeriods(all: Points, { isPartial }: StatContext): { points: Points; inputs: Uint32Array } {
  if (!isPartial) return { points: all, inputs: countingUp(all.x.length) };
  const inputs = countingUp(all.x.length).filter((i) => !isPartial(all.rows[i]));
  return {
    points: { x: gather(all.x, inputs), y: gather(all.y, inputs), rows: gatherRows(all.rows, inputs) },
    inputs,
  };
}

/** The fitted value at the x of each row. A band reaches from `base` to `yEnd`. */
export const trendStat: Stat<Settings> = {
  name: "trend",
  options: { ...trendOptions, band: booleanOption(false) },
  variables: VARIABLES,
  compute(given, settings, context) {
    const { points, inputs } = wholePeriods(given, context);
    checkQuantities("Trend", "y", context, "Map a field of numbers, or set orientation.");
    const fit = fitInScaleUnits(points, settings, context);
    if (!fit)
      return {
        x: [],
        y: [],
        isRow: true,
        variables: Object.fromEntries(VARIABLES.map((name) => [name, []])),
      };

    const count = points.x.length;
    const isLinear = settings.method === "linear";
    const hasBand = getsBand(count, settings, context);
    // Each value of a LOESS costs a pass over its span, and a narrow span makes finer bends.
    const stretches = isLinear ? 512 : Math.min(2048, Math.ceil(120 / settings.span));
    const { places, isMark } = placesOfTrend(points.x, stretches, hasBand || !isLinear);
    const y = places.map(fit.yAt);
    const margins = places.map((place) => (hasBand ? fit.marginAt(place) : NaN));
    const base = y.map((value, i) => value - margins[i]);
    const yEnd = y.map((value, i) => value + margins[i]);
    const everywhere = (value: number): Float64Array => new Float64Array(y.length).fill(value);
    return {
      x: places,
      y,
      ...(hasBand && { base, yEnd }),
      index: everywhere(inputs[0]),
      isRow: isMark,
      inputsOf: () => inputs,
      variables: {
        slope: everywhere(fit.slope),
        intercept: everywhere(fit.intercept),
        r2: everywhere(fit.r2),
        count: everywhere(count),
        low: base.map(context.y.toValue),
        high: yEnd.map(context.y.toValue),
      },
    };
  },
};
