import { quote } from "../../core/error.js";
import { isDate } from "../../core/unknown.js";
import { LAST_TIME, type Zone } from "../conventions/zone.js";
import { ColumnError, MISSING, type Column } from "./column.js";
import { isoText } from "./times.js";

/** A cell as trimmed text: "" if missing, `undefined` if it has no text of its own, as a plain object has not. */
export function textOf(cell: unknown, zone: Zone): string | undefined {
  // An accent may be part of its letter or follow it, and both must be one category.
  if (typeof cell === "string") return cell.trim().normalize();
  if (cell == null || (typeof cell === "number" && !Number.isFinite(cell))) return "";
  if (isDate(cell)) return Math.abs(+cell) <= LAST_TIME ? isoText(+cell, zone) : "";
  if (typeof cell === "function" || typeof cell === "symbol") return undefined;
  // Decimals from database drivers and Temporal values write themselves out.
  const { toString } = cell;
  return typeof toString === "function" && toString !== Object.prototype.toString
    ? String(toString.call(cell))
    : undefined;
}

/** Reads cells as categories. A blank row gets none, so that an empty line in a file adds no panel or key. */
export function readCategories(
  count: number,
  cellAt: (index: number) => unknown,
  isBlank: (index: number) => boolean,
  zone: Zone,
): Column {
  const values = new Float64Array(count);
  const codes = new Map<string, number>();
  /** For the cells that are not their own text. */
  const byCell = new Map<unknown, number>();
  for (let i = 0; i < count; i++) {
    const cell = cellAt(i);
    let code = (typeof cell === "string" ? codes.get(cell) : undefined) ?? byCell.get(cell);
    if (code === undefined) {
      const text = textOf(cell, zone);
      if (text === undefined) {
        throw new ColumnError(
          "invalid-data",
          `holds ${quote(cell)} at row index ${i}. Use numbers, dates or text.`,
        );
      }
      if (text || !isBlank(i)) {
        code = codes.get(text || MISSING);
        if (code === undefined) codes.set(text || MISSING, (code = codes.size));
        if (text && text !== cell && typeof cell !== "object") byCell.set(cell, code);
      }
    }
    values[i] = code ?? NaN;
  }
  return { kind: "category", values, levels: [...codes.keys()] };
}
