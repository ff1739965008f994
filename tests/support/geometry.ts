/** Each command of an absolute path: its letter and its points. */
export function commands(d) {
  return [...d.replaceAll("h0", "").matchAll(/([A-Z])([^A-Z]*)/g)].map(([, letter, text]) => {
    const numbers = (text.match(/-?[\d.]+/g) ?? []).map(Number);
    return { letter, points: numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]])) };
  });
}

/** The points at which the commands of a path end. */
export const vertices = (d) => commands(d).flatMap(({ points }) => points.slice(-1));

/** A path of M, L and C commands as a fine polyline. */
export function flatten(d, steps = 150) {
  const line = [];
  for (const { letter, points } of commands(d)) {
    if (letter !== "C") line.push(...points);
    else {
      const controls = [line.at(-1), ...points];
      for (let i = 1; i <= steps; i++) {
        const [s, r] = [i / steps, 1 - i / steps];
        const weights = [r ** 3, 3 * r * r * s, 3 * r * s * s, s ** 3];
        line.push(
          [0, 1].map((axis) => controls.reduce((sum, point, k) => sum + weights[k] * point[axis], 0)),
        );
      }
    }
  }
  return line;
}

export function distanceToLine([x, y], line) {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const ax = line[i - 1][0] - x;
    const ay = line[i - 1][1] - y;
    const dx = line[i][0] - line[i - 1][0];
    const dy = line[i][1] - line[i - 1][1];
    const t = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, (ax + t * dx) ** 2 + (ay + t * dy) ** 2);
  }
  return Math.sqrt(least);
}

/** The farthest that either polyline strays from the other. */
export function hausdorff(a, b) {
  const stray = (from, to) =>
    from.reduce((most, point, i) => (i % 3 ? most : Math.max(most, distanceToLine(point, to))), 0);
  return Math.max(stray(a, b), stray(b, a));
}

export const lengthOf = (line) =>
  line.reduce((sum, [x, y], i) => (i ? sum + Math.hypot(x - line[i - 1][0], y - line[i - 1][1]) : 0), 0);

/** Samples of a span, closest together at its ends, where a deep chain is steepest. */
export const sampleSpan = ({ from, to, yAt }, count = 1500) =>
  Array.from({ length: count + 1 }, (_, i) => {
    const x = i === count ? to.x : from.x + ((to.x - from.x) * (1 - Math.cos((Math.PI * i) / count))) / 2;
    return [x, yAt(x)];
  });

export const zip = (x, y) => x.map((value, i) => ({ x: value, y: y[i] }));

export const codes = (warnings) => warnings.map((warning) => warning.code);
