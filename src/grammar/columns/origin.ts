import type { PlotWarning } from "../../core/warnings.js";
import type { Aesthetic, MarkStyle, Value } from "../aesthetics.js";
import type { Placed, PositionGroup } from "../definitions/position.js";
import type { Points } from "../definitions/stat.js";
import type { Column } from "../read/column.js";
import type { SeriesSpec } from "../spec/layerSpec.js";
import type { Extent } from "../units/extent.js";
import type { PeriodAround } from "../units/periods.js";
import type { Transform } from "../units/transform.js";

/** The periods or bins that the places along an axis stand for. */
export interface Periods {
  /** The start and the end of the one that holds a number or a time. */
  around: (value: number) => Extent;
  /** Its name. `write` writes a value as the axis does. */
  name: (value: number, write: (value: Value) => string) => string;
  /** Whether marks cover their bins and stand at the middle. Callbacks are still told of the start. */
  spans: boolean;
  /** Set if they are periods of time. See `Calendar`, which the grammar cannot name. */
  calendar?: object | undefined;
}

/** How a layer's columns relate to the user's rows, if they have been summed, filtered or otherwise remade. */
export interface Origin<Source = unknown> {
  /** The layer as it was read. */
  source: Source;
  /** The user's rows behind some rows of the columns. An empty period has none. */
  rows(indices: ArrayLike<number>, series: SeriesSpec | undefined): ArrayLike<number>;
  /** The first of those behind one row; -1 if it has none. */
  firstRow(index: number, series: SeriesSpec | undefined): number;
  /** How many of the user's rows to count as missing, when this many rows of the columns cannot be drawn. */
  missing(undrawn: number): number;
  /** A computed name, and then what that quantity was called at each earlier step. */
  names(name: string): readonly string[];
  periods: Partial<Record<Aesthetic, Periods>>;
  /** The columns that divide the rows into series, which may be more than the layer itself is grouped by. */
  categories: readonly Column[];
  /** Set if some periods are cut short. It tells whether a row of the columns is in one. */
  isPartial?: ((row: number) => boolean) | undefined;
  /** Set if some rows of the columns are earlier ones, moved forward. */
  comparison?: EarlierRows | undefined;
  /** Set if marks look otherwise for either reason. It changes the style of one of a group's points. */
  restyle?: ((style: MarkStyle, rows: Uint32Array, i: number) => void) | undefined;
  /** A warning about the layer's company. It is given all the plot's layers. */
  advise?(others: readonly Source[]): Omit<PlotWarning, "layer"> | undefined;
}

/** What the grammar needs of a comparison. `Comparison` has what the layout needs too. */
export interface EarlierRows {
  /** Positions the present groups and the earlier ones apart. `place` applies the layer's position to some groups. */
  arrange(
    groups: readonly (PositionGroup & Points)[],
    place: (groups: readonly PositionGroup[]) => readonly Placed[] | undefined,
  ): readonly Placed[] | undefined;
}

/** The bin around each place of a scale, in that scale's units. */
export function periodsOnScale(
  periods: Periods | undefined,
  { toScale, toValue }: Transform,
): PeriodAround | undefined {
  return (
    periods &&
    ((place) => {
      const [start, end] = periods.around(toValue(place));
      return [toScale(start), toScale(end)];
    })
  );
}
