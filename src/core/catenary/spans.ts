import { isFiniteNumber, type Option } from "../options.js";
import { plural, type Warn } from "../warnings.js";
import { chainOfLength, chainOfSag, type Chain } from "./solver.js";

/** One value for every span, or a list recycled over the spans in x order. `null` means not given. */
export type SpanValues = number | null | readonly (number | null)[];

export type SpanList = readonly (number | null)[];

export const spanOption: Option<SpanList> = (value, reject) => {
  const list: unknown[] = Array.isArray(value) ? value : value === undefined ? [] : [value];
  return Array.from(list, (item) =>
    item == null
      ? null
      : isFiniteNumber(item) && item >= 0
        ? item
        : reject("a finite number of 0 or more, or an array of such numbers and nulls"),
  );
};

/** What tells a chain from an arch: its props' names, and the direction of its bulge along y. */
export interface SpanKind<Name extends string = string> {
  layer: string;
  length: Name;
  sag: Name;
  direction: 1 | -1;
}

export const CHAIN: SpanKind<"chainLength" | "sag"> = {
  layer: "Catenary",
  length: "chainLength",
  sag: "sag",
  direction: -1,
};

export const ARCH: SpanKind<"archLength" | "archHeight"> = {
  layer: "Arch",
  length: "archLength",
  sag: "archHeight",
  direction: 1,
};

/** The indices of the posts: sorted by x, with repeated points merged. */
export function sortPosts(x: ArrayLike<number>, y: ArrayLike<number>, warn: Warn): number[] {
  const sorted = Array.from(x, (_, i) => i).sort((a, b) => x[a] - x[b]);
  const seenAtX = new Set<number>();
  const posts = sorted.filter((i, place) => {
    if (x[i] !== x[sorted[place - 1]]) seenAtX.clear();
    return !seenAtX.has(y[i]) && seenAtX.add(y[i]);
  });
  warn("repeated-points", x.length - posts.length, (total) => `Merged ${plural(total, "repeated point")}.`);
  return posts;
}

/**
 * Solves each span between successive posts; `null` stands for a straight one. Every chain is solved hanging,
 * so where `direction` is 1 the caller must mirror it.
 */
export function solveSpans<Name extends string>(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  kind: SpanKind<Name>,
  options: Record<Name, SpanList>,
  direction: number,
  warn: Warn,
): (Chain | null)[] {
  const count = Math.max(0, x.length - 1);
  for (const name of count ? [kind.length, kind.sag] : []) {
    const given = options[name].length;
    warn(
      name === kind.sag ? "surplus-sags" : "surplus-lengths",
      Math.max(0, given - count),
      () => `${name} has ${given} values for ${plural(count, "span")}; the surplus is ignored.`,
    );
  }
  return Array.from({ length: count }, (_, i) => {
    const [length, sag] = [options[kind.length], options[kind.sag]].map(
      (list) => list[i % list.length] ?? null,
    );
    const width = Math.abs(x[i + 1] - x[i]);
    const rise = -direction * (y[i + 1] - y[i]);
    const distance = Math.hypot(width, rise);
    if (sag !== null) {
      if (length !== null) {
        warn("sag-wins", 1, (n) => `${kind.sag} wins over ${kind.length} in ${plural(n, "span")} with both.`);
      }
      return sag && width ? chainOfSag(width, rise, sag) : null;
    }
    const wanted = length ?? 2 * distance;
    // A length worked out from the ends differs from `distance` by rounding alone, and is meant as taut.
    const rounding = 2 * Number.EPSILON * distance;
    if (wanted < distance - rounding) {
      const message = (n: number): string =>
        `${kind.length} is too short in ${plural(n, "span")}, drawn straight. It must be at least ${distance}.`;
      warn("too-short", 1, message, distance);
    }
    return width && wanted > distance + rounding ? chainOfLength(width, rise, wanted) : null;
  });
}
