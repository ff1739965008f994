export const CURVE_NAMES = ["linear", "monotone", "step", "step-before", "step-middle"] as const;

/** How a line gets from one row to the next. */
export type CurveName = (typeof CURVE_NAMES)[number];

/** How far along the way to the next row a stepped line changes height; `undefined` for any other line. */
export function riserOf(curve: unknown): number | undefined {
  return curve === "step" ? 1 : curve === "step-before" ? 0 : curve === "step-middle" ? 0.5 : undefined;
}
