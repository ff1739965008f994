import { invalidProp } from "../../core/error.js";
import { isFiniteNumber } from "../../core/options.js";
import { isArrayLike } from "../../core/unknown.js";

/** The numbers of `data`, with NaN for each that is missing. */
export function readValues(data: unknown): number[] {
  const expected = "an array of numbers, with null for a missing one";
  if (data == null) return [];
  if (!isArrayLike(data)) throw invalidProp("Sparkline", "data", data, expected);
  const values: number[] = [];
  for (let i = 0; i < data.length; i++) {
    const cell = typeof data[i] === "bigint" ? Number(data[i]) : data[i];
    if (cell != null && typeof cell !== "number")
      throw invalidProp("Sparkline", `data[${i}]`, cell, "a number or null; convert text with Number");
    values.push(isFiniteNumber(cell) ? cell : NaN);
  }
  return values;
}

/** The indices of the values between each two gaps. */
export function runsOf(values: readonly number[]): number[][] {
  const runs: number[][] = [];
  values.forEach((value, i) => {
    if (Number.isNaN(value)) return;
    if (i > 0 && !Number.isNaN(values[i - 1])) runs[runs.length - 1].push(i);
    else runs.push([i]);
  });
  return runs;
}

/** The values at the bottom and at the top. An end that `domain` leaves open is that of the data. */
export function readDomain(domain: unknown, low: number, high: number): [number, number] {
  if (domain == null) return [low, high];
  const [from, to]: unknown[] = Array.isArray(domain) && domain.length === 2 ? domain : [NaN];
  const isEnd = (end: unknown): end is number | null | undefined => end == null || isFiniteNumber(end);
  if (!isEnd(from) || !isEnd(to) || (from ?? -Infinity) > (to ?? Infinity))
    throw invalidProp(
      "Sparkline",
      "domain",
      domain,
      "[min, max] with the lower first, or null to follow the data",
    );
  return [from ?? Math.min(low, to ?? low), to ?? Math.max(high, from ?? high)];
}
