import { axisOf, isAfterStat, type PositionAesthetic } from "../aesthetics.js";
import type { Holds } from "../definitions/layer.js";
import type { Cache } from "../memo/cache.js";
import { hasCodes } from "../read/names.js";
import { readColumn } from "../read/readColumn.js";
import { layerRows, readMapping } from "../spec/mapping.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import { isList } from "../spec/sources.js";
import { roleOfScale } from "./layerColumns.js";
import { leavesTypeOpen } from "./namedPlaces.js";
import { readNamed } from "./readNamed.js";

/** What a layer's positions hold, before its props are read. The columns are those that the layer goes on to use. */
export function holdings(cache: Cache, plot: PlotSpec, layer: string, props: Record<string, unknown>): Holds {
  return (position: PositionAesthetic) => {
    const scale = plot[axisOf(position)];
    const { type, conventions } = scale;
    const own = readMapping(layer, props.mapping);
    const mapped = position in own || props.inheritAes === false ? own[position] : plot.mapping[position];
    const fixed = props[position];
    const source = isList(mapped) ? (mapped[0] ?? "") : isAfterStat(mapped) ? undefined : mapped;
    if (fixed == null && source == null) return undefined;
    try {
      const role = roleOfScale(type);
      if (fixed == null && source != null) {
        const rows = layerRows(cache, plot, layer, props.data);
        const { kind, hasText } = readNamed(
          cache,
          layer,
          [position, source],
          rows,
          source,
          role,
          conventions,
        );
        const areCodes = hasText && leavesTypeOpen(scale) && cache.runStable(hasCodes, rows, source);
        return areCodes ? "category" : kind;
      }
      const cells = [fixed].flat().map((value) => ({ value }));
      return readColumn(cells, "value", role, conventions).kind;
    } catch {
      // The fault is reported, with its fix, when the layer is read in earnest.
      return "empty";
    }
  };
}
