import { riserOf } from "../../core/curveNames.js";
import { firstFrom, isStrictlyRising } from "../../core/order.js";
import { averageRepeats, interpolate, type Knots } from "../../core/resample.js";
import { plural } from "../../core/warnings.js";
import { curveOption, defineStat, type CurveName, type Points, type Space, type Stat } from "../extend.js";

/** The width of a step in a stack, as a share of the range of x: too thin to see at any size. */
const STEP = 1e-7;

interface Alignment {
  knots: Map<Points, Knots>;
  /** Every x at which any group needs a vertex, rising. */
  grid: Float64Array;
}

/** A stepped group with the corners of its steps, so that straight lines between its knots make those steps. */
function withCorners(knots: Knots, riser: number | undefined, step: number): Knots {
  if (riser === undefined) return knots;
  const stepped: Knots = { x: [], y: [], index: [] };
  const add = (x: number, from: number, index = -1): void => {
    stepped.x.push(x);
    stepped.y.push(knots.y[from]);
    stepped.index.push(index);
  };
  knots.x.forEach((x, i) => {
    add(x, i, knots.index[i]);
    const gap = knots.x[i + 1] - x;
    if (!(gap > 4 * step) || Number.isNaN(knots.y[i] + knots.y[i + 1])) return;
    if (riser > 0) add(x + riser * gap - step, i);
    if (riser < 1) add(x + riser * gap + (riser ? 0 : step), i + 1);
  });
  return stepped;
}

/** Each panel's alignment, made for its first group and used by the rest. */
const alignments = new WeakMap<readonly Points[], Alignment>();

/** The x at which a group passes from one side of zero to the other, and so from one stack to the other. */
function crossings({ x, y }: Knots, zero: number): number[] {
  return x.flatMap((at, i) => {
    const [from, to] = [y[i - 1] - zero, y[i] - zero];
    if (from * to < 0) return [x[i - 1] + ((at - x[i - 1]) * from) / (from - to)];
    return from === 0 && (y[i - 2] - zero) * to < 0 ? [x[i - 1]] : [];
  });
}

/** The x just inside each gap, where a group ends and starts again. */
function edgesOfGaps({ x, y }: Knots, step: number): number[] {
  return x.flatMap((_, i) =>
    Number.isNaN(y[i]) ? [x[i - 1] + step, x[i + 1] - step].filter(Number.isFinite) : [],
  );
}

function align(groups: readonly Points[], scale: Space, curve: CurveName): Alignment {
  const known = alignments.get(groups);
  if (known) return known;
  const rows = groups.map((group) => averageRepeats(group.x, group.y));
  const low = rows.reduce((least, { x }) => Math.min(least, x[0]), Infinity);
  const high = rows.reduce((most, { x }) => Math.max(most, x[x.length - 1]), -Infinity);
  const step = (high - low) * STEP;
  const all = rows.map((each) => withCorners(each, groups.length > 1 ? riserOf(curve) : undefined, step));
  // Where a group starts, ends or changes stack, those resting on it step up or down.
  const places = all.flatMap((each) => [
    ...each.x,
    each.x[0] - step,
    each.x[each.x.length - 1] + step,
    ...(all.length > 1 ? edgesOfGaps(each, step) : []),
    ...(all.length > 1 ? crossings(each, scale.toScale(0)).flatMap((at) => [at - step, at + step]) : []),
  ]);
  const alignment = {
    knots: new Map(groups.map((group, i) => [group, all[i]])),
    grid: Float64Array.from(new Set(places)).sort(),
  };
  alignments.set(groups, alignment);
  return alignment;
}

/** One of `groups` with its repeats averaged, and the stretch of their common x that it covers. */
function alignedAmong(
  points: Points,
  groups: readonly Points[],
  scale: Space,
  curve: CurveName,
): { knots: Knots; x: Float64Array } {
  const { grid, knots: all } = align(groups, scale, curve);
  const knots = all.get(points) ?? averageRepeats(points.x, points.y);
  return {
    knots,
    x: grid.subarray(firstFrom(grid, knots.x[0]), firstFrom(grid, knots.x[knots.x.length - 1]) + 1),
  };
}

/** One group in strictly rising x needs no aligning, which spares a long series several copies. */
function isReady({ x }: Points, groups: readonly Points[]): boolean {
  return groups.length === 1 && isStrictlyRising(x);
}

/** `companyOf` gives the groups whose x a group must share. */
function areaStat(companyOf: (points: Points, groups: readonly Points[]) => readonly Points[]): Stat {
  return defineStat({
    name: "align",
    options: { curve: curveOption },
    interpolates: ({ curve }) => curve,
    size(points, { curve }, { groups, y }) {
      const company = companyOf(points, groups);
      return (company.length === 1 ? points : alignedAmong(points, company, y, curve)).x.length;
    },
    compute(points, { curve }, { groups, y: scale, warn }) {
      const company = companyOf(points, groups);
      if (isReady(points, company)) return { x: points.x, y: points.y, isRow: true };
      const { knots, x } = alignedAmong(points, company, scale, curve);
      const message = (n: number): string =>
        `Averaged ${plural(n, "row")} with an earlier one at the same x. Map group or fill to stack them instead.`;
      const present = points.y.filter((value) => !Number.isNaN(value)).length;
      warn(
        "repeated-x",
        present - knots.index.filter((index) => index >= 0 && !Number.isNaN(points.y[index])).length,
        message,
      );

      const { y, before } = interpolate(knots, x);
      return {
        x,
        y,
        // A corner stands for no row, and is at most two knots past one.
        index: before.map(
          (knot) => [0, 1, 2].map((back) => knots.index[knot - back]).find((index) => index >= 0) ?? 0,
        ),
        isRow: before.map((knot, i) => Number(knots.x[knot] === x[i] && knots.index[knot] >= 0)),
      };
    },
  });
}

/** Gives all groups of a panel the same x, by linear interpolation, so that they can be stacked. */
export const alignStat: Stat = areaStat((_, groups) => groups);

/** Leaves each group its own x. Aligning costs groups times x, and only a stack needs it. */
export const unalignedStat: Stat = areaStat((points) => [points]);

/** A function of the user's may stack too. */
function isStack(position: unknown): boolean {
  const type = typeof position === "object" && position && "type" in position ? position.type : position;
  return type == null || type === "stack" || type === "fill" || typeof type === "function";
}

/** An area's props, with the stat that suits its position. */
export function withAreaStat(props: Record<string, unknown>): Record<string, unknown> {
  return isStack(props.position) ? props : { ...props, stat: props.stat ?? unalignedStat };
}
