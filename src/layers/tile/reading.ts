// How a heat map is described, and gone through with the keyboard.

import { summarise } from "../../core/summary.js";
import { TURNED, type Axis } from "../../grammar/aesthetics.js";
import { nameOfSource, say } from "../../grammar/conventions/words.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { facetOfPanel } from "../../layout/panels/panel.js";
import type { Target, Track } from "../../layout/pointing/pointable.js";
import { markText, valueOfMark, type Mark } from "../../layout/text/markWords.js";

export function describeTiles(model: Model, layer: Layer, panel: number): string {
  const { spec } = layer;
  const groups = layer.marks[panel];
  const nameOfFill = model.scales.fill?.spec.label ?? nameOfSource(spec, spec.mapping.fill);
  const cells = (count: number): string => say(spec, count === 1 ? "oneCell" : "cellCount", { count });
  const name =
    [...Object.values(facetOfPanel(model, panel)), nameOfFill].filter(Boolean).join(", ") ||
    say(spec, "heatMap");
  const count = groups.reduce((sum, { points }) => sum + points.x.length, 0);
  if (layer.columns.fill?.kind === "category") {
    const each = groups
      .slice(0, 12)
      .map(({ series, points }) =>
        say(spec, "inCells", { name: series.name, cells: cells(points.x.length) }),
      );
    if (groups.length > each.length) each.push(say(spec, "andMore", { count: groups.length - each.length }));
    return `${name}: ${each.join("; ")}.`;
  }
  let lowest: [value: number, mark: Mark] | undefined;
  let highest: typeof lowest;
  for (const marks of groups) {
    for (let index = 0; index < marks.points.x.length; index++) {
      const mark = { layer, marks, index };
      const value = Number(valueOfMark(mark, "fill"));
      if (value < (lowest?.[0] ?? Infinity)) lowest = [value, mark];
      if (value > (highest?.[0] ?? -Infinity)) highest = [value, mark];
    }
  }
  const extremes = [lowest, highest].flatMap((found, i) => {
    if (!found) return [];
    const [value, x, y] = (["fill", "x", "y"] as const).map((aesthetic) =>
      markText(model, found[1], aesthetic),
    );
    return say(spec, i ? "highestAt" : "lowestAt", { value, place: `${x}, ${y}` });
  });
  return `${name}: ${[cells(count), ...extremes].join("; ")}.`;
}

/**
 * The next cell along a row or a column, or with infinite `steps` the last. Down from a panel's last row, or up from
 * its first, comes the next or the previous track that is not of these tiles.
 */
export function stepAmongTiles(tracks: readonly Track[], from: Target, axis: Axis, steps: number): Target {
  const { track: own, index: start } = from;
  const isSibling = (track: Track): boolean => track.panel === own.panel && track.layer === own.layer;
  const other = TURNED[axis];
  let best: { target: Target; aside: number; ahead: number } | undefined;
  for (const track of tracks.filter(isSibling)) {
    for (let index = 0; index < track.x.length; index++) {
      const distance = Math.sign(steps) * (track[axis][index] - own[axis][start]);
      const aside = Math.abs(track[other][index] - own[other][start]);
      if (distance <= 0 || (axis === "x" && aside > 0)) continue;
      const ahead = Number.isFinite(steps) ? distance : -distance;
      // Rows may have holes, and going down takes the nearest cell of the next row, so that none is out of reach.
      if (!best || ahead < best.ahead || (ahead === best.ahead && aside < best.aside))
        best = { target: { track, index }, aside, ahead };
    }
  }
  if (best || axis === "x") return best?.target ?? from;
  const ring = steps > 0 ? tracks : [...tracks].reverse();
  const next = [...ring.slice(ring.indexOf(own)), ...ring].find((track) => !isSibling(track));
  return next ? { track: next, index: summarise(next.y)[steps > 0 ? "lowAt" : "highAt"] } : from;
}
