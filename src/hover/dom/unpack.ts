import type { Packed, Table, Template, Tree } from "../payload.js";

function treesOf([count, template, holes, columns]: Table): Tree[] {
  const values = columns.map(() => 0);
  return Array.from({ length: count }, (_, i) => {
    const leaves = columns.map(([base, steps, words], own) => {
      values[own] = values[base < 0 ? own : base] + (steps[i] ?? steps.at(-1));
      return words ? words[values[own]] : values[own] / 100;
    });
    let hole = 0;
    const fill = (part: Template): Tree =>
      part === null ? leaves[holes[hole++]] : typeof part === "object" ? part.map(fill) : part;
    return fill(template);
  });
}

export function unpack<Item extends Tree>([tables, order]: Packed<Item>): Item[] {
  const trees = tables.map(treesOf);
  // They are the trees that were packed.
  return (order.length ? order.map((table) => trees[table].shift()) : trees.flat()) as Item[];
}
