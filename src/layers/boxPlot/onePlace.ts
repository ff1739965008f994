// A box plot that has only values stands on a category of its own.
import { axesOf } from "../../grammar/aesthetics.js";
import type { ReadLayer } from "../../grammar/columns/layerColumns.js";
import { say } from "../../grammar/conventions/words.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Column } from "../../grammar/read/column.js";

export const ONE_PLACE = (): string => "all";

function renamed(column: Column, name: string): Column {
  return { ...column, levels: [name] };
}

/** The layer with that category in the plot's own words. */
export function withNamedPlace(cache: Cache, layer: ReadLayer): ReadLayer {
  const [along] = axesOf(layer.spec);
  const column = layer.parts[0].columns[along];
  if (!column || layer.spec.mapping[along] !== ONE_PLACE) return layer;
  const named = cache.run(renamed, column, say(layer.spec, "all"));
  return {
    ...layer,
    parts: layer.parts.map((part) => ({ ...part, columns: { ...part.columns, [along]: named } })),
  };
}
