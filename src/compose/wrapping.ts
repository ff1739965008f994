// Reads a layer that stands inside wrappers, for both hosts. Only the wrappers import this.

import { fieldOf } from "../core/unknown.js";
import { AXES, axesOf, END_OF } from "../grammar/aesthetics.js";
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
function countsItsRows(spec: LayerSpec, steps: readonly Step[]): boolean {
  const [, across] = axesOf(spec);
  const reduction = steps.find((step) => step.reduction)?.reduction;
  if (!reduction || spec.mapping[across] || spec.fixed[across] || spec.geom.rulesAt) return false;
  return reduction.reduce === "count" || spec.stat === countStat;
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
  return isOpen && steps.some((step) => step.reduction) ? { ...statOptions, order: "x" } : statOptions;
}

function readInside(cache: Cache, plot: PlotSpec, element: LayerElement, steps: readonly Step[]): Input {
  let input = readElement(cache, plot, element);
  // What props alone place, as a rule at a target, has no rows to change.
  const hasRows = AXES.some((axis) => input.spec.mapping[axis]) || input.spec.stat.picks;
  if (!steps.length || !hasRows) return input;
  if (countsItsRows(input.spec, steps)) {
    const { props } = element;
    const [along, across] = axesOf(input.spec);
    const mapping = { ...readMapping(input.spec.name, fieldOf(props, "mapping")), [across]: ONE_EACH };
    const direction = "orientation" in input.spec.geomOptions && { orientation: along };
    input = readElement(cache, plot, { ...element, props: { ...props, mapping, ...direction } });
  }
  const wrappers = steps.map(({ name, settings }) => JSON.stringify([name, settings]));
  const { reshape } = input;
  return {
    ...input,
    spec: cache.intern("layer in wrappers", {
      ...withBothEnds(input.spec, steps),
      statOptions: inOrderOfX(input.spec, steps),
      wrappers,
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
