export const POSITION_AESTHETICS = ["x", "y", "xEnd", "yEnd"] as const;
export const STYLE_AESTHETICS = ["color", "fill", "size", "shape", "alpha", "lineType", "lineWidth"] as const;
export const AESTHETICS = [...POSITION_AESTHETICS, ...STYLE_AESTHETICS, "label", "group"] as const;

export type PositionAesthetic = (typeof POSITION_AESTHETICS)[number];
export type StyleAesthetic = (typeof STYLE_AESTHETICS)[number];
/** A property of a mark that data can be mapped to. */
export type Aesthetic = (typeof AESTHETICS)[number];

export type Axis = "x" | "y";
export const AXES = ["x", "y"] as const;

export const END_OF = { x: "xEnd", y: "yEnd" } as const;

export function axisOf(aesthetic: PositionAesthetic): Axis {
  return aesthetic[0] === "x" ? "x" : "y";
}

export function isPosition(name: string): name is PositionAesthetic {
  return name === "x" || name === "y" || name === "xEnd" || name === "yEnd";
}

/** The position that takes each one's place when x and y trade places. */
export const TURNED = { x: "y", y: "x", xEnd: "yEnd", yEnd: "xEnd" } as const;

/** The axis that a layer runs along, and the one that shows its values. */
export function axesOf({ flipped }: { flipped: boolean }): readonly [along: Axis, across: Axis] {
  return flipped ? ["y", "x"] : ["x", "y"];
}

/** The row type of a layer that is not told one: any field name is allowed. */
export type AnyRow = Record<string, unknown>;

/** A data value as scales, labels and tooltips hand it out. */
export type Value = number | Date | string;

/** The ways into a row's nested objects, such as `"stats.p95"`, to a depth of four. */
type Path<Row, Left = [1, 1, 1]> = Left extends [1, ...infer Rest]
  ? {
      [Key in keyof Row & string]: NonNullable<Row[Key]> extends Date | ((...args: never) => unknown)
        ? never
        : NonNullable<Row[Key]> extends readonly unknown[]
          ? `${Key}.${number}` | `${Key}.${number}.${string}`
          : NonNullable<Row[Key]> extends object
            ? `${Key}.${(keyof NonNullable<Row[Key]> & string) | Path<NonNullable<Row[Key]>, Rest>}`
            : never;
    }[keyof Row & string]
  : never;

/** A field's name or a path. It is any text if `Row` names no fields. */
export type FieldName<Row> =
  | (keyof Row & string)
  | ([keyof Row] extends [never] ? string : string extends keyof Row ? never : Path<Row>);

/** Where a column comes from: a field, or a function of the row. */
export type Field<Row> = FieldName<Row> | ((row: Row, index: number) => unknown);

/** Data as an array or a typed array for each field, all of one length. */
export type Columns<Row = AnyRow> = { readonly [Name in keyof Row]: ArrayLike<Row[Name]> };

/** A table or a record batch of Apache Arrow. */
interface ArrowTable<Row> {
  readonly numRows: number;
  readonly schema: object;
  toArray(): Row[];
}

/** What the `data` prop takes. */
export type RowsOrColumns<Row> = readonly Row[] | Columns<Row> | ArrowTable<Row>;

/** What {@link afterStat} returns. It is plain data, so it can cross from a Server Component. */
export interface AfterStat {
  readonly afterStat: string;
}

/** Maps an aesthetic to a variable that the layer's stat computes, such as `"location"`, `"x"` or `"y"`. */
export function afterStat(name: string): AfterStat {
  return { afterStat: name };
}

export type Source = Field<AnyRow> | AfterStat;

export function isAfterStat(source: unknown): source is AfterStat {
  return typeof source === "object" && source !== null && "afterStat" in source;
}

/** Whether a source is something that the stat names itself, and not the rows' x or y. */
export function isStatVariable(source: unknown): boolean {
  return isAfterStat(source) && !isPosition(source.afterStat);
}

/** The name of a source's field or variable. */
export function nameOf(source: Source | readonly string[] | null | undefined): string | undefined {
  return typeof source === "string" ? source : isAfterStat(source) ? source.afterStat : undefined;
}

/**
 * Which data goes to which aesthetic. A position may take a list of fields, which makes a series of each. In a
 * layer, `null` undoes what the plot maps.
 */
export type Mapping<Row = AnyRow> = {
  readonly [Name in Aesthetic]?:
    | Field<Row>
    | (Name extends PositionAesthetic ? readonly FieldName<Row>[] : never)
    | AfterStat
    | null
    | undefined;
};

export const FILLED_SHAPES = ["circle", "triangle", "square", "diamond", "plus", "star"] as const;
export type FilledShape = (typeof FILLED_SHAPES)[number];
export type Shape = FilledShape | `${FilledShape}-open`;
export const SHAPES: readonly Shape[] = [
  ...FILLED_SHAPES,
  ...FILLED_SHAPES.map((name) => `${name}-open` as const),
];

export const LINE_TYPES = ["solid", "dashed", "dotted", "dotdash", "longdash", "twodash"] as const;
/** A named pattern, which grows with the line's width, or the lengths of dashes and gaps in pixels. */
export type LineType = (typeof LINE_TYPES)[number] | readonly number[];

/** How one mark looks, once constants, scales and the theme have had their say. */
export interface MarkStyle {
  color: string;
  /** `undefined` unless set or mapped. */
  fill: string | undefined;
  alpha: number;
  /** A point's radius in pixels. */
  size: number;
  shape: Shape;
  /** The width of a point's outline; `undefined` unless set. */
  strokeWidth: number | undefined;
  lineWidth: number;
  lineType: LineType;
  /** Set if a `<Selection>` leaves the mark out. `dimming` gives the attributes that fade it. */
  dimmed?: boolean;
  /** Set if the mark is of a period that is cut short. `dimming` gives its attribute too. */
  partial?: boolean;
  /** The same for a mark that `<Compare>` has moved forward. */
  earlier?: boolean;
}
