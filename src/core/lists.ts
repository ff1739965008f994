/** The items of each distinct list. Panels that show the same rows hold the same list. */
export function distinctItems<Item>(lists: readonly (readonly Item[])[]): readonly Item[] {
  return lists.length === 1 ? lists[0] : [...new Set(lists)].flat();
}

/** Maps each panel's list, once for each distinct list. */
export function mapPanels<From, To>(panels: readonly From[], map: (items: From, panel: number) => To): To[] {
  if (panels.length === 1) return [map(panels[0], 0)];
  const done = new Map<From, To>();
  return panels.map((items, panel) => {
    const mapped = done.get(items) ?? map(items, panel);
    done.set(items, mapped);
    return mapped;
  });
}

/** The items with each key, in their order. `Map.groupBy` does this from Node 21 on. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** As `items.flatMap(listOf)`, which is slow enough to show in the time of a small chart. */
export function flatMap<Item, Part>(items: readonly Item[], listOf: (item: Item) => readonly Part[]): Part[] {
  const parts: Part[] = [];
  for (const item of items) for (const part of listOf(item)) parts.push(part);
  return parts;
}
