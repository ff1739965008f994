// Packs many similar trees by columns. Nothing here knows what they draw, so a card may change without it.
import type { Column, Leaf, Packed, Table, Template, Tree } from "../payload.js";

/** How many values to look at, and how many other columns to try at each end, to choose a column's base. */
const SAMPLE = 48;
const MOST_BASES = 12;

/** Adds a tree's leaves to `leaves`, and to `shape` the length of each list and 0 for each leaf. */
function flatten(tree: Tree, leaves: Leaf[], shape: number[]): void {
  if (typeof tree === "object") {
    shape.push(tree.length + 1);
    for (let i = 0; i < tree.length; i++) flatten(tree[i], leaves, shape);
  } else {
    shape.push(0);
    leaves.push(tree);
  }
}

function isInHundredths(leaf: Leaf): leaf is number {
  return typeof leaf === "number" && Math.abs(leaf) < 1e13 && Math.round(leaf * 100) / 100 === leaf;
}

function stepsFrom(values: readonly number[], base: readonly number[] | undefined): number[] {
  return values.map((value, i) => value - (base ? base[i] : (values[i - 1] ?? 0)));
}

/** A guess at what steps weigh once compressed: few different ones are light, and after that small ones. */
function weightOf(steps: readonly number[]): number {
  const different = [...new Set(steps)];
  return different.reduce((sum, step) => sum + 4 + Math.log2(1 + Math.abs(step)), 0);
}

/** The earlier column that `values` follow most closely; -1 if they follow their own previous value better. */
function baseOf(values: readonly number[], earlier: readonly (readonly number[])[]): number {
  const sample = values.slice(0, SAMPLE);
  let best = -1;
  let least = weightOf(stepsFrom(sample, undefined).slice(1));
  earlier.forEach((other, index) => {
    if (index >= MOST_BASES && index < earlier.length - MOST_BASES) return;
    const weight = weightOf(stepsFrom(sample, other));
    if (weight >= least) return;
    best = index;
    least = weight;
  });
  return best;
}

/** The leaves as whole numbers: hundredths, or else indices of `words`. */
function numbered(leaves: readonly Leaf[]): { values: number[]; words?: Leaf[] } {
  if (leaves.every(isInHundredths)) return { values: leaves.map((leaf) => Math.round(leaf * 100)) };
  const indices = new Map<Leaf, number>();
  for (const leaf of leaves) if (!indices.has(leaf)) indices.set(leaf, indices.size);
  return { values: leaves.map((leaf) => indices.get(leaf) ?? 0), words: [...indices.keys()] };
}

/** `rows` are the leaves of trees that have the shape of `first`. */
function tableOf(first: Tree, rows: readonly Leaf[][]): Table {
  const holes: number[] = [];
  const columns: Column[] = [];
  const earlier: number[][] = [];
  const known = new Map<string, number>();
  const columnOf = (leaves: readonly Leaf[]): number => {
    const text = JSON.stringify(leaves);
    const index = known.get(text) ?? columns.length;
    if (index < columns.length) return index;
    known.set(text, index);
    const { values, words } = numbered(leaves);
    const base = baseOf(values, earlier);
    const steps = stepsFrom(values, earlier[base]);
    while (steps.at(-1) === steps.at(-2)) steps.pop();
    earlier.push(values);
    columns.push(words ? [base, steps, words] : [base, steps]);
    return index;
  };

  let count = 0;
  const templateOf = (tree: Tree): Template => {
    if (typeof tree === "object") return tree.map(templateOf);
    const place = count++;
    if (rows.every((row) => row[place] === tree)) return tree;
    holes.push(columnOf(rows.map((row) => row[place])));
    return null;
  };
  return [rows.length, templateOf(first), holes, columns];
}

/** The numbers in the trees must be finite. */
export function pack<Item extends Tree>(items: readonly Item[]): Packed<Item> {
  const byShape = new Map<string, { index: number; first: Item; rows: Leaf[][] }>();
  const order = items.map((item) => {
    const leaves: Leaf[] = [];
    const lengths: number[] = [];
    flatten(item, leaves, lengths);
    const shape = lengths.join();
    const alike = byShape.get(shape) ?? { index: byShape.size, first: item, rows: [] };
    byShape.set(shape, alike);
    alike.rows.push(leaves);
    return alike.index;
  });
  const tables = Array.from(byShape.values(), ({ first, rows }) => tableOf(first, rows));
  return [tables, tables.length > 1 ? order : []];
}
