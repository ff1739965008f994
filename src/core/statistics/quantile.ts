/** R's quantile of type 7, among `count` values of which `sortedAt(k)` is the kth lowest, from 0. */
export function quantileOf(share: number, count: number, sortedAt: (k: number) => number): number {
  if (!count) return NaN;
  const place = share * (count - 1);
  const below = Math.floor(place);
  const low = sortedAt(below);
  return place > below ? low + (place - below) * (sortedAt(below + 1) - low) : low;
}
