import { invalidProp } from "../../core/error.js";
import { countingUp } from "../../core/order.js";
import { evenSteps } from "../../core/resample.js";
import {
  BOUNDS_EXPECTED,
  DENSITY_POINTS,
  densityOptions,
  densityOver,
  rangeOfSamples,
  sampleOf,
  warnOfNarrowKernel,
  type DensitySettings,
  type Sample,
} from "../../core/statistics/density.js";
import { summarise } from "../../core/summary.js";
import { isDate } from "../../core/unknown.js";
import type { Value } from "../../grammar/aesthetics.js";
import type { Points, Stat, StatContext } from "../../grammar/definitions/stat.js";
import type { Extent } from "../../grammar/units/extent.js";
import { checkQuantities } from "../summaries/checks.js";

type Bounds = readonly (Value | null | undefined)[];
type Settings = DensitySettings<Bounds>;

function isBound(value: unknown): value is Bounds[number] {
  return value == null || typeof value === "number" || typeof value === "string" || isDate(value);
}

/** The bounds in scale units. On a log scale, zero is no limit. */
function placeBounds(layer: string, bounds: Bounds, { x, place }: StatContext): Extent {
  const [low, high] = [-Infinity, Infinity].map((open, end) => {
    const bound = bounds[end];
    return bound == null || bound === open || (bound === 0 && !end && x.type === "log") ? open : place(bound);
  });
  if (low < high) return [low, high];
  throw invalidProp(layer, "bounds", bounds, `${BOUNDS_EXPECTED}, as values that a ${x.type} scale can show`);
}

/** What the groups on one scale share. */
interface Estimates {
  samples: Map<Points, Sample | undefined>;
  bounds: Extent;
  range: Extent;
}

/** Under a zoom the points are spread over what is in view, and a little beyond, where the panel has its padding. */
function narrowed(whole: Extent, [from, to]: StatContext["inView"]): Extent {
  const padding = (Math.min(to, whole[1]) - Math.max(from, whole[0])) / 10;
  return padding > 0 ? [Math.max(whole[0], from - padding), Math.min(whole[1], to + padding)] : whole;
}

function findEstimates(layer: string, settings: Settings, context: StatContext): Estimates {
  checkQuantities(layer, "x", context, "Map a field of numbers, or use <Bar> to count the rows of each.");
  const bounds = placeBounds(layer, settings.bounds, context);
  const samples = new Map(
    context.groupsOnScale.map((group) => [group, sampleOf(group.x, { ...settings, bounds }, context.warn)]),
  );
  const present = [...samples.values()].filter((sample) => sample !== undefined);
  return { samples, bounds, range: narrowed(rangeOfSamples(present, bounds), context.inView) };
}

const known = new WeakMap<readonly Points[], Estimates>();

/** A kernel estimate for each group, at the same points for all on one scale. `layer` names it in errors. */
export function densityStatOf(layer: string): Stat<Settings> {
  return {
    name: "density",
    options: {
      ...densityOptions,
      bounds: (value = [null, null], reject) =>
        Array.isArray(value) && value.length === 2 && value.every(isBound) ? value : reject(BOUNDS_EXPECTED),
    },
    requires: ["x"],
    variables: ["density", "count", "scaled"],
    valueName: "density",
    usesDomain: true,
    size: () => DENSITY_POINTS,
    compute(points, settings, context) {
      const estimates = known.get(context.groupsOnScale) ?? findEstimates(layer, settings, context);
      known.set(context.groupsOnScale, estimates);
      const { samples, bounds, range } = estimates;
      const sample = samples.get(points);
      if (!sample) return { x: [], y: [], isRow: true, variables: { density: [], count: [], scaled: [] } };

      warnOfNarrowKernel(sample, range, context.warn);
      const density = densityOver(sample, range, bounds, DENSITY_POINTS);
      const peak = summarise(density).high || 1;
      const isWithin = (value: number): boolean => value >= bounds[0] && value <= bounds[1];
      return {
        x: evenSteps(range[0], range[1], DENSITY_POINTS),
        y: density.map(context.y.toScale),
        index: new Uint32Array(DENSITY_POINTS).fill(points.x.findIndex(isWithin)),
        isRow: true,
        inputsOf: () => countingUp(points.x.length).filter((i) => isWithin(points.x[i])),
        variables: {
          density,
          count: density.map((value) => value * sample.values.length),
          scaled: density.map((value) => value / peak),
        },
      };
    },
  };
}
