/** Past this many marks in a panel, those that look alike share one element. */
export const DENSE = 5000;

/** Gathers path data under keys, keeping what the first of each key looked like. */
export class Batches<Look> {
  private readonly batches = new Map<string, { look: Look; parts: string[] }>();

  /** The list that path data for this key goes in. */
  of(key: string, look: Look): string[] {
    let batch = this.batches.get(key);
    if (!batch) this.batches.set(key, (batch = { look, parts: [] }));
    return batch.parts;
  }

  map<Result>(draw: (d: string, look: Look, index: number) => Result): Result[] {
    return Array.from(this.batches.values(), ({ look, parts }, index) => draw(parts.join(""), look, index));
  }
}

export function attributesKey(attributes: Record<string, string> | undefined): string {
  return attributes ? Object.values(attributes).join("|") : "";
}
