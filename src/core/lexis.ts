import { PlotError } from "./error.js";
import { ascendingOrder } from "./order.js";
import { completePairs } from "./points.js";
import { plural, tally, type PlotWarning, type Warn } from "./warnings.js";

/** A stretch of time in one life. */
export interface Spell {
  x: number | null;
  xEnd: number | null;
}

/** A piece of a lifeline: `solid` and rising during a spell, `dotted` and level across a gap. */
export interface LexisSegment {
  x: number;
  xEnd: number;
  y: number;
  yEnd: number;
  type: "solid" | "dotted";
}

export interface LexisResult {
  segments: LexisSegment[];
  warnings: PlotWarning[];
}

/** One lifeline from complete spells. `index` is each segment's spell; `rows` numbers the spells in errors. */
export function lifeline(
  starts: ArrayLike<number>,
  ends: ArrayLike<number>,
  rows: ArrayLike<number>,
  warn: Warn,
): { segments: LexisSegment[]; index: number[] } {
  const segments: LexisSegment[] = [];
  const index: number[] = [];
  let y = 0;
  let latest: number | undefined;
  for (const i of ascendingOrder(starts)) {
    const [x, xEnd] = [starts[i], ends[i]];
    if (xEnd < x) {
      const message = `xEnd is before x in the row at index ${rows[i]}. A spell must end at or after its start; swap or correct them.`;
      throw new PlotError("invalid-data", "Lexis", message);
    }
    if (latest !== undefined && x > latest) segments.push({ x: latest, xEnd: x, y, yEnd: y, type: "dotted" });
    if (latest !== undefined && x < latest) {
      const message = (n: number): string =>
        `Found ${plural(n, "spell")} overlapping an earlier one, so that time counts twice. Map group to give each life its own line.`;
      warn("overlapping-spells", 1, message);
    }
    segments.push({ x, xEnd, y, yEnd: (y += xEnd - x), type: "solid" });
    while (index.length < segments.length) index.push(i);
    latest = Math.max(latest ?? xEnd, xEnd);
  }
  return { segments, index };
}

/** Turns the spells of one life into a line that rises with accumulated time. */
export function statLexis(spells: readonly Spell[]): LexisResult {
  const { warn, warnings } = tally("Lexis");
  const { segments } = lifeline(...completePairs("Lexis", spells, ["x", "xEnd"], warn), warn);
  return { segments, warnings: warnings() };
}
