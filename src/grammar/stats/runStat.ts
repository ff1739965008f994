import { checkPointLimit } from "../../core/limits.js";
import { distinctItems, mapPanels } from "../../core/lists.js";
import { concatenated, countingUp } from "../../core/order.js";
import { tally, type PlotWarning } from "../../core/warnings.js";
import { axesOf, nameOf, type Axis } from "../aesthetics.js";
import type { Axes } from "../axes/axes.js";
import { limitsOf, skippedBeyond } from "../axes/limits.js";
import { isFree, scaleOfPanel } from "../columns/facets.js";
import { periodsOnScale, type Periods } from "../columns/origin.js";
import type { Conventions } from "../conventions/locale.js";
import { zoneOf } from "../conventions/zone.js";
import type { Points, Stat, StatContext, StatOutput } from "../definitions/stat.js";
import { inPanelUnits, type PanelAxes } from "../groups/freeLevels.js";
import type { GroupedLayer, RowFilter } from "../groups/groupLayer.js";
import type { GroupedRows } from "../groups/groupRows.js";
import type { Cache } from "../memo/cache.js";
import { seenBy, type LayerSpec } from "../spec/layerSpec.js";
import { EVERYWHERE, type Extent } from "../units/extent.js";
import { pointsInView } from "../units/inView.js";
import { placeOf, transformsOfPanel, type Transforms } from "../units/transform.js";
import { checkVariable } from "./afterStat.js";
import { swapAxes, type LayerResults } from "./groupResult.js";
import { toResult } from "./toResult.js";

/** What `pick` makes of the points in view, with its `index` counted among all the points. */
function pickInView(
  all: Points,
  inView: Record<Axis, Extent>,
  pick: (points: Points) => StatOutput,
): StatOutput {
  const { take, placeOf: amongAll } = pointsInView(all, inView);
  const [xEnd, yEnd] = [all.xEnd, all.yEnd].map((values) => values && take(values));
  const output = pick({ x: take(all.x), y: take(all.y), xEnd, yEnd, rows: take(all.rows) });
  return { ...output, index: Uint32Array.from(output.index ?? countingUp(output.x.length), amongAll) };
}

/** How a stat sees the plot. */
interface StatView extends Pick<StatContext, "domain" | "inView" | "isJoined" | "fields" | "isPartial"> {
  /** The bins that its marks cover. */
  bins: Periods | undefined;
  layer: string;
  /** If set, the stat's results keep x and y swapped. */
  flipped: boolean;
  everyPoint: boolean;
  /** A stat that picks rows is given only those in these ranges. */
  pickWithin: Record<Axis, Extent> | undefined;
  /** For each panel, a number that is the same for those which share the stat's x scale. */
  scales: readonly number[];
  conventions: Conventions;
}

interface Computed {
  results: LayerResults;
  warnings: readonly PlotWarning[];
}

function runOnGroups(
  stat: Stat,
  options: object,
  grouped: GroupedRows,
  x: Transforms,
  y: Transforms,
  view: StatView,
  ...peers: GroupedRows[]
): Computed {
  const { layer, flipped, pickWithin, scales, conventions } = view;
  const { warn, warnings } = tally(layer);
  const everyGroup = distinctItems(grouped.panels);
  const largestGroup = everyGroup.reduce((most, group) => Math.max(most, group.rows.length), 0);
  const rowCount = everyGroup.reduce((sum, group) => sum + group.rows.length, 0);
  const checkSize = (points: number): void => {
    if (points > rowCount) checkPointLimit(layer, points);
  };

  let planned = 0;
  const seen = mapPanels(grouped.panels, (sources) => (flipped ? sources.map(swapAxes) : sources));
  const onScale: (readonly Points[])[] = [];
  const placesIn = (panel: number): Float64Array => {
    const removed = grouped.removedFrom(panel, flipped ? "y" : "x").filter(Number.isFinite);
    const columns = seen[panel].map((group) => group.x);
    return columns.length === 1 && !removed.length ? columns[0] : concatenated([...columns, removed]);
  };
  const zone = zoneOf(conventions.timeZone);
  const contexts = mapPanels(grouped.panels, (sources, panel) => {
    const groups = seen[panel];
    const transforms = transformsOfPanel(x, y, panel, flipped);
    const sharing = (): number[] => [...scales.keys()].filter((i) => scales[i] === scales[panel]);
    const context: StatContext = {
      x: transforms.x,
      y: transforms.y,
      groups,
      groupsOnScale: (onScale[scales[panel]] ??= [
        ...distinctItems(seen.filter((_, i) => scales[i] === scales[panel])),
      ]),
      placesOnScale: () => sharing().map(placesIn),
      domain: view.domain,
      inView: view.inView,
      isJoined: view.isJoined,
      fields: view.fields,
      binAround: periodsOnScale(view.bins, transforms.x),
      isPartial: view.isPartial,
      groupsOfPeers: () =>
        [grouped, ...peers].flatMap(({ panels }) =>
          sharing().flatMap((i) => (flipped ? panels[i].map(swapAxes) : panels[i])),
        ),
      place: (value) => placeOf(transforms.x, value, conventions),
      zone,
      largestGroup,
      warn,
    };
    for (const group of groups) planned += stat.size?.(group, options, context) ?? 0;
    return { sources, context };
  });
  checkSize(planned);

  let made = 0;
  const results = mapPanels(contexts, ({ sources, context }) =>
    context.groups.map((group, i) => {
      const output = pickWithin
        ? pickInView(group, pickWithin, (points) => stat.compute(points, options, context))
        : stat.compute(group, options, context);
      checkSize((made += output?.x?.length ?? 0));
      return toResult(view, stat, sources[i], group, output);
    }),
  );
  return { results, warnings: warnings() };
}

