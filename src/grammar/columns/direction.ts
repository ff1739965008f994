// Which way a layer runs. A stat or a geom may say so. A layer that is only dodged or stacked goes by its columns.
import { identityStat } from "../definitions/stat.js";
import type { Cache } from "../memo/cache.js";
import type { LayerSpec } from "../spec/layerSpec.js";
import { hasDirection } from "../spec/position.js";
import type { ReadLayer } from "./layerColumns.js";

/** A value is measured along the axis whose column ranks lower. */
const RANK_AS_PLACE = { empty: NaN, number: 0, time: 1, category: 2 };

export function declaresDirection({ stat, geom }: LayerSpec): boolean {
  return !stat.picks && !!(geom.flipped ?? stat.flipped);
}

/** Whether a layer runs along y: as other layers of its columns do, or because y holds the categories. */
export function runsAlongY({ parts }: ReadLayer, others: readonly ReadLayer[]): boolean {
  const { x, y } = parts[0].columns;
  if (!x || !y) return false;
  const guide = others.find(
    (other) =>
      declaresDirection(other.spec) &&
      other.parts.some(({ columns }) => (other.spec.flipped ? columns.y === y : columns.x === x)),
  );
  return guide ? guide.spec.flipped : RANK_AS_PLACE[y.kind] > RANK_AS_PLACE[x.kind];
}

/** Whether a layer has a position that should work along y. */
export function movesAlongY(layer: ReadLayer, others: readonly ReadLayer[]): boolean {
  return hasDirection(layer.spec.position) && runsAlongY(layer, others);
}

function flip(spec: LayerSpec): LayerSpec {
  return { ...spec, flipped: true };
}

/** The layer with its direction settled. Later stages only read `spec.flipped`. */
export function chooseDirection(cache: Cache, layer: ReadLayer, others: readonly ReadLayer[]): ReadLayer {
  const { spec, parts } = layer;
  if (spec.stat !== identityStat || declaresDirection(spec) || !movesAlongY(layer, others)) return layer;
  return {
    ...layer,
    spec: cache.run(flip, spec),
    parts: parts.map((part) => ({ ...part, spec: flip(part.spec) })),
  };
}
