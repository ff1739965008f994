// Reads a layer that stands inside wrappers, for both hosts. Only the wrappers import this.

import { invalidProp } from "../core/error.js";
import { fieldOf } from "../core/unknown.js";
import { AXES, axesOf, END_OF, type Aesthetic } from "../grammar/aesthetics.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Input } from "../grammar/pipeline.js";
import type { LayerSpec } from "../grammar/spec/layerSpec.js";
import { readMapping } from "../grammar/spec/mapping.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import { countStat } from "../layers/bar/stat.js";
import { reshapeLayer } from "../wrappers/reshape.js";
import type { Step, Wrapper } from "../wrappers/step.js";
import { needsTwoValues } from "../wrappers/table/reduction.js";
import { ONE_EACH } from "../wrappers/table/table.js";
import { readElement, type LayerElement, type Wrapping } from "./readElement.js";

/** Whether a layer has no value, but should have 1 for each row: it would count its rows, or a wrapper does. */
function countsItsRows(spec: LayerSpec, valueAt: Aesthetic, first: Step | undefined): boolean {
  if (!first || spec.mapping[valueAt] || spec.fixed[valueAt] || spec.geom.rulesAt) return false;
  return first.reduction?.reduce === "count" || spec.stat === countStat;
}

/** The aesthetic that the wrappers name, if any does. They must agree. */
function namedAesthetic(steps: readonly Step[]): Aesthetic | undefined {
  const [first, second] = new Set(steps.flatMap(({ of }) => of ?? []));
  if (second) throw invalidProp("Summarize", "of", second, `"${first}", as the <Summarize> around it does`);
  return first;
}

/** A band that has only one value takes both its ends from that, if a wrapper has a `range` to give. */
function withBothEnds(spec: LayerSpec, steps: readonly Step[]): LayerSpec {
  const [, across] = axesOf(spec);
  const end = END_OF[across];
  const lacksEnd = needsTwoValues(spec) && !spec.mapping[end] && !spec.fixed[end];
  if (!lacksEnd || !spec.mapping[across] || !steps.some((step) => step.reduction?.range)) return spec;
  return {
    ...spec,
    mapping: { ...spec.mapping, [end]: spec.mapping[across] },
    series: spec.series?.map(({ names, fields }) => ({
      names,
      fields: fields[across] ? { ...fields, [end]: fields[across] } : fields,
    })),
  };
}

/** Computed values follow the axis and not the rows, so their first and last do too. */
function inOrderOfX({ stat, statOptions }: LayerSpec, steps: readonly Step[]): object {
  const isOpen = stat.picks && "order" in statOptions && !statOptions.order;
  return isOpen && steps.some((step) => step.computes) ? { ...statOptions, order: "x" } : statOptions;
}

function readInside(cache: Cache, plot: PlotSpec, given: LayerElement, steps: readonly Step[]): Input {
  const first = steps.find((step) => step.computes);
  const of = namedAesthetic(steps);
  // Which of two fields is counted cannot be told from what they hold. It is y, unless a prop says otherwise.
  const asNames = first?.reduction?.reduce === "distinct";
  const ofNames = of ?? (fieldOf(given.props, "orientation") === "y" ? "x" : "y");
  const element = { ...given, counted: AXES.find((axis) => asNames && axis === ofNames) };
  let input = readElement(cache, plot, element);
  // What props alone place, as a rule at a target, has no rows to change.
  const hasRows = AXES.some((axis) => input.spec.mapping[axis]) || input.spec.stat.picks;
  if (!steps.length || !hasRows) return input;
  const [along, across] = axesOf(input.spec);
  if (countsItsRows(input.spec, of ?? across, first)) {
    const { props } = element;
    const mapping = { ...readMapping(input.spec.name, fieldOf(props, "mapping")), [of ?? across]: ONE_EACH };
    const direction = "orientation" in input.spec.geomOptions && { orientation: along };
    input = readElement(cache, plot, { ...element, props: { ...props, mapping, ...direction } });
  }
  const { rules, geom } = input.spec;
  const aesthetic = of ?? (asNames ? (rules.valueAt ?? geom.rulesAt ?? ofNames) : undefined);
  const wrappers = steps.map(({ name, settings }) => JSON.stringify([name, settings]));
  const { reshape } = input;
  return {
    ...input,
    spec: cache.intern("layer in wrappers", {
      ...withBothEnds(input.spec, steps),
      statOptions: inOrderOfX(input.spec, steps),
      wrappers,
      summarised: aesthetic && { aesthetic, asNames },
      hasOwnWidth: fieldOf(given.props, "width") != null,
    }),
    reshape(cache, plot, layer, others) {
      const reshaped = reshapeLayer(cache, plot, layer, others, steps);
      return reshape?.(cache, plot, reshaped, others) ?? reshaped;
    },
  };
}

/** A wrapper with its props, inside `outer`. */
export function wrappingOf(wrapper: Wrapper, props: object, outer: Wrapping | undefined): Wrapping {
  const { children: _children, ...own }: Record<string, unknown> = { ...props };
  const steps = [...(outer?.steps ?? []), wrapper.stepOf(own)];
  const enclose = steps.findLast((step) => step.enclose)?.enclose;
  const reshaping = steps.filter((step) => step.run);
  return {
    name: wrapper.name,
    steps,
    read(cache, plot, element) {
      const read = (within: PlotSpec): Input => readInside(cache, within, element, reshaping);
      return enclose ? enclose(cache, plot, read) : read(plot);
    },
  };
}
