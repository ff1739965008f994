// A stat that picks rows, as Pointless's does, picks among the marks of the layer that shows those rows.
import { fieldOf } from "../../core/unknown.js";
import { AXES, axesOf, STYLE_AESTHETICS } from "../../grammar/aesthetics.js";
import { movesAlongY } from "../../grammar/columns/direction.js";
import type { LayerColumns, ReadLayer } from "../../grammar/columns/layerColumns.js";
import { groupLayer, type GroupedLayer } from "../../grammar/groups/groupLayer.js";
import { hasWidths, type Layer } from "../../grammar/marks/layer.js";
import { sameValue } from "../../grammar/memo/same.js";
import type { Input } from "../../grammar/pipeline.js";
import { checkRequired } from "../../grammar/spec/draws.js";
import { seenBy, type LayerSpec } from "../../grammar/spec/layerSpec.js";
import { hasDirection, isStack, typeOf } from "../../grammar/spec/position.js";
import { skippedAlong } from "../../grammar/stats/runStat.js";
import { EVERYWHERE } from "../../grammar/units/extent.js";
import { claimed, ledByGeom } from "./ownLeaders.js";
import { regroupMarks, seriesKey, type SeriesPair } from "./regroup.js";

/** A layer that shows each of the follower's series. */
interface Match {
  layer: Layer;
  /** The follower's columns, without a value that it has from the plot if the layer computes its own. */
  parts: readonly LayerColumns[];
  /** For each of those series, the layer's. */
  series: SeriesPair[];
}

function match({ spec, parts: given }: ReadLayer, layer: Layer): Match | undefined {
  const [, across] = axesOf(layer.spec);
  const passesOver = !layer.columns[across] && given[0].columns[across] && spec.inherited.includes(across);
  if (!layer.values.length) return undefined;
  const parts = passesOver
    ? given.map((part) => ({ ...part, columns: { ...part.columns, [across]: undefined } }))
    : given;
  const series: SeriesPair[] = [];
  for (const part of parts) {
    const alike = layer.parts.filter(({ columns }) =>
      AXES.every((axis) => columns[axis] === part.columns[axis]),
    );
    // Two fields with the same values are one column.
    const isSameFields = ({ spec: { mapping } }: LayerColumns): boolean =>
      AXES.every((axis) => mapping[axis] === part.spec.mapping[axis]);
    const other = alike.find(isSameFields) ?? alike[0];
    if (!other) return undefined;
    series.push({ own: seriesKey(part.series), leader: seriesKey(other.series) });
  }
  return { layer, parts, series };
}

function hasSameGroups({ layer, parts }: Match): boolean {
  const [own, other] = [parts, layer.parts].map(([{ grouping }]) => [
    ...new Set(grouping.map(({ column }) => column)),
  ]);
  return (
    parts.length === layer.parts.length &&
    own.length === other.length &&
    own.every((column, i) => column === other[i])
  );
}

/** A layer that reads no value computes it, also while it has no marks to show for that. */
function isComputed({ results, columns, values }: Layer): boolean {
  return !columns[values[0]] || results.some((groups) => groups.some((result) => result.isComputed));
}

/** Whether a layer's marks are computed or piled up, so that marks at the rows' own values would miss them. */
function needsFollowing(layer: Layer): boolean {
  const { spec, parts, showsShares } = layer;
  const piles = isStack(spec.position) && (showsShares || parts.length + parts[0].grouping.length > 1);
  return piles || isComputed(layer);
}

