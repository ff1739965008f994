import { turningPoint, type Curve } from "./curve.js";
import { pixelPair } from "./pixels.js";

/** Pixels. The promise is 0.1; the rest is for rounding and for error between the probes. */
const TOLERANCE = 0.07;
const PROBES = [0.12, 0.28, 0.5, 0.72, 0.88];

/** SVG `C` commands that follow `curve` from (x0, y0) to (x1, y1), all in pixels, to within 0.1 px. */
export function bezierCommands(x0: number, y0: number, x1: number, y1: number, curve: Curve): string {
  const width = x1 - x0;
  const rise = y1 - y0;
  const yAt = (t: number): number => y0 + rise * t + curve.offset(t);
  const slopeAt = (t: number): number => rise + curve.slope(t);
  // Far off screen a float cannot hold a tenth of a pixel.
  const tolerance = Math.max(TOLERANCE, 1e-9 * (Math.abs(y0) + Math.abs(y1) + Math.abs(curve.offset(0.5))));

  /** One cubic from t = a to t = b, tangent at both ends. `monotone` says that y does not turn between them. */
  function fit(a: number, b: number, monotone: boolean): { error: number; command: () => string } {
    const ya = yAt(a);
    const yb = yAt(b);
    const slopeA = slopeAt(a);
    const slopeB = slopeAt(b);
    // Handles of this length in t put the cubic's midpoint on the curve; a parabola gives (b − a) / 3.
    const ideal = ((yAt((a + b) / 2) - (ya + yb) / 2) * 8) / (3 * (slopeA - slopeB));
    const handle = ideal > 0 && ideal < (b - a) / 2 ? ideal : (b - a) / 3;
    // Control points between ya and yb keep a steep piece from overshooting the turn.
    const shortened = (slope: number): number =>
      monotone && slope ? Math.min(handle, Math.abs((yb - ya) / slope)) : handle;
    const [t1, t2] = [a + shortened(slopeA), b - shortened(slopeB)];
    const [c1, c2] = [ya + slopeA * (t1 - a), yb - slopeB * (b - t2)];

    let error = 0;
    for (const s of PROBES) {
      const r = 1 - s;
      const t = r * r * (r * a + 3 * s * t1) + s * s * (3 * r * t2 + s * b);
      const y = r * r * (r * ya + 3 * s * c1) + s * s * (3 * r * c2 + s * yb);
      // A gap along y is wider than the distance at right angles to the curve, which is what counts.
      const gap = Math.abs(y - yAt(t));
      if (gap > error)
        error = Math.max(
          error,
          monotone && gap > tolerance ? gap / Math.sqrt(1 + (slopeAt(t) / width) ** 2) : gap,
        );
    }
    const end = (): string => (b === 1 ? pixelPair(x1, y1) : pixelPair(x0 + width * b, yb));
    return {
      error,
      command: () => `C${pixelPair(x0 + width * t1, c1)} ${pixelPair(x0 + width * t2, c2)} ${end()}`,
    };
  }

  const turn = turningPoint(curve, rise);
  if (turn !== undefined) {
    const whole = fit(0, 1, false);
    if (whole.error <= tolerance) return whole.command();
  }

  let commands = "";
  let from = 0;
  for (const stop of turn === undefined ? [1] : [turn, 1]) {
    while (from < stop) {
      let to = stop;
      let piece = fit(from, to, true);
      while (piece.error > tolerance && to - from > 1e-5) {
        // The error falls with about the fifth power of the step.
        to = from + (to - from) * Math.max(0.5, 0.95 * (tolerance / piece.error) ** 0.2);
        piece = fit(from, to, true);
      }
      commands += piece.command();
      from = to;
    }
  }
  return commands;
}
