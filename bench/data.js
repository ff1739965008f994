/** @typedef {{ x: number | string, y: number, g?: string }} Row */

/** @type {(seed: number) => () => number} Park and Miller's generator, in (0, 1). */
export const random = (seed) => {
  let state = 1 + ((seed * 7919) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
};

/** @type {(length: number, seed: number) => Row[]} */
export function walk(length, seed) {
  const next = random(seed);
  let y = 0;
  return Array.from({ length }, (_, x) => ({ x, y: (y += next() - 0.5) }));
}

/** @type {(length: number, seed: number) => Row[]} A row a minute, as `JSON.parse` gives them. */
export function isoWalk(length, seed) {
  return JSON.parse(
    JSON.stringify(walk(length, seed).map(({ x, y }) => ({ x: new Date(1.6e12 + x * 60_000), y }))),
  );
}

/** @type {(length: number, seed: number) => Row[]} */
export function shuffledWalk(length, seed) {
  const rows = walk(length, seed);
  const next = random(seed + 1);
  for (let i = length - 1; i > 0; i--) {
    const other = Math.floor(next() * (i + 1));
    [rows[i], rows[other]] = [rows[other], rows[i]];
  }
  // Rows that arrive unsorted lie in memory in the order they came.
  return rows.map(({ x, y }) => ({ x, y }));
}

export const FIELDS = ["y", "a", "b", "c", "d"];

/** @type {(length: number, seed: number) => Row[]} A walk in each of `FIELDS`. */
export function wideWalk(length, seed) {
  const next = random(seed);
  let [y, a, b, c, d] = [0, 0, 0, 0, 0];
  const step = () => next() - 0.5;
  return Array.from({ length }, (_, x) => ({
    x,
    y: (y += step()),
    a: (a += step()),
    b: (b += step()),
    c: (c += step()),
    d: (d += step()),
  }));
}

/** @type {(rows: Row[]) => Row[]} The lowest and the highest row, which peers must be told. */
export function extremes(rows) {
  let [low, high] = [rows[0], rows[0]];
  for (const row of rows) {
    if (row.y < low.y) low = row;
    if (row.y > high.y) high = row;
  }
  return [low, high];
}

const REGIONS = ["North", "South", "East", "West", "Coast", "Hills", "Islands", "Plains"];

/** @type {(length: number, seed: number) => { placed: Date, amount: number, region: string }[]} Five years, in no order. */
export function orders(length, seed) {
  const next = random(seed);
  return Array.from({ length }, () => ({
    placed: new Date(Date.UTC(2020, 0, 2) + Math.floor(next() * 1820 * 86_400_000)),
    amount: Math.ceil(next() * 10_000) / 100,
    region: REGIONS[Math.floor(next() ** 2 * REGIONS.length)],
  }));
}

/** Orders, each by one of a fifth as many users. Their ids are parsed from JSON, as a response's would be. */
export function visits(length, seed) {
  const next = random(seed + 1);
  const ids = Array.from({ length }, () => `user-${Math.floor((next() * length) / 5)}`);
  const users = JSON.parse(JSON.stringify(ids));
  return orders(length, seed).map(({ placed }, i) => ({ placed, user: users[i] }));
}
