import type { Keys } from "../columns/keys.js";
import type { Column } from "../read/column.js";
import { readTwoDigits } from "../read/names.js";

/** Pairs of categories of which some series has the first just before the second. `series` tells rows apart. */
export function successions({ values, levels }: Column, series: Keys | undefined): [string, string][] {
  const [seen, pairs, last] = [new Set<number>(), new Set<number>(), new Map<number, number>()];
  for (let i = 0; i < values.length; i++) {
    const id = series?.ids[i] ?? 0;
    const code = values[i];
    if (Number.isNaN(code) || seen.has(id * levels.length + code)) continue;
    seen.add(id * levels.length + code);
    const before = last.get(id);
    if (before !== undefined) pairs.add(before * levels.length + code);
    last.set(id, code);
  }
  return Array.from(pairs, (pair) => [
    levels[Math.floor(pair / levels.length)],
    levels[pair % levels.length],
  ]);
}

/** The order of `levels` that agrees with every pair and moves the fewest; `levels` itself if there is none. */
export function orderLevels(levels: readonly string[], ...lists: [string, string][][]): readonly string[] {
  const earlier = new Map(levels.map((level): [string, string[]] => [level, []]));
  for (const [before, after] of lists.flat()) if (earlier.has(before)) earlier.get(after)?.push(before);
  const [placed, waiting] = [new Set<string>(), new Set<string>()];
  // Depth first, with a stack of its own, as a chain can be as long as the data.
  const stack = [...levels].reverse();
  for (let level = stack.at(-1); level !== undefined; level = stack.at(-1)) {
    const open =
      placed.has(level) || waiting.has(level)
        ? []
        : (earlier.get(level) ?? []).filter((each) => !placed.has(each));
    if (open.some((each) => waiting.has(each))) return levels;
    if (open.length) {
      waiting.add(level);
      for (const each of open.reverse()) stack.push(each);
    } else {
      waiting.delete(level);
      placed.add(level);
      stack.pop();
    }
  }
  return [...placed];
}

/** Whether categories of two digits rise, with at most one wrap, as the months "11", "12", "01" of a winter do. */
export function riseInCycle(levels: readonly string[]): boolean {
  const numbers = levels.map(readTwoDigits).filter((number) => number >= 0);
  // Going on from the last to the first, such a sequence falls just once.
  return numbers.filter((number, i) => number > numbers[(i + 1) % numbers.length]).length <= 1;
}

/** The categories of two digits in rising order, and then any others. */
export function sortNumbers(levels: readonly string[]): string[] {
  const rank = (level: string): number => (readTwoDigits(level) >= 0 ? readTwoDigits(level) : 100);
  return [...levels].sort((a, b) => rank(a) - rank(b));
}
