// The points that a scale has no place for, or that are out of view. All of them have x along the layer.
import type { Axis } from "../aesthetics.js";
import { filterPoints, isMarkAt, type GroupResult } from "../stats/groupResult.js";
import { reaches, type Extent } from "../units/extent.js";
import type { PeriodAround } from "../units/periods.js";
import type { Transform } from "../units/transform.js";
import { sidesAt } from "./extents.js";

/** Takes out points without a finite place. Values that came straight from the rows were checked and counted already. */
export function keepFinite(result: GroupResult, hasGaps: boolean): GroupResult {
  const { source } = result;
  const ofRows = [source.x, source.y, source.xEnd, source.yEnd];
  const isSuspect = (values: Float64Array | undefined): values is Float64Array =>
    !!values && !ofRows.includes(values) && !values.every(Number.isFinite);
  const columns = [result.x, result.y, result.xEnd, result.yEnd].filter(isSuspect);
  if (!columns.length) return result;
  const isGap = (i: number): boolean =>
    result.rows === source.rows
      ? Number.isNaN(source.x[i] + source.y[i])
      : hasGaps && Number.isNaN((result.unmoved ?? result).y[i]);
  return filterPoints(result, (i) => isGap(i) || columns.every((values) => Number.isFinite(values[i])));
}

/** Takes out computed marks whose value is beyond `limits`. Rows beyond them never reached the stat. */
export function keepWithin(result: GroupResult, limits: Extent): GroupResult {
  if (!result.isComputed || (limits[0] === -Infinity && limits[1] === Infinity)) return result;
  return filterPoints(result, (i) => !isMarkAt(result, i) || reaches(result.y[i], result.y[i], limits));
}

/** The stretch that a mark stands for, if it is a bin, or as wide as the period of its date. It does not hold its end. */
export function spanAt(
  result: GroupResult,
  along: Axis,
  i: number,
  { toScale }: Transform,
  periodAround: PeriodAround | undefined,
): Extent | undefined {
  const { binStart, binEnd } = result.variables ?? {};
  if (binStart && binEnd) return [toScale(Number(binStart[i])), toScale(Number(binEnd[i]))];
  const own = result.unmoved ?? result;
  const period = periodAround?.(own[along][i]);
  // A weekly bar has a date, but stands for more than that day. Months differ in length by up to a tenth.
  return period && !((own.width?.[i] ?? 0) > 1.15 * (period[1] - period[0])) ? period : undefined;
}

/**
 * Keeps the points with widths that reach into a range, and stand for some of it. One that is only in the padding
 * beside the range would be cut off at the top, as the other axis does not cover it.
 */
export function keepInView(
  result: GroupResult,
  [low, high]: Extent,
  transform: Transform,
  periodAround: PeriodAround | undefined,
): GroupResult {
  const own = { ...result, ...result.unmoved };
  return filterPoints(result, (i) => {
    const [from, to] = sidesAt(own, "x", i);
    if (to < low || from > high) return false;
    const span = spanAt(result, "x", i, transform, periodAround);
    return !span || (span[1] > low && span[0] <= high);
  });
}
