import type { Series } from "../extend.js";
import { pickSeries } from "../filled/pickSeries.js";

interface Pile {
  /** The point that it has its look and its place from. */
  i: number;
  base: number;
  end: number;
}

/** A series in which the rows that stand on each other, and look alike, are one point. */
export function joinPiles(series: Series, along: "x" | "y"): Series {
  const across = along === "x" ? "y" : "x";
  const piles: Pile[] = [];
  const latest = new Map<string, Pile>();
  for (let i = 0; i < series.length; i++) {
    const { fill, color, alpha } = series.style(i);
    const key = `${series[along](i)} ${Number(series.value(across, i)) < 0} ${fill} ${color} ${alpha}`;
    const piece = { i, base: series.base(i), end: series[across](i) };
    const pile = latest.get(key);
    if (pile?.end === piece.base) {
      // A row of zero says nothing of the way that the bar runs.
      if (pile.end === pile.base) pile.i = i;
      pile.end = piece.end;
    } else if (pile?.base === piece.end) pile.base = piece.base;
    else {
      piles.push(piece);
      latest.set(key, piece);
    }
  }
  if (piles.length === series.length) return series;
  const firsts = piles.map(({ i }) => i);
  return { ...pickSeries(series, firsts), [across]: (k: number) => piles[k].end, base: (k) => piles[k].base };
}
