import { PlotError } from "../../core/error.js";
import { checkPointLimit } from "../../core/limits.js";
import { distinctItems, mapPanels } from "../../core/lists.js";
import { countingUp, gather, gatherRows } from "../../core/order.js";
import { tally, type PlotWarning } from "../../core/warnings.js";
import type { Axis } from "../aesthetics.js";
import type { Conventions } from "../conventions/locale.js";
import { zoneOf } from "../conventions/zone.js";
import type { Points, Stat, StatContext, StatOutput } from "../definitions/stat.js";
import type { Group, GroupedRows } from "../groups/groupRows.js";
import type { Extent } from "../units/extent.js";
import { pointsInView } from "../units/inView.js";
import { placeOf, transformsOfPanel, type Transforms } from "../units/transform.js";
import { asFloats, swapAxes, type GroupResult, type LayerResults } from "./groupResult.js";

/** `input` is `source` as the stat saw it. */
function toResult(layer: string, stat: Stat, source: Group, input: Points, output: StatOutput): GroupResult {
  const length = output?.x?.length;
  const { y, xEnd, yEnd, base, width, index, variables } = output ?? {};
  const isOff = (column: ArrayLike<unknown> | undefined): boolean => column?.length !== length;
  const isUneven =
    [xEnd, yEnd, base, width, index].some((column) => column && isOff(column)) ||
    stat.variables?.some((name) => isOff(variables?.[name]));
  if (length === undefined || isOff(y) || isUneven) {
    const message = `stat "${stat.name}" must return x, y and each of its variables as arrays of one length.`;
    throw new PlotError("invalid-prop", layer, message);
  }
  const from = index ?? (length === source.rows.length ? undefined : new Uint32Array(length));
  const carried = (ends: Float64Array | undefined): Float64Array | undefined =>
    ends && (from ? gather(ends, from) : ends);
  return {
    source,
    x: asFloats(output.x),
    y: asFloats(y),
    xEnd: xEnd ? asFloats(xEnd) : carried(input.xEnd),
    yEnd: yEnd ? asFloats(yEnd) : carried(input.yEnd),
    base: base && asFloats(base),
    width: width && asFloats(width),
    rows: from ? gatherRows(source.rows, from) : source.rows,
    isRow: output.isRow ?? false,
    picked: stat.picks && index ? { from: input, index } : undefined,
    variables,
    curves: output.curves,
  };
}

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
export interface StatView {
  layer: string;
  /** If set, the stat's results keep x and y swapped. */
  flipped: boolean;
  /** A stat that picks rows is given only those in these ranges. */
  inView: Record<Axis, Extent> | undefined;
  /** For each panel, a number that is the same for those which share the stat's x scale. */
  scales: readonly number[];
  conventions: Conventions;
}

/** Runs a stat on every group of every panel. */
export function runStat(
  stat: Stat,
  options: object,
  grouped: GroupedRows,
  x: Transforms,
  y: Transforms,
  { layer, flipped, inView, scales, conventions }: StatView,
): { results: LayerResults; warnings: PlotWarning[] } {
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
  const zone = zoneOf(conventions.timeZone);
  const contexts = mapPanels(grouped.panels, (sources, panel) => {
    const groups = seen[panel];
    const transforms = transformsOfPanel(x, y, panel, flipped);
    const context: StatContext = {
      x: transforms.x,
      y: transforms.y,
      groups,
      groupsOnScale: (onScale[scales[panel]] ??= [
        ...distinctItems(seen.filter((_, i) => scales[i] === scales[panel])),
      ]),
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
      const output = inView
        ? pickInView(group, inView, (points) => stat.compute(points, options, context))
        : stat.compute(group, options, context);
      checkSize((made += output?.x?.length ?? 0));
      return toResult(layer, stat, sources[i], group, output);
    }),
  );
  return { results, warnings: warnings() };
}
