import { PlotError, quote } from "../../core/error.js";
import { ascendingOrder, gather } from "../../core/order.js";
import { defineStat, numberOption, type Option, type Stat, type StatContext } from "../extend.js";
import { barWidths, edgesOfBins } from "./room.js";

/** A bar's thickness, as a share of the room that it has. */
export function widthOption(fallback: number): Option<number> {
  return (value, reject) =>
    numberOption(fallback, { min: 0, max: 1 })(value, () =>
      reject("a share of the room that a bar has, from 0 to 1"),
    );
}

export function checkLengths(layer: string, { y, groups, fields }: StatContext): void {
  if (y.type !== "discrete" && y.type !== "time") return;
  const things = y.type === "time" ? "times" : "categories";
  const first = groups[0]?.y[0];
  const cell =
    y.type === "time"
      ? Number.isFinite(first) && new Date(y.toValue(first))
      : (y.levels.find((level) => Number.isNaN(+level)) ?? y.levels[0]);
  const found = `${fields.y ? `${quote(fields.y)} is on an axis of` : "its axis shows"} ${things}${cell ? `, such as ${quote(cell)}` : ""}`;
  const message = `A bar's length must be a number, but ${found}. Map a field of numbers, set orientation, or map only one of x and y to count the rows. For a span of time, use <Rect>.`;
  throw new PlotError("invalid-data", layer, message);
}

const options = { width: widthOption(0.9) };

/** A bar for each row. */
export const barStat: Stat<{ width: number }> = /* @__PURE__ */ defineStat({
  name: "bar",
  options,
  takesNames: true,
  compute({ x, y }, { width }, context) {
    checkLengths("Bar", context);
    return { x, y, ...barWidths(x, width, context), isRow: true, variables: edgesOfBins(x, context) };
  },
});

/** A bar for each x, as long as the number of its rows. */
export const countStat: Stat<{ width: number }> = /* @__PURE__ */ defineStat({
  name: "count",
  options,
  takesNames: true,
  requires: ["x"],
  variables: ["count"],
  valueName: "count",
  compute({ x }, { width }, context) {
    checkLengths("Bar", context);
    const index: number[] = [];
    const count: number[] = [];
    for (const i of ascendingOrder(x)) {
      if (x[i] === x[index[index.length - 1]]) count[count.length - 1]++;
      else {
        index.push(i);
        count.push(1);
      }
    }
    const places = gather(x, index);
    return {
      x: places,
      y: count.map(context.y.toScale),
      ...barWidths(places, width, context),
      index,
      isRow: true,
      variables: { count },
    };
  },
});
