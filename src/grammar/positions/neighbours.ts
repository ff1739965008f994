// Layers with one kind of position line up with each other.
import type { CurveName } from "../../core/curveNames.js";
import { axesOf } from "../aesthetics.js";
import { isStack, typeOf } from "../spec/position.js";
import type { ComputedLayer } from "../stats/runStat.js";

/** What a position must agree with in the plot's other layers. */
export interface Neighbours {
  /** The curve along which another stack fills in its groups between their rows. This one then counts those values too. */
  between?: CurveName | undefined;
  /** The room that another dodge shares out at each x among points with widths. */
  room?: number | undefined;
  /** Named layers whose points have widths share that room. This is the layer's place among them, and their number. */
  lane?: { index: number; count: number } | undefined;
}

function widthOf({ computed }: ComputedLayer): number | undefined {
  return computed.results.find((groups) => groups.length)?.[0].width?.[0];
}

function laneName(layer: ComputedLayer): string | undefined {
  return layer.spec.series?.[0].names[0];
}

export function findNeighbours(layer: ComputedLayer, layers: readonly ComputedLayer[]): Neighbours {
  const { position, flipped, stat, geom } = layer.spec;
  const parallel = layers.filter(({ spec }) => spec.flipped === flipped);
  if (isStack(position) && !stat.interpolates && !geom.boxes) {
    const other = parallel.find(({ spec }) => isStack(spec.position) && spec.stat.interpolates)?.spec;
    return { between: other?.stat.interpolates?.(other.statOptions) };
  }
  if (typeOf(position) !== "dodge") return {};
  const wide = parallel.filter(
    (other) => typeOf(other.spec.position) === "dodge" && widthOf(other) !== undefined,
  );
  const names = [...new Set(wide.flatMap((other) => laneName(other) ?? []))];
  const index = names.indexOf(laneName(layer) ?? "");
  const lane = index < 0 ? undefined : { index, count: names.length };
  if (widthOf(layer) !== undefined) return { lane };
  const [along] = axesOf(layer.spec);
  const other = wide.find(({ parts }) => parts[0].columns[along] === layer.parts[0].columns[along]);
  return { room: other && widthOf(other), lane };
}
