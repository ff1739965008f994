import { PlotError } from "../../core/error.js";
import { ascendingOrder, leastGap } from "../../core/order.js";
import {
  defineStat,
  numberOption,
  type Option,
  type Points,
  type Stat,
  type StatContext,
} from "../extend.js";

/** A bar's thickness, as a share of the room that it has. */
export function widthOption(fallback: number): Option<number> {
  return (value, reject) =>
    numberOption(fallback, { min: 0, max: 1 })(value, () =>
      reject("a share of the room that a bar has, from 0 to 1"),
    );
}

const gaps = new WeakMap<readonly Points[], number>();

/** The least gap between bars, over all the panels of a scale. */
function roomOf({ x, groupsOnScale: groups }: StatContext): number {
  if (x.type === "discrete") return 1;
  if (!gaps.has(groups)) gaps.set(groups, leastGap(groups.map((group) => group.x)));
  return gaps.get(groups) ?? 1;
}

export function checkLengths(layer: string, { y }: StatContext): void {
  if (y.type !== "discrete" && y.type !== "time") return;
  const things = y.type === "time" ? "times" : "categories";
  const message = `A bar's length must be a number, but its axis shows ${things}. Map a field of numbers, set orientation, or map only one of x and y to count the rows. For a span of time, use <Rect>.`;
  throw new PlotError("invalid-data", layer, message);
}

const options = { width: widthOption(0.9) };

/** A bar for each row. */
export const barStat: Stat<{ width: number }> = /* @__PURE__ */ defineStat({
  name: "bar",
  options,
  compute({ x, y }, { width }, context) {
    checkLengths("Bar", context);
    return { x, y, width: new Float64Array(x.length).fill(width * roomOf(context)), isRow: true };
  },
});

/** A bar for each x, as long as the number of its rows. */
export const countStat: Stat<{ width: number }> = /* @__PURE__ */ defineStat({
  name: "count",
  options,
  requires: ["x"],
  variables: ["count"],
  valueName: "count",
  compute({ x }, { width }, context) {
    checkLengths("Bar", context);
    const [index, count]: number[][] = [[], []];
    for (const i of ascendingOrder(x)) {
      if (x[i] === x[index[index.length - 1]]) count[count.length - 1]++;
      else {
        index.push(i);
        count.push(1);
      }
    }
    return {
      x: index.map((i) => x[i]),
      y: count.map(context.y.toScale),
      width: index.map(() => width * roomOf(context)),
      index,
      isRow: true,
      variables: { count },
    };
  },
});
