// An Apache Arrow table as columns. It is known by its shape, so any version of the package serves and none is imported.
import { fieldOf } from "../../core/unknown.js";
import { zoneOf, type Zone } from "../conventions/zone.js";
import { lazyArray, rowsOfColumns, type Rows } from "./columnRows.js";

interface ArrowType {
  typeId: number;
  /** How many of a decimal's digits come after the point. */
  scale?: number;
  timezone?: string | null;
  /** The type of a dictionary's values. */
  dictionary?: ArrowType;
  ArrayType: unknown;
}

interface Vector {
  type: ArrowType;
  nullCount: number;
  get(index: number): unknown;
  toArray(): ArrayLike<unknown>;
}

interface Table {
  numRows: number;
  schema: { fields: readonly { name: string }[] };
  getChild(name: string): Vector;
}

/** The ids that the Arrow format gives its types. */
const [INT, FLOAT, DECIMAL, DATE, TIMESTAMP] = [2, 3, 7, 8, 10];

export function isArrowTable(data: unknown): data is Table {
  return (
    typeof fieldOf(data, "getChild") === "function" &&
    Array.isArray(fieldOf(fieldOf(data, "schema"), "fields"))
  );
}

/** A decimal is a signed integer in 32-bit words, the lowest first. */
function decimalOf(words: Uint32Array, scale: number): number {
  const bits = words.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);
  return Number(`${BigInt.asIntN(32 * words.length, bits)}e${-scale}`);
}

function plainCell(cell: unknown, { typeId, scale = 0, timezone }: ArrowType, zone: Zone): unknown {
  if (cell == null) return null;
  // That is how Arrow hands over a decimal.
  if (typeId === DECIMAL) return decimalOf(cell as Uint32Array, scale);
  // A date, or a timestamp without a zone, is a reading of a clock, as such text is.
  if (typeId === DATE || typeId === TIMESTAMP)
    return new Date(timezone ? Number(cell) : zone.toInstant(Number(cell)));
  return typeof cell === "bigint" && Number.isSafeInteger(Number(cell)) ? Number(cell) : cell;
}

function cellsOf(vector: Vector, length: number, zone: Zone): ArrayLike<unknown> {
  const { type, nullCount } = vector;
  const { typeId, ArrayType } = type;
  // Half floats are stored as bits, and 64-bit integers as bigints.
  const isPlain =
    typeId === FLOAT
      ? ArrayType !== Uint16Array
      : typeId === INT && fieldOf(ArrayType, "BYTES_PER_ELEMENT") !== 8;
  if (isPlain && !nullCount) return vector.toArray();
  return lazyArray(length, (i) => plainCell(vector.get(i), type.dictionary ?? type, zone));
}

export function rowsOfTable(table: Table, timeZone: string): Rows {
  const zone = zoneOf(timeZone);
  const columns = table.schema.fields.map(({ name }) => [
    name,
    cellsOf(table.getChild(name), table.numRows, zone),
  ]);
  return columns.length ? rowsOfColumns(Object.fromEntries(columns)) : [];
}
