// A layer's named series: one for each field of a list in its mapping, or the one that its `name` prop makes.
import { invalidProp } from "../../core/error.js";
import { fieldOf } from "../../core/unknown.js";
import type { PositionAesthetic } from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import type { LayerInput, SeriesSpec } from "./layerSpec.js";
import type { PlotSpec } from "./plotSpec.js";

export type FieldLists = readonly (readonly [PositionAesthetic, readonly string[]])[];

/** `undefined` for a layer with neither a name nor a list. Several lists are read in step, and the first gives the names. */
export function readSeries(
  layer: string,
  name: string | undefined,
  lists: FieldLists,
): SeriesSpec[] | undefined {
  // Categories are trimmed and normalised when they are read.
  const namesOf = (...names: (string | undefined)[]): string[] =>
    names.flatMap((each) => each?.trim().normalize() || []);
  if (!lists.length) return namesOf(name).length ? [{ names: namesOf(name), fields: {} }] : undefined;
  const [[first, leading]] = lists;
  for (const [position, fields] of lists) {
    if (fields.length !== leading.length)
      throw invalidProp(
        layer,
        `mapping.${position}`,
        fields,
        `one field, or ${leading.length} as in mapping.${first}`,
      );
  }
  return leading.map((field, i) => ({
    names: namesOf(name, field),
    fields: Object.fromEntries(lists.map(([position, fields]) => [position, fields[i]])),
  }));
}

/** Series are on the colour scale. But bars and areas look filled, so a `fillScale` that has no other use serves them too. */
export function withSeriesFill(cache: Cache, plot: PlotSpec, inputs: readonly LayerInput[]): PlotSpec {
  if (!inputs.some(({ spec }) => spec.colorsSeries) || inputs.some(({ spec }) => spec.mapping.fill))
    return plot;
  const { color, fill } = plot.styles;
  const given = Object.entries(fill).filter(
    ([name, value]) => value !== undefined && fieldOf(color, name) === undefined,
  );
  if (!given.length) return plot;
  return {
    ...plot,
    styles: cache.intern("styles", { ...plot.styles, color: { ...color, ...Object.fromEntries(given) } }),
  };
}
