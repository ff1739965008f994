// A stat that picks rows, as Pointless's does, picks among the bars that the plot draws of those rows.
import type { Moved } from "../positions/adjustment.js";
import type { PositionFunction, PositionSpec } from "../positions/position.js";
import type { Group, GroupedRows } from "../groups/groupRows.js";
import type { Column } from "../read/column.js";
import type { LayerColumns } from "../read/layerColumns.js";
import { mapPanels, swapAxes, type GroupResult, type LayerResults } from "./groupResult.js";
import type { LayerSpec } from "../spec/layerSpec.js";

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

export function typeOf(position: PositionSpec): string | undefined {
  return typeof position === "object" ? position.type : undefined;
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
  if (!spec.stat.picks) return undefined;
  return all.findLast(
    (bars) =>
      (!spec.hasOwnPosition || (bars.type && typeOf(spec.position) === bars.type)) &&
      parts.every(({ columns }) => bars.series.some(({ x, y }) => x === columns.x && y === columns.y)),
  );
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
 * total. `x` and `y` are the layer's columns, and `toScale` and `toValue` those of the axis of the bars' lengths.
 */
export function groupBars(
  bars: Bars,
  grouped: GroupedRows,
  { toScale, toValue }: { toScale: (value: number) => number; toValue: (units: number) => number },
  x: Column | undefined,
  y: Column | undefined,
): GroupedRows {
  const turn = <Some extends { x: Float64Array; y: Float64Array }>(some: Some): Some =>
    bars.flipped ? swapAxes(some) : some;
  const piles = /^(stack|fill|dodge)$/.test(bars.type ?? "");
  // For each row, the last group that had it.
  const owners = new Uint32Array((x ?? y)?.values.length ?? 0);
  let owner = 0;
  const panels = mapPanels(grouped.panels, (groups, panel) =>
    groups.flatMap((group): (Group & { places: Moved })[] => {
      owner++;
      for (const row of group.rows) owners[row] = owner;
      const found: Bar[] = [];
      const stacks = [new Map<number, Bar>(), new Map<number, Bar>()];
      for (const result of bars.results[panel]) {
        if (!shows(bars, result, group.series?.columns ?? { x, y })) continue;
        const [own, moved] = [turn(result.unmoved ?? result), turn(result)];
        result.rows.forEach((row, i) => {
          if (owners[row] !== owner) return;
          const [value, place, end, base] = [own.y[i], moved.x[i], moved.y[i], result.base?.[i] ?? NaN];
          const stack = stacks[Number(toValue(value) < 0)];
          const under = piles && stack.get(place);
          if (!under)
            return void stack.set(
              place,
              (found[found.length] = { row, x: own.x[i], value, place, end, base }),
            );
          under.value = toScale(toValue(under.value) + toValue(value));
          if (Math.abs(toValue(end)) > Math.abs(toValue(under.end))) under.end = end;
        });
      }
      const all = (name: keyof Bar): Float64Array => Float64Array.from(found, (bar) => bar[name]);
      const places = { x: all("place"), y: all("end"), base: all("base") };
      const rows = Uint32Array.from(all("row"));
      return rows.length ? [{ ...group, ...turn({ x: all("x"), y: all("value") }), rows, places }] : [];
    }),
  );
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
