import { countingUp, gather } from "../../core/order.js";
import { summarise } from "../../core/summary.js";
import type { Axis, PositionAesthetic } from "../aesthetics.js";
import { panelCount, placeOfPanel, type Facets } from "../columns/facets.js";
import type { Grouping } from "../columns/grouping.js";
import { membersOf } from "../columns/keys.js";
import type { Placed } from "../definitions/position.js";
import type { Points } from "../definitions/stat.js";
import { MISSING, placesIn, type Column } from "../read/column.js";
import type { SeriesSpec } from "../spec/layerSpec.js";

export interface Group extends Points {
  name: string;
  /** The named series that it is part of. */
  series?: SeriesSpec & {
    /** The series' own positions. */
    columns: Partial<Record<PositionAesthetic, Column>>;
    /** The group's name without the series'. */
    categories: string;
  };
  /** Set if its points are another layer's marks: where that layer's position put them, along and across. */
  placed?: Placed;
  /** The rows behind each of those marks. */
  rowsOf?: (i: number) => ArrayLike<number>;
}

export interface GroupedRows {
  /** Panels that show the same rows hold the same array. */
  panels: readonly (readonly Group[])[];
  /** For each row, why it cannot be drawn; `undefined` if all can. */
  faults: Uint8Array | undefined;
  /** The x and the y of the rows that were taken out of a panel. */
  removedFrom: (panel: number, axis: Axis) => Float64Array;
}

/** Each row's panel, for a layer that may have a column for either direction, both or neither. */
export interface PanelKeys {
  /** -1 for a row in no panel. */
  ofRow: Int32Array | undefined;
  ofPanel: readonly number[];
}

const ONE_PANEL: PanelKeys = { ofRow: undefined, ofPanel: [0] };

export function panelKeys(facets: Facets, down: Column | undefined, across: Column | undefined): PanelKeys {
  if (panelCount(facets) === 1 && !down && !across) return ONE_PANEL;
  const width = facets.across.length || 1;
  const ofPanel = Array.from({ length: panelCount(facets) }, (_, panel) => {
    const [row, column] = placeOfPanel(facets, panel);
    return (down ? row * width : 0) + (across ? column : 0);
  });
  const some = down ?? across;
  if (!some) return { ofRow: undefined, ofPanel };
  const rows = down ? placesIn(facets.down, down) : [];
  const columns = across ? placesIn(facets.across, across) : [];
  const ofRow = new Int32Array(some.values.length);
  for (let i = 0; i < ofRow.length; i++) {
    const key = (down ? rows[down.values[i]] * width : 0) + (across ? columns[across.values[i]] : 0);
    ofRow[i] = Number.isNaN(key) ? -1 : key;
  }
  return { ofRow, ofPanel };
}

export interface RowRules {
  /** The order in which the geom joins points, if rows that cannot be drawn are to stay as gaps. */
  gaps: "rows" | "x" | "y" | undefined;
  /** For x and for y, the range beyond which rows are dropped. */
  limits: readonly (readonly [number, number])[];
}

// The bits of a row's fault.
const MISSED = 1;
const OUTSIDE = 2;
const SKIPPED = 4;

/** How many rows lack a value, and how many lie beyond a domain with `outside: "drop"`. */
export function countFaults({ faults }: GroupedRows): {
  missing: number;
  outside: number;
} {
  const counts = { missing: 0, outside: 0 };
  for (const fault of faults ?? []) {
    if (fault && !(fault & SKIPPED)) counts[fault & MISSED ? "missing" : "outside"]++;
  }
  return counts;
}

type Positions = Float64Array | undefined;

