// CIE Lab under D50, as CSS has it. Equal steps in it look about equal. The matrices are those of sRGB with Bradford's adaptation.
import type { Rgba } from "./parse.js";

/** Lightness from 0 to 100, green to red, blue to yellow, and opacity. */
export type Lab = readonly number[];

const WHITE = [0.96422, 1, 0.82521];
const TO_XYZ = [
  [0.4360747, 0.3850649, 0.1430804],
  [0.2225045, 0.7168786, 0.0606169],
  [0.0139322, 0.0971045, 0.7141733],
];
const TO_RGB = [
  [3.1338561, -1.6168667, -0.4906146],
  [-0.9787684, 1.9161415, 0.033454],
  [0.0719453, -0.2289914, 1.4052427],
];

/** Below this, Lab's cube root gives way to a straight line. */
const KNEE = 6 / 29;
const SLOPE = 3 * KNEE ** 2;

function multiply(matrix: readonly number[][], [a, b, c]: readonly number[]): number[] {
  return matrix.map((row) => row[0] * a + row[1] * b + row[2] * c);
}

/** How much light each of a colour's bytes stands for, from 0 to 1. */
export function linearLight(color: Rgba): number[] {
  return color.map((byte) =>
    byte <= 0.04045 * 255 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
}

export function toLab(color: Rgba): Lab {
  const [x, y, z] = multiply(TO_XYZ, linearLight(color)).map((value, i) => {
    const share = value / WHITE[i];
    return share > KNEE ** 3 ? Math.cbrt(share) : share / SLOPE + 4 / 29;
  });
  return [116 * y - 16, 500 * (x - y), 200 * (y - z), color[3]];
}

/** Red, green and blue as whole numbers from 0 to 255. */
export function bytesOfLab([lightness, a, b]: Lab): number[] {
  const y = (lightness + 16) / 116;
  const xyz = [y + a / 500, y, y - b / 200].map(
    (root, i) => WHITE[i] * (root > KNEE ? root ** 3 : SLOPE * (root - 4 / 29)),
  );
  return multiply(TO_RGB, xyz).map((light) => {
    const share = light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;
    return Math.round(255 * Math.max(0, Math.min(1, share)));
  });
}
