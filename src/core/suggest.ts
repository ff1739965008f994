import { PlotError, quote } from "./error.js";

/** Edits between two words, counting a swap of neighbours as one. */
function editDistance(a: string, b: string): number {
  const distances = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (distances[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(
        distances[i - 1][j] + 1,
        row[j - 1] + 1,
        distances[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
      );
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], distances[i - 2][j - 2] + 1);
      }
    }
  }
  return distances[a.length][b.length];
}

/** A sentence that names the known word nearest to `name`, or "" if none is near. */
export function suggest(name: string, known: readonly string[]): string {
  // \s takes in the byte-order mark.
  const bare = (word: string): string =>
    word
      .slice(0, 80)
      .replace(/[\s._-]/g, "")
      .toLowerCase();
  let least = Math.floor(name.length / 3) + 1;
  let nearest: string | undefined;
  for (const word of known) {
    const distance = editDistance(bare(name), bare(word));
    if (distance < least) [least, nearest] = [distance, word];
  }
  return nearest === undefined ? "" : ` Did you mean ${quote(nearest).replace("\ufeff", "\\ufeff")}?`;
}

/** Refuses a key of `object` that is not `known`, so that a misspelt prop is never ignored. */
export function checkKeys(layer: string, object: object, known: readonly string[], prefix = ""): void {
  for (const key of Object.keys(object)) {
    const value: unknown = known.includes(key) ? undefined : Reflect.get(object, key);
    if (value === undefined) continue;
    const fix = suggest(key, known) || ` Use one of ${[...new Set(known)].join(", ")}.`;
    throw new PlotError("unknown-prop", layer, `${prefix}${key} (given ${quote(value)}) is not known.${fix}`);
  }
}
