// Where slices are. The pie is the circle of radius 1 around the origin of the plot's scales, and starts at its top.

import type { Position } from "../../core/points.js";
import { sumOf } from "../../core/statistics/moments.js";
import { plural } from "../../core/warnings.js";
import { modulo } from "../../grammar/conventions/zone.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { Panel } from "../../grammar/definitions/panel.js";
import type { Placed, PositionFunction } from "../../grammar/definitions/position.js";
import type { Points, Stat } from "../../grammar/definitions/stat.js";
import { remember } from "../../grammar/memo/remember.js";
import type { Extent } from "../../grammar/units/extent.js";

/** Where each of some values starts and ends, in turns. */
function turnsOf(values: readonly number[]): { total: number; edges: number[] } {
  const total = sumOf(values);
  let sum = 0;
  const edges = values.map((value) =>
    total && Number.isFinite(total) ? Math.min(1, (sum += value) / total) : 0,
  );
  return { total, edges: [0, ...edges] };
}

/** The point that is some `turns` clockwise from the top, with y upward. */
export function pointAtTurn(turns: number, radius: number): Position {
  return { x: radius * Math.sin(2 * Math.PI * turns), y: radius * Math.cos(2 * Math.PI * turns) };
}

export function turnOfPoint({ x, y }: Position): number {
  return modulo(Math.atan2(x, y) / (2 * Math.PI), 1);
}

const turnsOfPanels = new WeakMap<
  readonly Points[],
  ReturnType<typeof turnsOf> & { places: Map<Points, number> }
>();

/** Each group is one slice, of one row: the layer's own step has added up the rest. */
export const sliceStat: Stat = {
  name: "slice",
  requires: ["y"],
  variables: ["start", "end", "total"],
  compute(points, _, { groups, warn }) {
    const turns = turnsOfPanels.get(groups) ?? {
      ...turnsOf(groups.map(({ y }) => y[0])),
      places: new Map(groups.map((group, place) => [group, place])),
    };
    turnsOfPanels.set(groups, turns);
    warn(
      "no-result",
      Number(!Number.isFinite(turns.total)),
      (n) =>
        `Left out ${plural(n, "slice")}, as their sum is past the largest number. Divide the values by a constant.`,
    );
    const place = turns.places.get(points) ?? 0;
    const variables = { start: [turns.edges[place]], end: [turns.edges[place + 1]], total: [turns.total] };
    return { x: [place], y: [points.y[0]], index: [0], isRow: true, variables };
  },
};

/** How far from the centre a slice is marked and labelled. A whole slice is wider further out. */
export function middleRadius(innerRadius: number): number {
  return Math.max(0.62, (1 + innerRadius) / 2);
}

/** Moves each slice's mark to its middle. The radius is given as text, so that one function serves each. */
export const slicePosition: (radius: string) => PositionFunction = /* @__PURE__ */ remember(
  (radius: string) => (groups) => {
    const { total, edges } = turnsOf(groups.map(({ y }) => y[0]));
    return groups.map((_, i): Placed => {
      const { x, y } = pointAtTurn(edges[i] / 2 + edges[i + 1] / 2, Number(radius));
      return { x: [x], y: [y], total: [total] };
    });
  },
);

/** A slice's start and end, in turns. */
export function turnsOfSeries(series: Series): Extent {
  return [Number(series.value("start", 0)), Number(series.value("end", 0))];
}

/** The pie in a panel, in pixels. */
export function circleOf({ xScale, yScale }: Panel): Position & { radius: number } {
  return { x: xScale(0), y: yScale(0), radius: Math.abs(xScale(1) - xScale(0)) };
}
