/**
 * As `Array.prototype.flatMap`, for lists of lists. The built-in one costs several times as much for each item, and
 * a small chart is mostly short lists.
 */
export function flatMap<From, To>(
  items: readonly From[],
  map: (item: From, index: number) => readonly To[],
): To[] {
  const all: To[] = [];
  for (let i = 0; i < items.length; i++) {
    const some = map(items[i], i);
    for (let k = 0; k < some.length; k++) all.push(some[k]);
  }
  return all;
}

/** The items of each distinct list. Panels that show the same rows hold the same list. */
export function distinctItems<Item>(lists: readonly (readonly Item[])[]): readonly Item[] {
  return lists.length === 1 ? lists[0] : flatMap([...new Set(lists)], (list) => list);
}
