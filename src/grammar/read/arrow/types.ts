// Apache Arrow's tables are known by their shape, so `apache-arrow` and `@uwdata/flechette` serve in any version, and neither is imported.

export interface ArrowType {
  typeId: number;
  /** How many of a decimal's digits come after the point. */
  scale?: number;
  /** What a time or a duration counts: seconds, or their thousandths, millionths or billionths, from 0 to 3. */
  unit?: number;
  timezone?: string | null;
  /** The type of a dictionary's values. */
  dictionary?: ArrowType;
  /** The fields of a struct, the one of a list's items, or that of a map's entries. */
  children?: readonly ArrowField[] | null;
}

export interface ArrowField {
  name: string;
  type: ArrowType;
}

export interface Vector {
  type: ArrowType;
  nullCount: number;
  get(index: number): unknown;
  toArray(): ArrayLike<unknown>;
}

export interface Table {
  numRows: number;
  schema: { fields: readonly ArrowField[] };
  getChild(name: string): Vector;
}

/** The ids that the Arrow format gives its types. */
export const TYPE = {
  int: 2,
  float: 3,
  decimal: 7,
  date: 8,
  time: 9,
  timestamp: 10,
  interval: 11,
  struct: 13,
  map: 17,
  duration: 18,
  runEndEncoded: 22,
};

/** Those of lists: plain, of a fixed size, large, and the two views. */
const LISTS = [12, 16, 21, 25, 26];

export function isList({ typeId }: ArrowType): boolean {
  return LISTS.includes(typeId);
}

/** The type of the values themselves, however they are encoded. */
export function decoded(type: ArrowType): ArrowType {
  return (
    type.dictionary ?? (type.typeId === TYPE.runEndEncoded ? type.children?.[1].type : undefined) ?? type
  );
}

/** The type of what a struct, a list or a map has under a key. */
export function typeWithin(type: ArrowType, key: string): ArrowType | undefined {
  const fields = type.children ?? [];
  if (type.typeId === TYPE.map) return fields[0].type.children?.[1].type;
  return isList(type) ? fields[0].type : fields.find(({ name }) => name === key)?.type;
}
