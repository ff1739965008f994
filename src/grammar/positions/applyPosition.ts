import { checkPointLimit } from "../../core/limits.js";
import { distinctItems, mapPanels } from "../../core/lists.js";
import { ascendingOrder, countingUp, gather } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import { isPosition, TURNED, type Axis } from "../aesthetics.js";
import {
  asFloats,
  pickPoints,
  sampleCurves,
  SAMPLES_PER_SPAN,
  swapAxes,
  type GroupResult,
  type LayerResults,
} from "../stats/groupResult.js";
import { EVERYWHERE, unite, type Extent } from "../units/extent.js";
import { pointsInView } from "../units/inView.js";
import { transformsOfPanel, type Transforms } from "../units/transform.js";
import type { Neighbours } from "./adjustment.js";
import { crossings, extentAlong, sidesOf } from "./extents.js";
import { movePanel, type PositionSpec } from "./position.js";

/** What has to happen between a stat and its geom. */
export interface PositionSteps {
  layer: string;
  position: PositionSpec;
  sample: boolean;
  sort: boolean;
  fromZero: boolean;
  flipped: boolean;
  neighbours: Neighbours;
  /** Along each axis, the points that the other axis must cover. */
  inView: Record<Axis, Extent> | undefined;
  /** Positions that are mapped to a variable of the stat. */
  replace: Partial<Record<"x" | "y" | "xEnd" | "yEnd", string>>;
}

export interface Positioned {
  results: LayerResults;
  /** For each panel, what its scales must cover. */
  extents: readonly Record<Axis, Extent>[];
  /** Points that the stat or the position left without a finite place. */
  lost: number;
}

function replacePositions(
  result: GroupResult,
  { replace, flipped }: PositionSteps,
  transforms: ReturnType<typeof transformsOfPanel>,
): GroupResult {
  const replaced = Object.entries(replace).map((names) => {
    // The result still has its axes as the stat saw them.
    const [position, variable] = names.map((name) => (flipped && isPosition(name) ? TURNED[name] : name));
    const { toScale } = position[0] === "x" ? transforms.x : transforms.y;
    const own =
      variable === "x" || variable === "y" ? result[variable].map(transforms[variable].toValue) : undefined;
    return [
      position,
      Float64Array.from(own ?? result.variables?.[variable] ?? [], (value) => toScale(Number(value))),
    ];
  });
  return replaced.length ? { ...result, ...Object.fromEntries(replaced), picked: undefined } : result;
}

/** A bar in the padding beside the range would be cut off at the top, as the other axis does not cover it. */
function withoutSkippedBars(result: GroupResult, range: Extent | undefined): GroupResult {
  if (!range || !result.width) return result;
  const { x } = result.unmoved ?? result;
  const { take } = pointsInView({ x, y: x }, { x: range, y: EVERYWHERE });
  const kept = take(countingUp(x.length));
  return kept.length < x.length ? pickPoints(result, kept) : result;
}

/** Samples curves if the geom needs that, applies the position, and sorts for a line. */
export function applyPosition(
  computed: LayerResults,
  how: PositionSteps,
  x: Transforms,
  y: Transforms,
): Positioned {
  const { layer, position, flipped, inView } = how;
  if (how.sample) {
    const curved = distinctItems(computed).filter((result) => result.curves);
    checkPointLimit(
      layer,
      curved.reduce((sum, result) => sum + result.x.length * SAMPLES_PER_SPAN, 0),
    );
  }
  let lost = 0;

  /** Removes and counts points without a finite place. Values that came straight from the rows were checked and counted already. */
  function keepFinite(result: GroupResult): GroupResult {
    const { source } = result;
    const isSuspect = (values: Float64Array | undefined): values is Float64Array =>
      !!values &&
      values !== source.x &&
      values !== source.y &&
      values !== source.xEnd &&
      values !== source.yEnd &&
      !values.every(Number.isFinite);
    const columns = [result.x, result.y, result.xEnd, result.yEnd].filter(isSuspect);
    if (!columns.length) return result;
    const isGap = (i: number): boolean =>
      result.rows === source.rows && Number.isNaN(source.x[i] + source.y[i]);
    const bad = new Set<number>();
    for (const values of columns)
      for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i]) && !isGap(i)) bad.add(i);
    lost += bad.size;
    return bad.size
      ? pickPoints(
          result,
          Array.from(result.x.keys()).filter((i) => !bad.has(i)),
        )
      : result;
  }

  const results = mapPanels(computed, (fromStat, panel) => {
    const transforms = transformsOfPanel(x, y, panel, flipped);
    let groups = fromStat.map((result) => {
      const placed = replacePositions(result, how, transforms);
      return how.sample && typeof placed.curves === "object" ? sampleCurves(placed, placed.curves) : placed;
    });
    if (position && groups.length) {
      const moved = movePanel(
        layer,
        position,
        groups.map((result) => result.picked?.from ?? result),
        transforms,
        how.neighbours,
      );
      groups = groups.map((result, group) => {
        const own = (values: ArrayLike<number>): Float64Array =>
          result.picked ? gather(values, result.picked.index) : asFloats(values);
        const [x, y] = [own(moved[group].x), own(moved[group].y)];
        const { base, width } = moved[group];
        // An end keeps its distance from its start.
        const xEnd = result.xEnd?.map((end, i) => end + (x[i] - result.x[i]));
        const yEnd = result.yEnd?.map((end, i) => end + (y[i] - result.y[i]));
        return {
          ...result,
          x,
          y,
          xEnd,
          yEnd,
          base: base ? own(base) : result.base,
          width: width ? own(width) : result.width,
          unmoved: { x: result.x, y: result.y, width: result.width },
        };
      });
    }
    return groups.map((group) => {
      const based =
        how.fromZero && !group.base ? { ...group, base: group.y.map(() => transforms.y.toScale(0)) } : group;
      const result = withoutSkippedBars(keepFinite(based), inView?.[flipped ? "y" : "x"]);
      const sorted =
        how.sort && !result.curves && !summarise(result.x).ascending
          ? pickPoints(result, ascendingOrder(result.x))
          : result;
      return flipped
        ? { ...swapAxes(sorted), unmoved: sorted.unmoved && swapAxes(sorted.unmoved), curves: undefined }
        : sorted;
    });
  });
  const [along, across] = flipped ? (["y", "x"] as const) : (["x", "y"] as const);
  // Categories have room for their bars already.
  const coversWidths = transformsOfPanel(x, y, 0, flipped).x.type !== "discrete";
  const extents = mapPanels(results, (groups) => {
    const extent = {
      x: extentAlong(groups, "x", across, inView?.y),
      y: extentAlong(groups, "y", across, groups[0]?.width && !flipped ? undefined : inView?.x),
    };
    for (const group of groups) {
      if (inView && how.sort && !flipped) extent.y = unite(extent.y, crossings(group, inView.x));
      if (group.width && coversWidths)
        extent[along] = unite(extent[along], sidesOf(group[along], group.width));
    }
    return extent;
  });
  return { results, extents, lost };
}
