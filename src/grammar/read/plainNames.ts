// Another usual column holds nothing but names, each of them many times. Only the distinct ones need looking at.

import type { Zone } from "../conventions/zone.js";
import { readCategories } from "./categories.js";
import type { Column, Role } from "./column.js";
import { ABSENT, surveyCells } from "./survey.js";

function areNames(cells: readonly unknown[], role: Role, zone: Zone): boolean {
  const { numbers, times, kinds } = surveyCells(cells.length, (i) => cells[i], role, zone, undefined);
  return !numbers && !times && !kinds.includes(ABSENT);
}

/** `undefined` if any cell is not text, or could be a number, a time or a missing value. */
export function readPlainNames(
  count: number,
  cellAt: (index: number) => unknown,
  role: Role,
  zone: Zone,
): Column | undefined {
  const first = count && cellAt(0);
  if (typeof first !== "string" || !areNames([first], role, zone)) return undefined;
  const values = new Float64Array(count);
  const codes = new Map<string, number>();
  for (let i = 0; i < count; i++) {
    const cell = cellAt(i);
    if (typeof cell !== "string") return undefined;
    let code = codes.get(cell);
    if (code === undefined) codes.set(cell, (code = codes.size));
    values[i] = code;
  }
  const cells = [...codes.keys()];
  if (!areNames(cells, role, zone)) return undefined;
  const named = readCategories(
    cells.length,
    (i) => cells[i],
    () => false,
    zone,
  );
  // Two spellings, such as one with a space after it, are one category.
  return {
    ...named,
    values: named.levels.length < cells.length ? values.map((code) => named.values[code]) : values,
  };
}
