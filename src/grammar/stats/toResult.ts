// Checks what a stat returns, and works out which rows each of its points stands for.
import { PlotError } from "../../core/error.js";
import { groupBy } from "../../core/lists.js";
import { countingUp, gather, gatherRows } from "../../core/order.js";
import { isArrayLike } from "../../core/unknown.js";
import type { Points, Stat, StatOutput } from "../definitions/stat.js";
import type { Group } from "../groups/groupRows.js";
import { asFloats, isMarkAt, type GroupResult } from "./groupResult.js";

/**
 * A stat may return further values for its own use, and one may have a name that means something here. So `width`,
 * `offset` and `inputsOf` count only in the form that they have here. Bars are checked for their widths all the same.
 */
function knownFields(output: StatOutput, areBars: boolean): StatOutput {
  const { width, offset, inputsOf } = output;
  if (!width && !offset && !inputsOf) return output;
  const hasWidths = isArrayLike(width) || areBars;
  return {
    ...output,
    width: hasWidths ? width : undefined,
    offset: hasWidths && width && isArrayLike(offset) ? output.offset : undefined,
    inputsOf: typeof inputsOf === "function" ? inputsOf : undefined,
  };
}

function checkOutput(layer: string, stat: Stat, output: StatOutput | undefined): void {
  const { x, y, xEnd, yEnd, base, width, offset, index, variables } = output ?? {};
  const isOff = (column: ArrayLike<unknown> | undefined): boolean => column?.length !== x?.length;
  const isUneven =
    [xEnd, yEnd, base, width, offset, index].some((column) => column && isOff(column)) ||
    stat.variables?.some((name) => isOff(variables?.[name]));
  if (x?.length === undefined || isOff(y) || isUneven) {
    const message = `stat "${stat.name}" must return x, y and each of its variables as arrays of one length.`;
    throw new PlotError("invalid-prop", layer, message);
  }
}

/** Finds the input points at an x. The look-up is built when it is first needed. */
function finderOfInputs({ x }: Points): (place: number) => readonly number[] {
  let byPlace: Map<number, number[]> | undefined;
  return (place) => (byPlace ??= groupBy(x.keys(), (i) => x[i])).get(place) ?? [];
}

/** Whether each point that `counts` has the value of its input point, which is `index[i]` or else `i`. */
function agrees(
  values: Float64Array,
  inputs: Float64Array,
  index: ArrayLike<number> | undefined,
  counts: (i: number) => boolean = () => true,
): boolean {
  if (values === inputs && !index) return true;
  return values.every((value, i) => value === inputs[index?.[i] ?? i] || !counts(i));
}

/** For each point, an input point at its x: each in turn, and then the first again. -1 where there is none. */
function matchByPlace(x: Float64Array, inputsAt: (place: number) => readonly number[]): Int32Array {
  const used = new Map<number, number>();
  return Int32Array.from(x, (place) => {
    const turn = used.get(place) ?? 0;
    used.set(place, turn + 1);
    return inputsAt(place)[turn] ?? inputsAt(place)[0] ?? -1;
  });
}

/** `input` is `source` as the stat saw it. With `everyPoint`, the output is the marks even if the stat says otherwise. */
export function toResult(
  { layer, everyPoint }: { layer: string; everyPoint: boolean },
  stat: Stat,
  source: Group,
  input: Points,
  returned: StatOutput,
): GroupResult {
  const output = returned && knownFields(returned, everyPoint);
  checkOutput(layer, stat, output);
  const { xEnd, yEnd, base, width, offset, isRow, inputsOf } = output;
  const x = asFloats(output.x);
  const y = asFloats(output.y);
  const inputsAt = finderOfInputs(input);
  const isSameCount = x.length === input.x.length;
  // Rows without a y have nothing to show in place of the output.
  const wanted = everyPoint ? isRow || true : (isRow ?? (Number.isNaN(input.y[0]) || undefined));

  let { index } = output;
  const mayMatch = wanted || (wanted === undefined && isSameCount);
  if (!index && mayMatch && !(isSameCount && agrees(x, input.x, undefined))) {
    const matches = matchByPlace(x, inputsAt);
    if (wanted || !matches.includes(-1))
      index = matches.map((match, i) => (match >= 0 ? match : isSameCount ? i : 0));
  }
  if (!isSameCount) index ??= new Uint32Array(x.length);

  const isMark = wanted ?? (isSameCount && agrees(x, input.x, index));
  const counts = (i: number): boolean => isMarkAt({ isMark }, i);
  const isComputed = !!isMark && !(agrees(x, input.x, index, counts) && agrees(y, input.y, index, counts));
  const inputOf = (i: number): number => index?.[i] ?? i;
  const rowsOf = (i: number): ArrayLike<number> => {
    if (source.rowsOf) return source.rowsOf(inputOf(i));
    const inputs = inputsOf?.(i) ?? (isComputed && !isSameCount ? inputsAt(x[i]) : []);
    return gatherRows(source.rows, inputs.length ? inputs : [inputOf(i)]);
  };
  const carried = (ends: Float64Array | undefined): Float64Array | undefined =>
    ends && (index ? gather(ends, index) : ends);
  return {
    source,
    x,
    y,
    xEnd: xEnd ? asFloats(xEnd) : carried(input.xEnd),
    yEnd: yEnd ? asFloats(yEnd) : carried(input.yEnd),
    base: base && asFloats(base),
    width: width && asFloats(width),
    offset: offset && asFloats(offset),
    total: undefined,
    unmoved: undefined,
    rows: index ? gatherRows(source.rows, index) : source.rows,
    isMark,
    isComputed,
    rowsOf: source.rowsOf || inputsOf || isComputed ? rowsOf : undefined,
    picked: stat.picks ? { from: input, index: index ?? countingUp(x.length) } : undefined,
    variables: output.variables,
    curves: output.curves,
  };
}
