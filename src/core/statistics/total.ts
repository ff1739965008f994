import { meanOf, roundingOf } from "./moments.js";

/**
 * A sum of amounts. It keeps what each addition rounds away, after Neumaier. And amounts that cancel give 0: a decimal
 * such as 19.99 is held only to 16 digits, so 19.99 + 5.01 − 25 would otherwise leave 2e-15.
 */
export class Total {
  private sum = 0;
  private lost = 0;
  /** The sizes of the amounts that may be inexact. Whole numbers are exact. */
  private inexact = 0;

  add(amount: number): this {
    const next = this.sum + amount;
    this.lost += roundingOf(this.sum, amount, next);
    this.sum = next;
    if (!Number.isInteger(amount)) this.inexact += Math.abs(amount);
    return this;
  }

  get value(): number {
    return settled(this.sum, this.lost, this.inexact);
  }

  /** Writes its three numbers into a list from `at` on, for `plusSaved`. */
  save(list: Float64Array, at: number): void {
    list[at] = this.sum;
    list[at + 1] = this.lost;
    list[at + 2] = this.inexact;
  }

  /** The value that it would have with a saved total added. */
  plusSaved(list: Float64Array, at: number): number {
    const sum = this.sum + list[at];
    return settled(
      sum,
      this.lost + list[at + 1] + roundingOf(this.sum, list[at], sum),
      this.inexact + list[at + 2],
    );
  }
}

function settled(sum: number, lost: number, inexact: number): number {
  if (!Number.isFinite(sum)) return sum;
  return Math.abs(sum + lost) <= Number.EPSILON * inexact ? 0 : sum + lost;
}

export function totalOf(amounts: ArrayLike<number>): number {
  const total = new Total();
  for (let i = 0; i < amounts.length; i++) total.add(amounts[i]);
  return total.value;
}

/** The mean of some amounts, which is 0 if they cancel. */
export function averageOf(amounts: ArrayLike<number>): number {
  return totalOf(amounts) === 0 ? 0 : meanOf(amounts);
}

/** For each amount, the total of those up to it. A missing one adds nothing, and there is no total before the first. */
export function runningTotals(amounts: Float64Array): Float64Array {
  let total: Total | undefined;
  return amounts.map((amount) => {
    if (!Number.isNaN(amount)) total = (total ?? new Total()).add(amount);
    return total?.value ?? NaN;
  });
}
