import { hundredths } from "../../core/pixels.js";
import type { Line } from "./thin.js";

const [MOVE, LINE, COMMA, MINUS, POINT, ZERO] = Array.from("ML,-.0", (character) => character.charCodeAt(0));
/** A letter, a comma, and two of "-9999999.99". */
const LONGEST_COMMAND = 24;

function writeCoordinate(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let count = hundredths(value);
  if (count < 0) {
    bytes[at++] = MINUS;
    count = -count;
  }
  const whole = (count / 100) | 0;
  for (let rest = whole; rest > 9; rest = (rest / 10) | 0) at++;
  for (let rest = whole, place = at++; rest || place === at - 1; rest = (rest / 10) | 0)
    bytes[place--] = ZERO + (rest % 10);
  const fraction = count % 100;
  if (!fraction) return at;
  bytes[at++] = POINT;
  bytes[at++] = ZERO + ((fraction / 10) | 0);
  if (fraction % 10) bytes[at++] = ZERO + (fraction % 10);
  return at;
}

let decoder: TextDecoder | undefined;
/** Enough for a thinned line across a wide screen. Setting up memory for each line would cost as much as writing it. */
const SCRATCH_BYTES = 250_000;
let scratch: Uint8Array | undefined;

/** Straight path data, written as bytes: a string for each number costs more than all the rest of a long line. */
export function polyline({ x, y }: Line, runs: readonly (readonly number[])[]): string {
  const most = LONGEST_COMMAND * runs.reduce((count, run) => count + run.length, 0);
  const bytes = most > SCRATCH_BYTES ? new Uint8Array(most) : (scratch ??= new Uint8Array(SCRATCH_BYTES));
  let at = 0;
  for (const run of runs) {
    for (let k = 0; k < run.length && run.length > 1; k++) {
      bytes[at] = k ? LINE : MOVE;
      at = writeCoordinate(bytes, at + 1, x(run[k]));
      bytes[at] = COMMA;
      at = writeCoordinate(bytes, at + 1, y(run[k]));
    }
  }
  return (decoder ??= new TextDecoder()).decode(bytes.subarray(0, at));
}
