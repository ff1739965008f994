// Geoms that have a say in whether, and how, a layer picks among their marks. `matches` are the layers of its columns.
import type { GroupedLayer } from "../../grammar/groups/groupLayer.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { Following } from "../../grammar/pipeline.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import { traitsOf } from "../../layout/traits.js";

/** The last of the matches that claims the follower; or else all of them. */
export function claimed<Match extends { layer: Layer }>(follower: LayerSpec, matches: Match[]): Match[] {
  const claiming = matches.findLast(({ layer }) => traitsOf(layer.spec.geom).claims?.(follower, matches));
  return claiming ? [claiming] : matches;
}

/** The follower as a geom readies it, if that one's layer has its rows and no rival. */
export function ledByGeom(
  cache: Cache,
  follower: GroupedLayer,
  others: readonly Layer[],
  matches: readonly { layer: Layer }[],
): Following | undefined {
  for (const other of others) {
    const isOnly = other.rows === follower.rows && matches.every(({ layer }) => layer === other);
    const following = isOnly && traitsOf(other.spec.geom).lead?.(cache, other, follower);
    if (following) return following;
  }
  return undefined;
}
