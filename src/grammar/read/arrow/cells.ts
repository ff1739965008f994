// An Arrow cell as plain rows would have it.

import { fieldOf, isObject } from "../../../core/unknown.js";
import { LAST_TIME, type Zone } from "../../conventions/zone.js";
import { decoded, isList, TYPE, typeWithin, type ArrowType } from "./types.js";

/** `apache-arrow` gives a signed integer in 32-bit words, the lowest first. flechette gives a `bigint`, or the number itself. */
function decimalOf(cell: unknown, scale: number): unknown {
  if (typeof cell === "bigint") return Number(`${cell}e${-scale}`);
  if (typeof cell === "number") return cell;
  const words = cell as Uint32Array;
  const bits = words.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);
  return decimalOf(BigInt.asIntN(32 * words.length, bits), scale);
}

const NANOSECONDS = 3;

/** A database's infinity is the largest integer. In nanoseconds that is this many milliseconds, a day in 2262. */
const ENDLESS_NANOSECONDS = 9_223_372_036_854;

function dateOf(cell: unknown, { typeId, unit, timezone }: ArrowType, zone: Zone): Date | null {
  const time = Number(cell);
  const end = typeId === TYPE.timestamp && unit === NANOSECONDS ? ENDLESS_NANOSECONDS : LAST_TIME;
  if (!(Math.abs(time) < end)) return null;
  // A date, or a timestamp without a zone, is a reading of a clock, as such text is.
  return new Date(timezone ? time : zone.toInstant(time));
}

/** What a vector, a list or a struct has at an index or a name. */
function itemOf(holder: unknown, key: number | string, { typeId }: ArrowType): unknown {
  const get = typeof key === "number" && fieldOf(holder, "get");
  try {
    return typeof get === "function" ? get.call(holder, key) : fieldOf(holder, String(key));
  } catch (error) {
    // `apache-arrow` will not convert a timestamp of infinity. Like an infinite number, that is a missing value.
    if (typeId === TYPE.timestamp) return null;
    throw error;
  }
}

/** The cell that a vector, a list or a struct has at an index or a name. */
export function plainCell(
  holder: unknown,
  key: number | string,
  encoded: ArrowType | undefined,
  zone: Zone,
): unknown {
  const type = encoded ? decoded(encoded) : { typeId: 0 };
  const cell = itemOf(holder, key, type);
  if (cell == null) return null;
  if (type.typeId === TYPE.decimal) return decimalOf(cell, type.scale ?? 0);
  if (type.typeId === TYPE.date || type.typeId === TYPE.timestamp) return dateOf(cell, type, zone);
  if (!isObject(cell))
    return typeof cell === "bigint" && Number.isSafeInteger(Number(cell)) ? Number(cell) : cell;

  const inner = (from: unknown, at: number | string): unknown =>
    plainCell(from, at, typeWithin(type, String(at)), zone);
  if (isList(type)) return Array.from({ length: Number(fieldOf(cell, "length")) }, (_, i) => inner(cell, i));
  if (type.typeId === TYPE.struct)
    return Object.fromEntries((type.children ?? []).map(({ name }) => [name, inner(cell, name)]));
  if (type.typeId !== TYPE.map) return cell;
  // Both libraries' maps list their pairs of key and value.
  return Object.fromEntries(Array.from(cell as Iterable<unknown[]>, (pair) => [pair[0], inner(pair, 1)]));
}
