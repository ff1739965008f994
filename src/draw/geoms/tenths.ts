// Path data for a panel of many lines.
import { hundredths } from "../../core/pixels.js";
import type { Line } from "./thin.js";

/** A count of tenths as short as SVG reads it: "-.3" or " 1.2". */
function tenthsText(count: number): string {
  return (count < 0 ? "-" : " ") + String(Math.abs(count) / 10).replace(/^0\./, ".");
}

const SHORT_STEPS = /* @__PURE__ */ Array.from({ length: 401 }, (_, i) => tenthsText(i - 200));

/** Whether the middle of three points is within a tenth of a pixel of the straight way from the first to the last. */
function isOnTheWay({ x, y }: Line, from: number, by: number, to: number): boolean {
  const dx = x(to) - x(from);
  const dy = y(to) - y(from);
  const byX = x(by) - x(from);
  const byY = y(by) - y(from);
  const squaredLength = dx * dx + dy * dy;
  const progress = byX * dx + byY * dy;
  return progress > 0 && progress < squaredLength && (byX * dy - byY * dx) ** 2 < squaredLength / 100;
}

/** A straight run as relative steps. The places are rounded, not the steps, so that errors do not add up. */
export function stepsInTenths(line: Line, run: readonly number[]): string {
  if (run.length < 2) return "";
  const tenths = (pixel: number): number => Math.round(hundredths(pixel) / 10);
  const write = (count: number): string => SHORT_STEPS[count + 200] ?? tenthsText(count);
  let atX = tenths(line.x(run[0]));
  let atY = tenths(line.y(run[0]));
  const parts = [`M${atX / 10},${atY / 10}l`];
  for (let k = 1; k < run.length; k++) {
    if (k + 1 < run.length && isOnTheWay(line, run[k - 1], run[k], run[k + 1])) k++;
    const toX = tenths(line.x(run[k]));
    const toY = tenths(line.y(run[k]));
    parts.push(write(toX - atX), write(toY - atY));
    atX = toX;
    atY = toY;
  }
  return parts.join("");
}