/** Marks why each row cannot be drawn; `undefined` if all can. */
function findFaults(
  count: number,
  positions: Positions[],
  needed: Column[],
  keys: Int32Array[],
  rules: RowRules,
): Uint8Array | undefined {
  let faults: Uint8Array | undefined;
  const mark = (row: number, fault: number): void => {
    (faults ??= new Uint8Array(count))[row] |= fault;
  };
  positions.forEach((values, place) => {
    if (!values) return;
    const low = rules.limits[place % 2][0];
    const high = rules.limits[place % 2][1];
    const summary = summarise(values);
    if (summary.complete && summary.low >= low && summary.high <= high && summary.high < Infinity) return;
    for (let i = 0; i < count; i++) {
      if (values[i] === Infinity) mark(i, SKIPPED);
      else if (!(values[i] >= low && values[i] <= high)) mark(i, Number.isNaN(values[i]) ? MISSED : OUTSIDE);
    }
  });
  for (const { values, levels } of needed) {
    const missing = levels.indexOf(MISSING);
    for (let i = 0; i < count; i++)
      if (Number.isNaN(values[i]) || (missing >= 0 && values[i] === missing)) mark(i, MISSED);
  }
  for (const key of keys) for (let i = 0; i < count; i++) if (key[i] < 0) mark(i, MISSED);
  return faults;
}

/** A whole array keeps its identity, and with it what is known about it. */
function stretch<Values extends Float64Array | Uint32Array>(
  values: Values,
  start: number,
  end: number,
): Values {
  // A subarray is of its array's type, which a union of the two cannot say.
  return end - start === values.length ? values : (values.subarray(start, end) as Values);
}

/** Divides a layer's rows into panels and groups, and takes out those that cannot be drawn. */
export function groupRows(
  everyRow: Uint32Array,
  { ofRow, ofPanel }: PanelKeys,
  grouping: Grouping | undefined,
  rules: RowRules,
  x: Positions,
  y: Positions,
  xEnd: Positions,
  yEnd: Positions,
  ...needed: Column[]
): GroupedRows {
  const count = everyRow.length;
  const ids = grouping?.ids;
  const keys = [ofRow, ids].filter((key) => key !== undefined);
  const faults = findFaults(count, [x, y, xEnd, yEnd], needed, keys, rules);
  let rows = everyRow;
  if (faults) {
    rows = countingUp(count);
    let kept = 0;
    for (let row = 0; row < count; row++) {
      const fault = faults[row];
      if (fault & SKIPPED) continue;
      // A gap needs a group to be in and, in a line, an x to be sorted by.
      const stays =
        !fault ||
        (rules.gaps &&
          keys.every((key) => key[row] >= 0) &&
          (rules.gaps === "rows" || !Number.isNaN((rules.gaps === "x" ? x : y)?.[row])));
      if (stays) rows[kept++] = row;
    }
    rows = rows.subarray(0, kept);
  }
  if (grouping) rows = membersOf(grouping, rows).rows;
  if (ofRow) rows = membersOf({ ids: ofRow, count: ofPanel.length }, rows).rows;

  const take = (values: Positions): Positions =>
    values && (rows === everyRow ? values : gather(values, rows));
  const unmapped = (): Float64Array => new Float64Array(rows.length).fill(NaN);
  const all = { x: take(x) ?? unmapped(), y: take(y) ?? unmapped(), xEnd: take(xEnd), yEnd: take(yEnd) };
  if (faults && rules.gaps)
    for (let i = 0; i < rows.length; i++) if (faults[rows[i]]) all[rules.gaps === "y" ? "x" : "y"][i] = NaN;

  const byKey = ofPanel.map((): Group[] => []);
  for (let start = 0, end: number; start < rows.length; start = end) {
    const first = rows[start];
    end = keys.length ? start + 1 : rows.length;
    while (end < rows.length && ofRow?.[rows[end]] === ofRow?.[first] && ids?.[rows[end]] === ids?.[first])
      end++;
    byKey[ofRow?.[first] ?? 0].push({
      name: grouping?.nameOf(first) ?? "",
      rows: stretch(rows, start, end),
      x: stretch(all.x, start, end),
      y: stretch(all.y, start, end),
      xEnd: all.xEnd && stretch(all.xEnd, start, end),
      yEnd: all.yEnd && stretch(all.yEnd, start, end),
    });
  }
  const removedFrom = (panel: number, axis: Axis): Float64Array =>
    (faults && { x, y }[axis]?.filter((_, row) => faults[row] && (ofRow?.[row] ?? 0) === ofPanel[panel])) ??
    new Float64Array();
  return { panels: ofPanel.map((key) => byKey[key]), faults, removedFrom };
}