export interface ComputedLayer extends GroupedLayer {
  /** With x and y swapped if the layer is flipped, so that x is along it. */
  computed: Computed;
}

/** Leaves out some of the points that a layer's stat has made, too. */
export interface Filter extends RowFilter {
  points(spec: LayerSpec, results: LayerResults): LayerResults;
}

/** The ranges of x and y beyond which rows are skipped, as a layer sees them: x is along it. */
export function skippedAlong(axes: Axes, spec: LayerSpec): Record<Axis, Extent> | undefined {
  const { plot, transform } = seenBy(spec, axes);
  const ranges = skippedBeyond(plot, transform);
  return ranges && spec.flipped ? { x: ranges.y, y: ranges.x } : ranges;
}

/** The other layers whose stat is this one's. A stat that looks at the domain may have to agree with them. */
function peersOf({ spec, grouped }: GroupedLayer, others: readonly GroupedLayer[]): GroupedRows[] {
  const isPeer = (other: GroupedLayer): boolean =>
    other.spec.stat.name === spec.stat.name &&
    other.spec.flipped === spec.flipped &&
    other.grouped !== grouped;
  return spec.stat.usesDomain ? others.filter(isPeer).map((other) => other.grouped) : [];
}

/** Runs a layer's stat on every group of every panel. `ranges` are those that a stat which picks rows picks within. */
export function runStat(
  cache: Cache,
  shared: PanelAxes,
  layer: GroupedLayer,
  others: readonly GroupedLayer[],
  filter: Filter | undefined,
  ranges = skippedAlong(shared, layer.spec),
): ComputedLayer {
  const axes = seenBy(layer.spec, shared);
  const { plot, facets, transform, panelTransforms } = axes;
  const { spec, rows, parts } = layer;
  for (const [position, variable] of Object.entries(spec.replace)) checkVariable(spec, position, variable);
  const { stat } = spec;
  const grouped = inPanelUnits(cache, axes, layer.grouped);
  const [along, across] = axesOf(spec);
  const { timeZone, epoch } = plot[along].conventions;
  const periods = parts[0].origin?.periods[along];
  const view = cache.intern("statView", {
    layer: spec.name,
    flipped: spec.flipped,
    everyPoint: spec.rules.everyPoint,
    isJoined: !!spec.geom.joins,
    fields: { x: nameOf(parts[0].spec.mapping[along]), y: nameOf(parts[0].spec.mapping[across]) },
    bins: periods?.spans ? periods : undefined,
    isPartial: parts[0].origin?.isPartial,
    pickWithin: stat.picks ? ranges : undefined,
    domain: stat.usesDomain
      ? limitsOf(along, plot[along].whole ?? plot[along], transform[along])
      : EVERYWHERE,
    inView: (stat.usesDomain && ranges?.x) || EVERYWHERE,
    scales: grouped.panels.map((_, panel) => scaleOfPanel(facets, isFree(plot.facet, along), along, panel)),
    conventions: { timeZone, epoch, locale: undefined },
  });
  // A follower's options are made from those of its props, and are new with each new prop.
  const options = cache.intern("statOptions", spec.statOptions);
  const { results, warnings } = cache.run(
    runOnGroups,
    stat,
    options,
    grouped,
    panelTransforms.x,
    panelTransforms.y,
    view,
    ...peersOf(layer, others),
  );
  return {
    spec,
    rows,
    parts,
    grouped,
    computed: { results: filter?.points(spec, results) ?? results, warnings },
  };
}
