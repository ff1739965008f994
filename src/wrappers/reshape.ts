// Runs the steps of a layer's wrappers, and those that its geom has of its own.

import { PlotError } from "../core/error.js";
import { POSITION_AESTHETICS } from "../grammar/aesthetics.js";
import type { ReadLayer } from "../grammar/columns/layerColumns.js";
import type { Geom } from "../grammar/definitions/geom.js";
import type { Cache } from "../grammar/memo/cache.js";
import { sameValue } from "../grammar/memo/same.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import { findLeader, followedTable } from "./following.js";
import { layerOfTable } from "./origin.js";
import type { Step, StepContext } from "./step.js";
import { afterStep, asFirst, sourceOf, tableOfLayer, type Change, type Table } from "./table/table.js";

/** What a geom does to its rows before any wrapper, and after them all. */
export interface OwnSteps {
  first?(table: Table, context: StepContext): Table;
  last(table: Table, context: StepContext): Table;
}

const OWN_STEPS = new WeakMap<object, OwnSteps>();

/** Returns the geom, so that a bundler which drops it drops the steps too. Its `reshape` trait must be `reshapeLayer`. */
export function withOwnSteps<Settings>(geom: Geom<Settings>, steps: OwnSteps): Geom<Settings> {
  OWN_STEPS.set(geom, steps);
  return geom;
}

/** The layers that are in the same wrappers as this one, as far as a `depth`. */
function companyOf({ spec }: ReadLayer, others: readonly ReadLayer[], depth: number): ReadLayer[] {
  return others.filter((other) =>
    sameValue(other.spec.wrappers?.slice(0, depth), spec.wrappers?.slice(0, depth)),
  );
}

/** A layer's table after its geom's first step and `depth` of the `steps`; or, by default, after all and its geom's last. */
function runSteps(
  cache: Cache,
  plot: PlotSpec,
  layer: ReadLayer,
  others: readonly ReadLayer[],
  steps: readonly Step[],
  depth = Infinity,
): Table {
  const own = OWN_STEPS.get(layer.spec.geom);
  const contextOf = (wrapper: string, done: number): StepContext => ({
    cache,
    plot,
    wrapper,
    later: steps.slice(done),
    company: () =>
      companyOf(layer, others, done)
        .filter(({ spec }) => !spec.stat.picks)
        .map((other) => runSteps(cache, plot, other, others, steps, done - 1)),
  });
  let table = tableOfLayer(layer, others);
  if (own?.first) table = asFirst(own.first(table, contextOf(layer.spec.name, 0)));
  steps.slice(0, depth).forEach(({ name, run, chooses }, i) => {
    const step: Change = (given) => run?.(given, contextOf(name, i + 1)) ?? given;
    table = chooses ? step(table) : afterStep(table, step);
  });
  return own && depth === Infinity ? own.last(table, contextOf(layer.spec.name, steps.length)) : table;
}

/** Positions that props list row by row would no longer line up with the rows. */
function checkListedPositions(wrapper: string, { spec }: ReadLayer): void {
  const listed = POSITION_AESTHETICS.find((position) => (spec.fixed[position]?.length ?? 0) > 1);
  if (!listed) return;
  const message = `${listed} of <${spec.name}> lists a value for each row, but the rows change here. Map a field instead, or move the layer out.`;
  throw new PlotError("invalid-prop", wrapper, message);
}

/** A layer with the columns that its `steps` make. One that has been remade already is left as it is. */
export function reshapeLayer(
  cache: Cache,
  plot: PlotSpec,
  layer: ReadLayer,
  given: readonly ReadLayer[],
  steps: readonly Step[] = [],
): ReadLayer {
  if (layer.parts[0].origin) return layer;
  const others = given.map(sourceOf);
  const name = steps.at(-1)?.name ?? layer.spec.name;
  const first = tableOfLayer(layer, others);
  const leader = layer.spec.stat.picks && findLeader(layer, companyOf(layer, others, Infinity));
  const last = leader
    ? followedTable(cache, first, runSteps(cache, plot, leader, others, steps), name)
    : runSteps(cache, plot, layer, others, steps);
  if (last.lineage) checkListedPositions(name, layer);
  return layerOfTable(layer, first, last, { cache, plot, wrapper: name, later: [], company: () => [] });
}
