import type { EarlierRows } from "../../grammar/columns/origin.js";
import type { Layer, Mark } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import type { Legend } from "../legends/legend.js";

/** What a layer inside `<Compare>` has to say of its marks. */
export interface Comparison extends EarlierRows {
  /** What the earlier marks are called. */
  name: string;
  /** The true date of an earlier mark; `undefined` for a present one. */
  earlierDate(model: Model, mark: Mark): string | undefined;
  /** By how much a present mark differs from the earlier one at its place, if there is one. */
  change(model: Model, mark: Mark): string | undefined;
  /** The lines that a mark's card has beside its own: the other value at its place, and the change. */
  entries(model: Model, mark: Mark): [name: string, text: string][];
  /** The legend that explains the look of the earlier marks of some layers. */
  legend(model: Model, layers: readonly Layer[]): Legend;
}

export function comparisonOf({ parts }: Layer): Comparison | undefined {
  // Only the wrapper sets it.
  return parts[0].origin?.comparison as Comparison | undefined;
}
