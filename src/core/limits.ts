import { PlotError } from "./error.js";

export const MAX_ROWS = 10_000_000;
export const MAX_PANELS = 500;
const MAX_POINTS = 5_000_000;

export function checkLimit(layer: string, count: number, limit: number, things: string, fix: string): void {
  if (count <= limit) return;
  const [have, most] = [count, limit].map((n) => n.toLocaleString("en-US"));
  throw new PlotError("limit-exceeded", layer, `${have} ${things} are past the limit of ${most}. ${fix}.`);
}

export function checkPointLimit(layer: string, count: number): void {
  checkLimit(
    layer,
    count,
    MAX_POINTS,
    "points from one stat",
    "Use fewer rows, or options that add fewer points",
  );
}
