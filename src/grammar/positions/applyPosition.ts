import { checkPointLimit } from "../../core/limits.js";
import { distinctItems, mapPanels } from "../../core/lists.js";
import { ascendingOrder } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { tally, type PlotWarning } from "../../core/warnings.js";
import { axesOf, axisOf, isPosition, POSITION_AESTHETICS, TURNED, type Axis } from "../aesthetics.js";
import { rangeFor } from "../axes/limits.js";
import { periodsOnScale, type Periods } from "../columns/origin.js";
import type { Geom } from "../definitions/geom.js";
import type { PanelAxes } from "../groups/freeLevels.js";
import { seesGaps } from "../groups/groupLayer.js";
import type { Cache } from "../memo/cache.js";
import type { Column } from "../read/column.js";
import { seenBy, type LayerSpec } from "../spec/layerSpec.js";
import {
  pickPoints,
  sampleCurves,
  SAMPLES_PER_SPAN,
  swapAxes,
  type GroupResult,
  type LayerResults,
} from "../stats/groupResult.js";
import { skippedAlong, type ComputedLayer } from "../stats/runStat.js";
import type { Extent } from "../units/extent.js";
import { periodsOf } from "../units/periods.js";
import { transformsOfPanel, type Transform, type Transforms } from "../units/transform.js";
import { extentsOf } from "./extents.js";
import { movePanel, type Moving } from "./move.js";
import { findNeighbours } from "./neighbours.js";
import { keepFinite, keepInView, keepWithin } from "./visible.js";

/** What has to happen between a stat and its geom. Ranges have x along the layer. */
interface PositionSteps extends Moving {
  sample: boolean;
  joins: Geom["joins"];
  fromZero: boolean;
  /** Whether a point with no value is a gap that the stat was given. */
  hasGaps: boolean;
  /** Along each axis, the points that the other axis must cover. */
  inView: Record<Axis, Extent> | undefined;
  /** The values beyond which computed marks are dropped. */
  limits: Extent;
  timeZone: string;
  periods: Periods | undefined;
  /** Positions that are mapped to a variable of the stat. */
  replace: LayerSpec["replace"];
}

export interface Positioned {
  results: LayerResults;
  /** For each panel, what its scales must cover. */
  extents: readonly Record<Axis, Extent>[];
  /** How many points the stat or the position left without a finite place. */
  lost: number;
  /** How many computed marks lay beyond a domain with `outside: "drop"`. */
  dropped: number;
  warnings: readonly PlotWarning[];
}

function replacePositions(
  result: GroupResult,
  { replace, flipped }: PositionSteps,
  transforms: Record<Axis, Transform>,
): GroupResult {
  let replaced = result;
  for (const name of POSITION_AESTHETICS) {
    const given = replace[name];
    if (given === undefined) continue;
    // The result still has its axes as the stat saw them.
    const position = flipped ? TURNED[name] : name;
    const variable = flipped && isPosition(given) ? TURNED[given] : given;
    const values =
      variable === "x" || variable === "y"
        ? result[variable].map(transforms[variable].toValue)
        : (result.variables?.[variable] ?? []);
    const { toScale } = transforms[axisOf(position)];
    replaced = {
      ...replaced,
      [position]: Float64Array.from(values, (value) => toScale(Number(value))),
      isComputed:
        replaced.isComputed || (!!result.isMark && position === axisOf(position) && position !== variable),
      picked: undefined,
    };
  }
  return replaced;
}

function checkSamples(layer: string, computed: LayerResults): void {
  const curved = distinctItems(computed).filter((result) => result.curves);
  checkPointLimit(
    layer,
    curved.reduce((sum, result) => sum + result.x.length * SAMPLES_PER_SPAN, 0),
  );
}

export function countPoints(results: readonly GroupResult[]): number {
  return results.reduce((sum, { x }) => sum + x.length, 0);
}

