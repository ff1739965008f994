import type { Period } from "../bins/edges.js";
import { readOptions, type Options } from "../core/options.js";
import type { Reduction } from "../core/statistics/reducers.js";
import { checkKeys } from "../core/suggest.js";
import type { Aesthetic } from "../grammar/aesthetics.js";
import type { Cache } from "../grammar/memo/cache.js";
import { ownCopy } from "../grammar/memo/ownCopy.js";
import type { Input } from "../grammar/pipeline.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import type { Table } from "./table/table.js";

/*
 * How wrappers work. Each reads its props into a step. A layer carries the steps of the wrappers around it, and once
 * its columns have been read, `reshape.ts` runs them on those, outermost first. From there on the pipeline treats the
 * new columns as it would any, and only goes back to the user's rows through the layer's `Origin`.
 */

export interface StepContext {
  cache: Cache;
  plot: PlotSpec;
  /** The name of the component that the step is of, for messages. */
  wrapper: string;
  /** The steps that are still to come. */
  later: readonly Step[];
  /** The tables that this step is given for all the layers in such a wrapper, in their order. */
  company(): Table[];
}

export interface Step {
  name: string;
  /** Its checked props. */
  settings: object;
  /** Set if it computes new values. */
  computes?: boolean;
  /** Set if it does so with a reducer. */
  reduction?: Reduction;
  /** The aesthetic that it works on, if it names one. */
  of?: Aesthetic | undefined;
  /** The length of the periods that it makes, if it makes any. */
  every?: Period | number | undefined;
  /** Whether it makes one row of each mark's rows. */
  summarises?: boolean;
  /** The table as it leaves it. Anything costly must go through the cache, which also lets layers share the work. */
  run?(table: Table, context: StepContext): Table;
  /** Set if `run` makes a choice that must stand when the table is remade. It then sees to `remake` itself. */
  chooses?: boolean;
  /** Changes how a layer inside it is read. `read` does that for a given plot. */
  enclose?(cache: Cache, plot: PlotSpec, read: (plot: PlotSpec) => Input): Input;
}

export interface Wrapper {
  name: string;
  /** Checks its props, which do not include `children`. */
  stepOf(props: Record<string, unknown>): Step;
}

/** A wrapper whose props are checked by `options`. */
export function wrapperOf<Settings extends object>(
  name: string,
  options: Options<Settings>,
  stepOf: (settings: Settings) => Omit<Step, "name" | "settings">,
): Wrapper {
  return {
    name,
    stepOf(props) {
      checkKeys(name, props, Object.keys(options));
      const settings = ownCopy(readOptions(name, options, props));
      return { name, settings, ...stepOf(settings) };
    },
  };
}
