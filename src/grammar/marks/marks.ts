/*
 * The table of marks. Labels, cards, clicks, the keyboard, the description and layers that pick among marks all read
 * it, and only choose and format. The number that it gives for a mark is the one that is drawn at the mark's end.
 */
import { countingUp, gather } from "../../core/order.js";
import {
  axesOf,
  axisOf,
  STYLE_AESTHETICS,
  type Aesthetic,
  type Axis,
  type PositionAesthetic,
  type Value,
} from "../aesthetics.js";
import type { Origin, Periods } from "../columns/origin.js";
import type { Group } from "../groups/groupRows.js";
import { spanAt } from "../positions/visible.js";
import { valueOf, type Column } from "../read/column.js";
import { cellsAt } from "../stats/afterStat.js";
import { isMarkAt, pickPoints, rowsAt, type Coordinates, type GroupResult } from "../stats/groupResult.js";
import type { Extent } from "../units/extent.js";
import type { PeriodAround } from "../units/periods.js";
import { valueAt, type Transform } from "../units/transform.js";
import { mergePiles, type Merged } from "./merge.js";

export type LayerColumnSet = Partial<Record<Aesthetic, Column>>;

/** What the marks of one panel share. */
export interface MarkContext {
  flipped: boolean;
  merges: boolean;
  transforms: Record<Axis, Transform>;
  origin: Origin | undefined;
  /** The period that a place stands for, if the rows have one in each day, month or year. */
  periodAround: () => PeriodAround | undefined;
  /** The totals of a group's points, if its position has made no stacks but they can have shares all the same. */
  totalsOf: (result: GroupResult) => ArrayLike<number> | undefined;
}

/** What callbacks are told of a mark that covers its bin. */
export function startOfBin(periods: Periods, { type, toValue }: Transform, place: number): Value {
  const [start] = periods.around(toValue(place));
  return type === "time" ? new Date(start) : start;
}

/** A group's rows as points, for a stat that only passes near them. */
function rowsAsPoints(source: Group): GroupResult {
  const { x, y, xEnd, yEnd, rows } = source;
  return { source, x, y, xEnd, yEnd, rows, isMark: true, isComputed: false };
}

/** The marks of one group in one panel. It borrows the group's columns, and computes others only when first asked. */
export class Marks {
  readonly series: Group;
  readonly along: Axis;
  readonly across: Axis;
  private found: { points: GroupResult; drawnAs?: ArrayLike<number>; rowAt?: Merged["rowAt"] } | undefined;

  /** `result` is all that is drawn of the group, and `columns` are those that it was read from. */
  constructor(
    readonly result: GroupResult,
    readonly columns: LayerColumnSet,
    readonly context: MarkContext,
  ) {
    this.series = result.source;
    [this.along, this.across] = axesOf(context);
  }

  /** A point for each mark, where the position put it: its end, base and width. NaN marks a gap in a line. */
  get points(): GroupResult {
    return this.find().points;
  }

  /** The marks' own places and values in scale units, from before the position. */
  get own(): Coordinates {
    return this.points.unmoved ?? this.points;
  }

  /** The marks that a stat has picked these from; else these. */
  get candidates(): Marks {
    return this.result.picked ? new Marks(rowsAsPoints(this.series), this.columns, this.context) : this;
  }

  /** The data value of a mark's place, of its value, or of an end of either. */
  value(position: PositionAesthetic, i: number): Value | undefined {
    return this.valueAmong(this.points, position, i);
  }

  /** The same for any of the group's points, be they marks or not. */
  valueAmong(points: GroupResult, position: PositionAesthetic, i: number): Value | undefined {
    const units = (points.unmoved ?? points)[position]?.[i] ?? NaN;
    if (Number.isNaN(units)) return undefined;
    const transform = this.context.transforms[axisOf(position)];
    const periods = this.context.origin?.periods[position];
    if (periods?.spans) return startOfBin(periods, transform, units);
    const column = this.columns[position];
    const row = points.rows[i];
    // The way through scale units and back can change a cell's last digits.
    const isCell = column && column.kind !== "category" && transform.toScale(column.values[row]) === units;
    return isCell ? valueOf(column, row) : valueAt(transform, units);
  }

  /** The two edges of a mark that is a bin. */
  edges(i: number): Value[] | undefined {
    const { binStart, binEnd } = this.points.variables ?? {};
    const isTime = this.context.transforms[this.along].type === "time";
    return binStart && binEnd && [binStart[i], binEnd[i]].map((edge) => (isTime ? new Date(edge) : edge));
  }

  /** The stretch of the axis that a mark stands for, in scale units, if it is a bin or a period. */
  span(i: number): Extent | undefined {
    return spanAt(
      this.points,
      this.along,
      i,
      this.context.transforms[this.along],
      this.context.periodAround(),
    );
  }

  /** The sum of the values of a mark's sign in its stack. */
  total(i: number): number | undefined {
    return this.points.total?.[i] ?? this.context.totalsOf(this.result)?.[this.drawnAs(i)];
  }

  /** A mark's part of its stack, with the sign of its value. */
  share(i: number): number | undefined {
    const total = this.total(i);
    return total && Number(this.value(this.across, i)) / Math.abs(total);
  }

  /** The indices in the layer's data of the rows behind a mark. */
  rows(i: number): ArrayLike<number> {
    const rows = rowsAt(this.points, i);
    return this.context.origin?.rows(rows, this.series.series) ?? rows;
  }

  /** In a bar of several rows, the row of the columns that is drawn nearest to a place along its length. */
  rowAt(i: number, place: number): number | undefined {
    return this.find().rowAt?.(i, place);
  }

  /** The index in the layer's data that a row of the columns goes back to; -1 if there is none. */
  dataRow(row: number): number {
    return this.context.origin?.firstRow(row, this.series.series) ?? row;
  }

  /** The point of `result` that a mark has its look from. */
  drawnAs(i: number): number {
    const { result } = this;
    if (!result.isMark) return Math.max(0, result.rows.lastIndexOf(this.series.rows[i]));
    return this.find().drawnAs?.[i] ?? i;
  }

  private find(): NonNullable<Marks["found"]> {
    return (this.found ??= this.result.isMark ? this.choose() : { points: rowsAsPoints(this.series) });
  }

  private choose(): NonNullable<Marks["found"]> {
    const { result } = this;
    const { flipped, merges, transforms } = this.context;
    const marked =
      result.isMark === true ? undefined : countingUp(result.x.length).filter((i) => isMarkAt(result, i));
    const kept = marked && marked.length < result.x.length ? marked : undefined;
    const pieces = kept ? pickPoints(result, kept) : result;
    if (!merges) return { points: pieces, drawnAs: kept };

    const looks = [...STYLE_AESTHETICS, "label" as const].flatMap((aesthetic) => {
      const column = this.columns[aesthetic];
      return column ? cellsAt(column, result) : [];
    });
    const areAlike = (a: number, b: number): boolean =>
      looks.every((cellAt) => Object.is(cellAt(kept?.[a] ?? a), cellAt(kept?.[b] ?? b)));
    const merged = mergePiles(pieces, flipped, transforms[this.across], areAlike);
    if (!merged) return { points: pieces, drawnAs: kept };
    return {
      points: merged.points,
      rowAt: merged.rowAt,
      drawnAs: kept ? gather(kept, merged.firsts) : merged.firsts,
    };
  }
}
