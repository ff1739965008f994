// A stat that picks rows, as Pointless's does, follows the line or the stack of areas that shows those rows.
import type { LayerColumns } from "../columns/layerColumns.js";
import type { Cache } from "../memo/cache.js";
import { sameValue } from "../memo/same.js";
import { isStack, type PositionSpec } from "../positions/position.js";
import type { Column } from "../read/column.js";
import type { LayerSpec } from "../spec/layerSpec.js";

/** A layer that joins its rows along an axis. It keeps its identity while its columns keep their values. */
export interface Leader {
  flipped: boolean;
  /** Its position, if that piles several groups up. */
  stack: PositionSpec;
  /** The x and y of each series, and then the columns that group its rows. */
  columns: readonly (Column | undefined)[];
}

function leaderOf(flipped: boolean, stack: PositionSpec, ...columns: (Column | undefined)[]): Leader {
  return { flipped, stack, columns };
}

function columnsOfParts(parts: readonly LayerColumns[]): (Column | undefined)[] {
  return [
    ...parts.flatMap(({ columns: { x, y } }) => [x, y]),
    ...new Set(parts[0].grouping.map(({ column }) => column)),
  ];
}

/** It is empty for the usual plot, in which no line is flipped or stacked. */
export function findLeaders(cache: Cache, read: readonly (readonly LayerColumns[])[]): Leader[] {
  if (!read.some(([{ spec }]) => spec.flipped || spec.position)) return [];
  const lines = read.flatMap((parts) => {
    const [{ spec, grouping }] = parts;
    const piles = isStack(spec.position) && parts.length + grouping.length > 1;
    return spec.geom.joins === "x" && !spec.stat.picks
      ? [{ parts, flipped: spec.flipped, stack: piles ? spec.position : undefined }]
      : [];
  });
  if (!lines.some(({ flipped, stack }) => flipped || stack)) return [];
  return lines.map(({ parts, flipped, stack }) =>
    cache.run(leaderOf, flipped, cache.intern("stack", stack), ...columnsOfParts(parts)),
  );
}

function following(spec: LayerSpec, flips: boolean, stack: PositionSpec): LayerSpec {
  const statOptions = flips ? { ...spec.statOptions, orientation: "y" } : spec.statOptions;
  return { ...spec, statOptions, flipped: spec.flipped || flips, position: stack ?? spec.position };
}

/** A layer's spec with the orientation and the stack that all lines of its columns have, where it sets none itself. */
export function follow(
  cache: Cache,
  spec: LayerSpec,
  parts: readonly LayerColumns[],
  leaders: readonly Leader[],
): LayerSpec {
  if (!spec.stat.picks || !leaders.length) return spec;
  const own = columnsOfParts(parts);
  const lines = leaders.filter(({ columns }) => columns.includes(own[0]) && columns.includes(own[1]));
  if (!lines.length) return spec;
  const isUnset = "orientation" in spec.statOptions && !spec.statOptions.orientation;
  const flips = isUnset && lines.every(({ flipped }) => flipped);
  const [{ stack }] = lines;
  const stacks = lines.every(
    (line) =>
      sameValue(line.stack, stack) &&
      line.flipped === (flips || spec.flipped) &&
      line.columns.length === own.length &&
      line.columns.every((column, i) => column === own[i]),
  );
  const taken = stacks && !spec.hasOwnPosition ? stack : undefined;
  return flips || taken ? cache.run(following, spec, flips, taken) : spec;
}
