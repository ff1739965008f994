// What a ridgeline needs of the plot and of its own columns: categories to stand on, a group for each, and its heights.
import { PlotError } from "../../core/error.js";
import { fieldOf } from "../../core/unknown.js";
import { axesOf, isAfterStat } from "../../grammar/aesthetics.js";
import type { ReadLayer } from "../../grammar/columns/layerColumns.js";
import { asDiscrete } from "../../grammar/columns/namedPlaces.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import type { Conventions } from "../../grammar/conventions/locale.js";
import type { Stat } from "../../grammar/definitions/stat.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Input } from "../../grammar/pipeline.js";
import { hasSeries } from "../../layout/text/describe.js";
import { checkField } from "../../grammar/read/fields.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import type { Advice } from "../advice/advice.js";
import { withEvenStyles } from "../summaries/evenStyles.js";
import { HEIGHT_UNIT, withHeights } from "./stat.js";

function hasHeights({ ownOptions }: LayerSpec): boolean {
  return fieldOf(ownOptions, "heights") !== undefined;
}

/** A density or a histogram of summed rows would count each sum as one row. Only `<Top>` leaves the rows as they are. */
function checkWrappers({ name, wrappers = [] }: LayerSpec): void {
  const wrapper = wrappers.map((each): string => JSON.parse(each)[0]).find((each) => each !== "Top");
  if (!wrapper) return;
  const message = `<${name}> inside it has no heights to work on. Set heights to a field, or move the layer out.`;
  throw new PlotError("missing-aesthetic", wrapper, message);
}

/** Years or month numbers are categories here. */
export function plotForRidges(cache: Cache, given: PlotSpec, inputs: readonly Input[]): PlotSpec {
  let plot = given;
  for (const { spec, rows } of inputs.filter(({ spec }) => spec.rules.ownUnit === HEIGHT_UNIT)) {
    const { label: heights } = spec.mapping;
    if (heights && !isAfterStat(heights)) checkField(spec.name, "heights", rows, heights);
    const [, across] = axesOf(spec);
    const { type } = plot[across];
    if (spec.ownScale)
      throw new PlotError(
        "invalid-prop",
        spec.name,
        "Ridges stand on the plot's own axis. Move the layer out of <SecondAxis>.",
      );
    if (!hasHeights(spec)) checkWrappers(spec);
    if (type && type !== "discrete")
      throw new PlotError(
        "invalid-prop",
        spec.name,
        `Ridges stand on categories, but ${across}Scale.type is "${type}". Leave it out.`,
      );
    if (!type) plot = { ...plot, [across]: cache.run(asDiscrete, plot[across]) };
  }
  return plot;
}

/** A scale is sorted by the first layer on it, and ridges stand on their categories instead of being at them. */
export const adviseOnSort: Advice = ({ plot, layers }, layer) => {
  const [, across] = axesOf(layer.spec);
  const { sort } = plot[across];
  if (!sort || sort === "name" || layers.find((each) => hasSeries(each) && each.columns[across]) !== layer)
    return undefined;
  const message = `Ridges have no totals for ${across}Scale.sort to go by. Use sort: "name", or list the categories in domain.`;
  return { code: "not-sorted", message };
};

/** From here on the heights are the stat's points, and no longer a column. The format of their axis is for its categories. */
function specOfRidges(spec: LayerSpec, stat: Stat, conventions: Conventions): LayerSpec {
  const { label, ...mapping } = spec.mapping;
  const valueName = hasHeights(spec) && typeof label === "string" ? label : spec.rules.valueName;
  const ownOptions = {
    ...spec.ownOptions,
    format: fieldOf(spec.ownOptions, "format") ?? valueWriter(conventions),
  };
  return { ...spec, stat, mapping, ownOptions, rules: { ...spec.rules, valueAt: undefined, valueName } };
}

export function groupRidges(cache: Cache, { conventions }: PlotSpec, layer: ReadLayer): ReadLayer {
  const { spec, parts } = layer;
  const [{ columns, origin }] = parts;
  const [, across] = axesOf(spec);
  const heights = hasHeights(spec) ? columns.label : undefined;
  if (heights && heights.kind !== "number" && heights.kind !== "empty") {
    const message = `${columnName("heights", spec.mapping.label)} must hold numbers, but holds ${heights.kind === "time" ? "times" : "categories"}.`;
    throw new PlotError("invalid-data", spec.name, message);
  }
  // A wrapper has counted the missing rows, and an empty period that it leaves is a gap.
  const stat = heights ? cache.run(withHeights, spec.stat, heights, !!origin, spec.naRm) : spec.stat;
  const grouped = parts.map((part) => {
    const { label: _label, ...rest } = part.columns;
    const column = rest[across];
    const grouping = column ? [{ aesthetic: across, column }, ...part.grouping] : part.grouping;
    return { ...part, spec: specOfRidges(part.spec, stat, conventions), columns: rest, grouping };
  });
  return withEvenStyles(cache, {
    ...layer,
    spec: cache.run(specOfRidges, spec, stat, conventions),
    parts: grouped,
  });
}
