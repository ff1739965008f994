import type { Holds } from "../extend.js";

/** Bars lie flat if y is all there is, or if it holds categories or times while x does not. */
export function orientationOf(holds: Holds): "x" | "y" {
  const isPlace = (kind: ReturnType<Holds>): boolean => kind === "category" || kind === "time";
  const [x, y] = [holds("x"), holds("y")];
  return y && (!x || (isPlace(y) && !isPlace(x))) ? "y" : "x";
}

/** The axis that a band runs along. With neither end mapped, a wrapper gives the ends, and it lies as bars would. */
export function orientationOfBand({ orientation }: Record<string, unknown>, holds: Holds): "x" | "y" {
  if (orientation) return orientation === "y" ? "y" : "x";
  return holds("yEnd") ? "x" : holds("xEnd") ? "y" : orientationOf(holds);
}
