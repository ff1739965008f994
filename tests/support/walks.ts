/** Seeded random walks that stay above zero, each with its name in `g`. */
export function walks(count, length) {
  let state = 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }).flatMap((_, g) => {
    let y = 20 + 40 * next();
    return Array.from({ length }, (_, x) => ({ x, y: (y = Math.abs(y + next() - 0.5)), g: `g${g}` }));
  });
}
