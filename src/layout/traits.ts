import type { Position } from "../core/points.js";
import type { Axis } from "../grammar/aesthetics.js";
import type { Geom } from "../grammar/definitions/geom.js";
import type { Stat } from "../grammar/definitions/stat.js";
import type { GroupedLayer } from "../grammar/groups/groupLayer.js";
import type { Layer, Mark } from "../grammar/marks/layer.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Model } from "../grammar/model.js";
import type { Following, Input } from "../grammar/pipeline.js";
import type { LayerSpec, MarkRules } from "../grammar/spec/layerSpec.js";
import type { Target, Track } from "./pointing/pointable.js";

/** What a built-in geom does for itself, where the usual ways of the stages do not suit its marks. */
export interface Traits extends Pick<Input, "adjust" | "reshape" | "follow"> {
  rules?: Partial<MarkRules>;
  /** What its aesthetics are mapped to if nothing maps or sets them. */
  mapping?: LayerSpec["mapping"];
  /** What it makes of its layer's stat, be that the layer's own or a lent one. */
  stat?(given: Stat): Stat;
  /** The lines of a mark's card, if it has values with names of their own, as a box has. */
  entries?(model: Model, mark: Mark): [name: string, text: string][] | undefined;
  /** Those values in one line; or what an annotation shows, if its positions do not tell that. */
  inBrief?(model: Model, mark: Mark): string;
  /** A panel's marks in words, in place of a sentence for each series. */
  describe?(model: Model, layer: Layer, panel: number): string;
  /** The mark at a pixel, among all the `tracks` of a panel. */
  targetAt?(tracks: readonly Track[], at: Position): Target | undefined;
  /** Path data around a mark that covers an area which is no rectangle. */
  outline?(target: Target): string;
  /** What `targetAt` can find beside a track's marks, such as outliers. */
  strays?(track: Track): Track;
  /** The mark that is some `steps` to the right or down, among the tracks of all panels. */
  step?(tracks: readonly Track[], from: Target, axis: Axis, steps: number): Target;
  /** Whether a layer that picks is meant for these marks, though the `others` have the same columns. */
  claims?(follower: LayerSpec, others: readonly { layer: Layer }[]): boolean;
  /** Readies a layer that picks among these marks, as Pointless does; or leaves it to follow in the usual way. */
  lead?(cache: Cache, leader: Layer, follower: GroupedLayer): Following | undefined;
}

const TRAITS = new WeakMap<Geom, Traits>();

/** Returns the geom, so that a bundler which drops it drops the traits too. */
export function withTraits<Settings>(geom: Geom<Settings>, traits: Traits): Geom<Settings> {
  // Only its identity matters here.
  TRAITS.set(geom as Geom, traits);
  return geom;
}

export function traitsOf(geom: Geom): Traits {
  return TRAITS.get(geom) ?? {};
}
