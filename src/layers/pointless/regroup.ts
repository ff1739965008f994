// Deals a leader's marks out to the groups of the layer that follows it.
import { groupBy, mapPanels } from "../../core/lists.js";
import { AXES, END_OF } from "../../grammar/aesthetics.js";
import type { Group, GroupedRows } from "../../grammar/groups/groupRows.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Marks } from "../../grammar/marks/marks.js";
import { mergePiles } from "../../grammar/marks/merge.js";
import type { SeriesSpec } from "../../grammar/spec/layerSpec.js";
import { asFloats, rowsAt, type GroupResult } from "../../grammar/stats/groupResult.js";
import { EVERYWHERE, type Extent } from "../../grammar/units/extent.js";
import type { Transform } from "../../grammar/units/transform.js";

/** A series of the follower, and the leader's that shows it. */
export interface SeriesPair {
  own: string;
  leader: string;
}

export function seriesKey(series: SeriesSpec | undefined): string {
  return series?.names.join("\n") ?? "";
}

interface Regrouping {
  series: readonly SeriesPair[];
  flipped: boolean;
  /** Whether the marks' order is of no account. If it is, they get that of their rows. */
  byPlace: boolean;
  /** Whether the follower has put the colours aside. Its series are then one, and it sees whole stacks. */
  ungroups: boolean;
  inView: Extent | undefined;
}

/** One of the leader's marks, and the point of the follower's group that has its row. */
interface Found {
  marks: Marks;
  i: number;
  group: Group;
  point: number;
}

/** Where a mark is marked along the axis: at its middle, unless it is a bar that only reaches into view. */
function placeInView({ marks, i }: Found, [low, high] = EVERYWHERE): number {
  const place = marks.points[marks.along][i];
  const own = marks.own[marks.along][i];
  return place + (marks.points.width ? Math.max(low, Math.min(high, own)) - own : 0);
}

/** Some marks as the points of one group. Those that stand on each other are one, if they come from several groups. */
function pointsOf(found: readonly Found[], scale: Transform, how: Regrouping): GroupResult {
  const [{ marks: first, group }] = found;
  const { along, across } = first;
  const column = (valueOf: (mark: Found) => number | undefined): Float64Array =>
    asFloats(found.map((mark) => valueOf(mark) ?? NaN));
  const [x, y] = AXES.map((axis) => column(({ marks, i }) => marks.own[axis][i]));
  const [xEnd, yEnd] = AXES.map(
    (axis) => group[END_OF[axis]] && column((mark) => mark.group[END_OF[axis]]?.[mark.point]),
  );
  const points: GroupResult = {
    source: group,
    x,
    y,
    [along]: column((mark) => placeInView(mark, how.inView)),
    [across]: column(({ marks, i }) => marks.points[across][i]),
    unmoved: { x, y, xEnd, yEnd },
    base: column(({ marks, i }) => marks.points.base?.[i]),
    total: first.points.total && column(({ marks, i }) => marks.total(i)),
    rows: Uint32Array.from(found, ({ marks, i }) => marks.points.rows[i]),
    rowsOf: (k) => rowsAt(found[k].marks.points, found[k].i),
    isMark: true,
    isComputed: true,
  };
  const joins = how.ungroups || found.some(({ marks }) => marks !== first);
  return (joins && mergePiles(points, how.flipped, scale, () => true)?.points) || points;
}

/** A panel's marks, each with the follower's group that has its row. */
function findMarks(
  tables: readonly Marks[],
  groups: readonly Group[],
  pairs: readonly SeriesPair[],
): Found[] {
  const ownSeries = groupBy(groups, ({ series }) => seriesKey(series));
  const leaderSeries = groupBy(tables, ({ series }) => seriesKey(series.series));
  const found: Found[] = [];
  for (const pair of pairs) {
    const ofLeader = leaderSeries.get(pair.leader) ?? [];
    const ofRow = new Map<number, { group: Group; point: number } | undefined>();
    for (const marks of ofLeader) for (const row of marks.points.rows) ofRow.set(row, undefined);
    for (const group of ownSeries.get(pair.own) ?? [])
      group.rows.forEach((row, point) => ofRow.has(row) && ofRow.set(row, { group, point }));
    for (const marks of ofLeader) {
      marks.points.rows.forEach((row, i) => {
        const owner = ofRow.get(row);
        if (owner && !Number.isNaN(marks.own[marks.across][i]))
          found.push({ marks, i, group: owner.group, point: owner.point });
      });
    }
  }
  return found;
}

/** The follower's groups with the leader's marks in place of rows. `scale` is that of their values. */
export function regroupMarks(
  leader: Layer["marks"],
  grouped: GroupedRows,
  scale: Transform,
  how: Regrouping,
): GroupedRows {
  const keyOf = (group: Group): Group | string =>
    how.ungroups && group.series ? group.series.categories : group;
  const panels = mapPanels(leader, (tables, panel) => {
    const groups = grouped.panels[panel];
    const seen = findMarks(tables, groups, how.series);
    const byGroup = groupBy(seen, ({ group }) => keyOf(group));
    return [...new Set(groups.map(keyOf))].flatMap((key): Group[] => {
      const found = byGroup.get(key);
      if (!found) return [];
      if (!how.byPlace) found.sort((a, b) => a.point - b.point);
      const points = pointsOf(found, scale, how);
      const { along, across } = found[0].marks;
      const { x, y, xEnd, yEnd } = points.unmoved ?? points;
      const { name, series } = typeof key === "string" ? { name: key, series: undefined } : key;
      const placed = { x: points[along], y: points[across], base: points.base, total: points.total };
      return [{ name, series, x, y, xEnd, yEnd, rows: points.rows, rowsOf: points.rowsOf, placed }];
    });
  });
  // The leader has counted the rows that cannot be drawn.
  return { ...grouped, panels, faults: undefined };
}
