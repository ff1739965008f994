// A stat that picks rows, as Pointless's does, picks among the bars that the plot draws of those rows.
import { mapPanels } from "../../core/lists.js";
import type { LayerColumns } from "../columns/layerColumns.js";
import type { Moved, PositionFunction } from "../definitions/position.js";
import type { Group, GroupedRows } from "../groups/groupRows.js";
import { typeOf } from "../positions/position.js";
import type { Column } from "../read/column.js";
import type { LayerSpec } from "../spec/layerSpec.js";
import { swapAxes, type GroupResult, type LayerResults } from "./groupResult.js";

type Positions = { x?: Column | undefined; y?: Column | undefined };

/** A layer of bars, as far as other layers follow it. It keeps its identity while the bars stay where they are. */
export interface Bars {
  /** The columns of each of its series. */
  series: readonly Positions[];
  results: LayerResults;
  flipped: boolean;
  /** The type of its position. */
  type: string | undefined;
}

/** `columns` are the x and the y of each series in turn. */
export function barsOf(
  results: LayerResults,
  flipped: boolean,
  type: string | undefined,
  ...columns: (Column | undefined)[]
): Bars {
  const series = columns.flatMap((x, i) => (i % 2 ? [] : [{ x, y: columns[i + 1] }]));
  return { results, flipped, type, series };
}

function shows(bars: Bars, { source }: GroupResult, { x, y }: Positions): boolean {
  const columns = source.series?.columns ?? bars.series[0];
  return columns.x === x && columns.y === y;
}

/** The bars that a layer's marks belong on: those of the same columns, unless it asks for another position. */
export function findBars(all: readonly Bars[], parts: readonly LayerColumns[]): Bars | undefined {
  const [{ spec }] = parts;
  if (!spec.stat.picks || !all.length) return undefined;
  return all.findLast(
    (bars) =>
      (!spec.hasOwnPosition || (bars.type && typeOf(spec.position) === bars.type)) &&
      asBarsRead(bars, parts).every(({ columns }) =>
        bars.series.some(({ x, y }) => x === columns.x && y === columns.y),
      ),
  );
}

/** A layer's columns without a length that it has from the plot, if the bars count rows and so have passed it over. */
export function asBarsRead(
  { flipped, series }: Bars,
  parts: readonly LayerColumns[],
): readonly LayerColumns[] {
  const across = flipped ? "x" : "y";
  const [first] = parts;
  if (series[0][across] || !first.columns[across] || !first.spec.inherited.includes(across)) return parts;
  return parts.map((part) => ({ ...part, columns: { ...part.columns, [across]: undefined } }));
}

/** The room that dodged bars of this x column share. */
export function dodgedRoom(all: readonly Bars[], x: Column | undefined): number | undefined {
  const bars = all.find((each) => each.type === "dodge" && !each.flipped && each.series[0].x === x);
  return bars?.results.flat()[0]?.unmoved?.width?.[0];
}

interface Bar {
  row: number;
  x: number;
  value: number;
  place: number;
  end: number;
  base: number;
}

/**
 * A layer's groups with bars in place of rows. Bars of one group that stand on each other count as one, of their
 * total. With `joinsSeries`, named series count as one. `x` and `y` are the layer's columns, and `toScale` and `toValue` those of the axis of the bars' lengths.
 */
export function groupBars(
  bars: Bars,
  grouped: GroupedRows,
  { toScale, toValue }: { toScale: (value: number) => number; toValue: (units: number) => number },
  joinsSeries: boolean,
  x: Column | undefined,
  y: Column | undefined,
): GroupedRows {
  const turn = <Some extends { x: Float64Array; y: Float64Array }>(some: Some): Some =>
    bars.flipped ? swapAxes(some) : some;
  const piles = /^(stack|fill|dodge)$/.test(bars.type ?? "");
  // For each row, the last group that had it.
  const owners = new Uint32Array((x ?? y)?.values.length ?? 0);
  let owner = 0;
  const barsOfGroups = (groups: readonly Group[], panel: number): Bar[] => {
    const found: Bar[] = [];
    const stacks = [new Map<number, Bar>(), new Map<number, Bar>()];
    for (const group of groups) {
      owner++;
      for (const row of group.rows) owners[row] = owner;
      for (const result of bars.results[panel]) {
        if (!shows(bars, result, group.series?.columns ?? { x, y })) continue;
        const [own, moved, { isRow }] = [turn(result.unmoved ?? result), turn(result), result];
        result.rows.forEach((row, i) => {
          // An empty bin is no bar.
          if (owners[row] !== owner || (typeof isRow === "object" && !isRow[i])) return;
          const bar = {
            row,
            x: own.x[i],
            value: own.y[i],
            place: moved.x[i],
            end: moved.y[i],
            base: result.base?.[i] ?? NaN,
          };
          const stack = stacks[Number(toValue(bar.value) < 0)];
          const under = piles && stack.get(bar.place);
          if (!under) {
            stack.set(bar.place, bar);
            found.push(bar);
            return;
          }
          under.value = toScale(toValue(under.value) + toValue(bar.value));
          if (Math.abs(toValue(bar.end)) > Math.abs(toValue(under.end))) under.end = bar.end;
        });
      }
    }
    return found;
  };

  const panels = mapPanels(grouped.panels, (groups, panel) => {
    const joined = new Map<unknown, Group[]>();
    for (const group of groups) {
      const key = joinsSeries && group.series ? group.series.categories : group;
      joined.set(key, [...(joined.get(key) ?? []), group]);
    }
    return [...joined].flatMap(([key, some]): (Group & { places: Moved })[] => {
      const found = barsOfGroups(some, panel);
      const all = (name: keyof Bar): Float64Array => Float64Array.from(found, (bar) => bar[name]);
      const places = { x: all("place"), y: all("end"), base: all("base") };
      const { name, series } = typeof key === "string" ? { name: key, series: undefined } : some[0];
      return found.length
        ? [
            {
              name,
              series,
              ...turn({ x: all("x"), y: all("value") }),
              rows: Uint32Array.from(all("row")),
              places,
            },
          ]
        : [];
    });
  });
  // The bars have counted the rows that cannot be drawn.
  return { panels, missing: 0, outside: 0 };
}

/** Moves the groups of `groupBars` to the ends of their bars. */
const ontoBars: PositionFunction = (groups) => groups.map((group) => Object(group).places);

/** A layer's spec once its marks stand on bars. They take the bars' direction and place, but not their colours. */
export function specOnBars(spec: LayerSpec, { flipped }: Bars): LayerSpec {
  const { statOptions } = spec;
  return {
    ...spec,
    flipped,
    position: ontoBars,
    replace: {},
    colorsSeries: false,
    statOptions: "order" in statOptions ? { ...statOptions, order: statOptions.order ?? "x" } : statOptions,
  };
}