/** Puts x and y back on their own axes. Curves that are solved in pixels bend only along y, and are lost. */
function unflip(result: GroupResult): GroupResult {
  return { ...swapAxes(result), unmoved: result.unmoved && swapAxes(result.unmoved), curves: undefined };
}

/** `places` is the column along the layer. */
function positionPanels(
  computed: LayerResults,
  how: PositionSteps,
  x: Transforms,
  y: Transforms,
  places: Column | undefined,
): Positioned {
  const { flipped, inView, joins } = how;
  const { warn, warnings } = tally(how.layer);
  if (how.sample) checkSamples(how.layer, computed);
  const periodAround =
    inView && (periodsOnScale(how.periods, (flipped ? y : x)[0]) ?? periodsOf(places, how.timeZone));
  let lost = 0;
  let dropped = 0;

  const panels = mapPanels(computed, (fromStat, panel) => {
    const transforms = transformsOfPanel(x, y, panel, flipped);
    const sampled = fromStat.map((result) => {
      const own = replacePositions(result, how, transforms);
      return how.sample && typeof own.curves === "object" ? sampleCurves(own, own.curves) : own;
    });
    const within = sampled.map((result) => keepWithin(result, how.limits));
    const finite = movePanel(within, how, transforms, warn).map((result) => keepFinite(result, how.hasGaps));
    dropped += countPoints(sampled) - countPoints(within);
    lost += countPoints(within) - countPoints(finite);

    const groups = finite.map((group) => {
      let result = group;
      if (how.fromZero && !result.base)
        result = { ...result, base: new Float64Array(result.y.length).fill(transforms.y.toScale(0)) };
      if (inView && result.width && joins !== "x")
        result = keepInView(result, inView.x, transforms.x, periodAround);
      if (joins === "x" && !result.curves && !summarise(result.x).ascending)
        result = pickPoints(result, ascendingOrder(result.x));
      return result;
    });
    const extent = extentsOf(groups, transforms.x, inView, joins === "x");
    return flipped
      ? { groups: groups.map(unflip), extent: { x: extent.y, y: extent.x } }
      : { groups, extent };
  });
  return {
    results: panels.map(({ groups }) => groups),
    extents: panels.map(({ extent }) => extent),
    lost,
    dropped,
    warnings: warnings(),
  };
}

export interface PositionedLayer extends ComputedLayer {
  positioned: Positioned;
}

/** Samples curves if the geom needs that, applies the position in step with the plot's other `layers`, and sorts for a line. */
export function applyPosition(
  cache: Cache,
  axes: PanelAxes,
  layer: ComputedLayer,
  layers: readonly ComputedLayer[],
): PositionedLayer {
  const { plot, transform, panelTransforms } = seenBy(layer.spec, axes);
  const { spec, rows, parts, grouped, computed } = layer;
  const { geom, flipped, position } = spec;
  const [along, across] = axesOf(spec);
  const how: PositionSteps = {
    layer: spec.name,
    position,
    flipped,
    neighbours: findNeighbours(layer, layers),
    // Geoms draw curves only along x.
    sample: !geom.drawsCurves || flipped,
    joins: geom.joins,
    fromZero: geom.fromZero ?? false,
    hasGaps: seesGaps(parts[0]),
    inView: skippedAlong(axes, spec),
    limits: rangeFor("drop", plot, across, transform[across]),
    timeZone: plot.conventions.timeZone,
    periods: parts[0].origin?.periods[along],
    comparison: parts[0].origin?.comparison,
    replace: spec.replace,
  };
  // An inline function is new on each render, though it gives the same places.
  const positioned = cache[typeof position === "function" ? "runStable" : "run"](
    positionPanels,
    computed.results,
    cache.intern("positionSteps", how),
    panelTransforms.x,
    panelTransforms.y,
    parts[0].columns[along],
  );
  return { spec, rows, parts, grouped, computed, positioned };
}
