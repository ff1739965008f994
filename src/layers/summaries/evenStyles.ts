// A shape that sums up many rows has one look, so it cannot show a style in which those rows differ.
import { STYLE_AESTHETICS, type Axis } from "../../grammar/aesthetics.js";
import type { LayerColumns, ReadLayer } from "../../grammar/columns/layerColumns.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Column } from "../../grammar/read/column.js";

/** Whether a column has one value among the rows that agree in all `keys`. */
function isEven({ values }: Column, ...keys: Column[]): boolean {
  const firsts = new Map<string, number>();
  return values.every((value, row) => {
    const key = keys.map((column) => column.values[row]).join();
    if (!firsts.has(key)) firsts.set(key, value);
    return Object.is(firsts.get(key), value);
  });
}

function evenPart(cache: Cache, part: LayerColumns, place: Axis | undefined): LayerColumns {
  const { spec, grouping, facets, notes } = part;
  const keys = [...grouping.map(({ column }) => column), ...facets, place && part.columns[place]].filter(
    (column) => column !== undefined,
  );
  const columns = { ...part.columns };
  for (const aesthetic of STYLE_AESTHETICS) {
    const column = columns[aesthetic];
    if (!column || keys.includes(column) || cache.run(isEven, column, ...keys)) continue;
    delete columns[aesthetic];
    // What the plot maps is likely meant for another layer.
    if (spec.inherited.includes(aesthetic)) continue;
    const message = (): string =>
      `Ignored ${columnName(aesthetic, spec.mapping[aesthetic])}, which differs among the rows of one shape. For a shape each, map group too, or set ${aesthetic}Scale's type: "discrete".`;
    notes.warn(`ignored-aesthetic ${aesthetic}`, 1, message);
  }
  return { ...part, columns };
}

/** The layer without such styles. Each group is one shape; or, given an axis, one for each `place` along that. */
export function withEvenStyles(cache: Cache, layer: ReadLayer, place?: Axis): ReadLayer {
  return { ...layer, parts: layer.parts.map((part) => evenPart(cache, part, place)) };
}
