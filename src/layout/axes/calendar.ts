import type { Axis } from "../../grammar/aesthetics.js";
import { drawsRows } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import type { TickMaker } from "./ticks.js";

/** The periods of time that a layer's rows are binned by. Times are in epoch milliseconds. */
export interface Calendar {
  /** The same for layers whose marks stand at the same places. */
  key: string;
  /** Whether marks cover their periods. If not, each stands at the start of its own. */
  spans: boolean;
  /** The periods from the one that holds `low` to the one that holds `high`; `undefined` if they are too many to list. */
  periodsOver(low: number, high: number): { edges: Float64Array; places: Float64Array } | undefined;
  /** Makes ticks that name periods, under their marks. */
  ticks(maker: TickMaker): TickMaker;
}

/** Set on an axis of periods: one on which all the layers that show rows are binned alike. */
export function calendarAlong({ layers }: Model, axis: Axis): Calendar | undefined {
  const showing = layers.filter(
    (layer) => drawsRows(layer) && layer.columns[axis] && !layer.spec.geom.rulesAt,
  );
  // A few marked rows do not change what an axis is of.
  const main = showing.filter(({ spec }) => !spec.stat.picks);
  // Only the wrappers set it.
  const [first, ...rest] = (main.length ? main : showing).map(
    ({ parts }) => parts[0].origin?.periods[axis]?.calendar as Calendar | undefined,
  );
  return rest.every((other) => other?.key === first?.key) ? first : undefined;
}