/** The last bars of the same columns; or else the lines, if they agree and no layer shows the rows as they are. */
function chooseLeader(spec: LayerSpec, matches: readonly Match[]): Match | undefined {
  const allows = ({ layer: { spec: other } }: Match): boolean =>
    !spec.hasOwnPosition || (!!typeOf(other.position) && typeOf(other.position) === typeOf(spec.position));
  const bars = matches.findLast((each) => each.layer.spec.rules.everyPoint && allows(each));
  if (bars) return bars;
  const lines = matches.filter(({ layer }) => layer.spec.geom.joins === "x");
  const rivals = lines.some(({ layer }) => isStack(layer.spec.position) && !isComputed(layer))
    ? lines
    : matches;
  const [first] = rivals;
  const agrees = (each: Match): boolean =>
    needsFollowing(each.layer) &&
    hasSameGroups(each) &&
    each.layer.spec.flipped === first.layer.spec.flipped &&
    sameValue(each.layer.spec.position, first.layer.spec.position);
  const isAcross = fieldOf(spec.statOptions, "orientation") === (first?.layer.spec.flipped ? "x" : "y");
  return !spec.hasOwnPosition && !isAcross && rivals.every(agrees) ? rivals.at(-1) : undefined;
}

/** Whether a layer that follows no marks takes the direction of the lines, or of the position, that it lines up with. */
function turns(layer: GroupedLayer, matches: readonly Match[], others: readonly Layer[]): boolean {
  const { statOptions } = layer.spec;
  if (!("orientation" in statOptions) || statOptions.orientation) return false;
  const directed = matches.filter(
    ({ layer: { spec } }) => !spec.rules.everyPoint && (spec.rules.ordered || hasDirection(spec.position)),
  );
  return directed.length ? directed.every((each) => each.layer.spec.flipped) : movesAlongY(layer, others);
}

function turnedSpec(spec: LayerSpec): LayerSpec {
  return { ...spec, statOptions: { ...spec.statOptions, orientation: "y" }, flipped: true };
}

/** With `byPlace`, first and last go by the order along the axis. Marks on solid shapes do not take their colours. */
function followingSpec(spec: LayerSpec, flipped: boolean, byPlace: boolean, solid: boolean): LayerSpec {
  const { statOptions } = spec;
  const ordersByPlace = byPlace && "order" in statOptions && !statOptions.order;
  return {
    ...spec,
    flipped,
    position: undefined,
    replace: {},
    colorsSeries: spec.colorsSeries && !solid,
    statOptions: ordersByPlace ? { ...statOptions, order: "x" } : statOptions,
  };
}

function withoutInheritedStyles(part: LayerColumns): LayerColumns {
  const columns = { ...part.columns };
  for (const style of STYLE_AESTHETICS) if (part.spec.inherited.includes(style)) delete columns[style];
  return { ...part, columns };
}

export const followMarks: NonNullable<Input["follow"]> = (cache, shared, layer, all, filter) => {
  const axes = seenBy(layer.spec, shared);
  const others = all.filter(({ spec }) => !spec.ownScale === !layer.spec.ownScale);
  const alike = others.map((other) => match(layer, other)).filter((each) => each !== undefined);
  const matches = claimed(layer.spec, alike);
  const following = ledByGeom(cache, layer, others, matches);
  if (following) return following;
  const chosen = chooseLeader(layer.spec, matches);
  if (!chosen) {
    checkRequired(layer);
    return {
      layer: turns(layer, matches, others) ? { ...layer, spec: cache.run(turnedSpec, layer.spec) } : layer,
    };
  }

  const { layer: leader, parts, series } = chosen;
  const { flipped, rules } = leader.spec;
  const [along, across] = axesOf(leader.spec);
  const byPlace = rules.everyPoint || flipped || isComputed(leader);
  const own = parts === layer.parts ? layer : groupLayer(cache, axes, { ...layer, parts }, filter);
  const ranges = skippedAlong(axes, leader.spec);
  const how = cache.intern("regrouping", {
    series,
    flipped,
    byPlace,
    ungroups: layer.spec.ungroups && rules.merges,
    inView: ranges?.x,
  });
  return {
    leader,
    layer: {
      spec: cache.run(followingSpec, layer.spec, flipped, byPlace, rules.solid),
      rows: layer.rows,
      parts: rules.solid ? parts.map(withoutInheritedStyles) : parts,
      grouped: cache.run(regroupMarks, leader.marks, own.grouped, axes.transform[across], how),
    },
    // Marks with widths that are out of view have been left out already.
    ranges: ranges && hasWidths(leader, along) ? { ...ranges, x: EVERYWHERE } : ranges,
  };
};
