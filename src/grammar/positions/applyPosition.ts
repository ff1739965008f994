import { turningY } from "../../core/curve.js";
import { checkPointLimit } from "../../core/limits.js";
import { ascendingOrder, gather } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import type { Axis } from "../aesthetics.js";
import { movePanel, type PositionSpec } from "./adjustments.js";
import { extentOf } from "../read/column.js";
import { spacesOfPanel, type Spaces } from "../stats/runStat.js";
import {
  asFloats,
  mapPanels,
  pickPoints,
  sampleCurves,
  SAMPLES_PER_SPAN,
  swapAxes,
} from "../stats/groupResult.js";
import type { Trace, Traces } from "../stats/groupResult.js";

export type Extent = readonly [low: number, high: number];

/** What has to happen between a stat and its geom. */
export interface Arrangement {
  layer: string;
  position: PositionSpec;
  sample: boolean;
  sort: boolean;
  fromZero: boolean;
  flipped: boolean;
  /** Positions that are mapped to a variable of the stat. */
  replace: Partial<Record<"x" | "y" | "xEnd" | "yEnd", string>>;
}

export interface Arranged {
  traces: Traces;
  /** For each panel, what its scales must cover. */
  extents: readonly Record<Axis, Extent>[];
  /** Points that the stat or the position left without a finite place. */
  lost: number;
}

export function unite(a: Extent, b: Extent): Extent {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

export const NO_EXTENT: Extent = [Infinity, -Infinity];

function extentAlong(traces: readonly Trace[], axis: Axis, baseAxis: Axis): Extent {
  let extent = NO_EXTENT;
  for (const trace of traces) {
    for (const values of [trace[axis], trace[`${axis}End`], axis === baseAxis ? trace.base : undefined]) {
      if (values) extent = unite(extent, extentOf(values));
    }
    const { curves, y } = trace;
    if (axis === "y" && typeof curves === "object") {
      extent = unite(
        extent,
        extentOf(curves.map((curve, i) => (curve ? turningY(curve, y[i], y[i + 1]) : NaN))),
      );
    }
  }
  return extent;
}

function replacePositions(
  trace: Trace,
  { replace }: Arrangement,
  spaces: ReturnType<typeof spacesOfPanel>,
): Trace {
  const replaced = Object.entries(replace).map(([position, variable]) => {
    const { toScale } = position[0] === "x" ? spaces.x : spaces.y;
    const own =
      variable === "x" || variable === "y" ? trace[variable].map(spaces[variable].toValue) : undefined;
    return [
      position,
      Float64Array.from(own ?? trace.variables?.[variable] ?? [], (value) => toScale(Number(value))),
    ];
  });
  return replaced.length ? { ...trace, ...Object.fromEntries(replaced), picked: undefined } : trace;
}

/** Samples curves if the geom needs that, applies the position, and sorts for a line. */
export function arrange(computed: Traces, how: Arrangement, x: Spaces, y: Spaces): Arranged {
  const { layer, position, flipped } = how;
  if (how.sample) {
    const curved = [...new Set(computed)].flat().filter((trace) => trace.curves);
    checkPointLimit(
      layer,
      curved.reduce((sum, trace) => sum + trace.x.length * SAMPLES_PER_SPAN, 0),
    );
  }
  let lost = 0;

  /** Removes and counts points without a finite place. Values that came straight from the rows were checked and counted already. */
  function keepFinite(trace: Trace): Trace {
    const { source } = trace;
    const columns = [trace.x, trace.y, trace.xEnd, trace.yEnd].filter(
      (values): values is Float64Array =>
        !!values && ![source.x, source.y, source.xEnd, source.yEnd].includes(values),
    );
    const isGap = (i: number): boolean =>
      trace.rows === source.rows && Number.isNaN(source.x[i] + source.y[i]);
    const bad = new Set<number>();
    for (const values of columns)
      for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i]) && !isGap(i)) bad.add(i);
    lost += bad.size;
    return bad.size
      ? pickPoints(
          trace,
          Array.from(trace.x.keys()).filter((i) => !bad.has(i)),
        )
      : trace;
  }

  const traces = mapPanels(computed, (fromStat, panel) => {
    const spaces = spacesOfPanel(x, y, panel, flipped);
    let groups = fromStat.map((trace) => {
      const placed = replacePositions(trace, how, spaces);
      return how.sample && typeof placed.curves === "object" ? sampleCurves(placed, placed.curves) : placed;
    });
    if (position && groups.length) {
      const moved = movePanel(
        layer,
        position,
        groups.map((trace) => trace.picked?.from ?? trace),
        spaces,
      );
      groups = groups.map((trace, group) => {
        const own = (values: ArrayLike<number>): Float64Array =>
          trace.picked ? gather(values, trace.picked.index) : asFloats(values);
        const [x, y] = [own(moved[group].x), own(moved[group].y)];
        const { base } = moved[group];
        // An end keeps its distance from its start.
        const xEnd = trace.xEnd?.map((end, i) => end + (x[i] - trace.x[i]));
        const yEnd = trace.yEnd?.map((end, i) => end + (y[i] - trace.y[i]));
        return {
          ...trace,
          x,
          y,
          xEnd,
          yEnd,
          base: base ? own(base) : trace.base,
          unmoved: { x: trace.x, y: trace.y },
        };
      });
    }
    return groups.map((group) => {
      const based =
        how.fromZero && !group.base ? { ...group, base: group.y.map(() => spaces.y.toScale(0)) } : group;
      const trace = keepFinite(based);
      const sorted =
        how.sort && !trace.curves && !summarise(trace.x).ascending
          ? pickPoints(trace, ascendingOrder(trace.x))
          : trace;
      return flipped
        ? { ...swapAxes(sorted), unmoved: sorted.unmoved && swapAxes(sorted.unmoved), curves: undefined }
        : sorted;
    });
  });
  const baseAxis = flipped ? "x" : "y";
  const extents = mapPanels(traces, (groups) => ({
    x: extentAlong(groups, "x", baseAxis),
    y: extentAlong(groups, "y", baseAxis),
  }));
  return { traces, extents, lost };
}
