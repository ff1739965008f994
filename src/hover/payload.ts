// What the server sends to the browser, as JSON. It is all lists, as names would be repeated for every mark.

/** Rises with each change below that a script would misread. A picture from a cache may meet a newer script, which then leaves it alone. */
export const FORMAT = 1;

export type Leaf = string | number;
export type Tree = Leaf | readonly Tree[];

/** A text in pieces, so that those which vary or recur can be packed apart from the rest. */
export type Pieces = readonly Leaf[];
export type Attribute = readonly [name: string, ...value: Pieces];
export type Tag = readonly [name: string, attributes: readonly Attribute[], ...children: Drawing[]];
/** An SVG element, a text, or the index of a series' key. */
export type Drawing = Tag | string | number;

/**
 * The values of one leaf in trees of one shape. Each is its step plus the same tree's value in the column `base`, or
 * with a `base` of -1 plus the value before it. The last step repeats. A value is an index of `words` if there are
 * any, and else a number in hundredths.
 */
export type Column = readonly [base: number, steps: readonly number[], words?: readonly Leaf[]];
/** What trees have in common. Each `null` is a leaf in which they differ. */
export type Template = Leaf | null | readonly Template[];
/** `holes` names the column for each `null` of the template. */
export type Table = readonly [
  count: number,
  template: Template,
  holes: readonly number[],
  columns: readonly Column[],
];
/** A list of `Item`: a table for each shape of tree, and the table of each item unless there is only one. */
export type Packed<Item extends Tree> = readonly [tables: readonly Table[], order: readonly number[]] & {
  item?: Item;
};

export type Rectangle = readonly [x: number, y: number, width: number, height: number];

/** One series' mark under a crosshair. Its dots look different once the arrow keys have chosen it. */
export type SentReading = readonly [
  series: number,
  panel: number,
  dots: readonly Drawing[],
  chosenDots: readonly Drawing[],
  speech: Pieces,
];
/** What a card lists. Panels that list the same share it. */
export type SentList = readonly [rows: readonly Drawing[], speech: Pieces];
/** A crosshair's card when `panel` is pointed at. `pixel` is where the rule stands there. */
export type SentCard = readonly [panel: number, pixel: number, frame: Tag, list: number];
/** `place` is empty unless the plot is synced. A bin or a period has the stretch that it stands for too. */
export type SentSlice = readonly [
  rules: readonly Drawing[],
  readings: readonly SentReading[],
  cards: readonly SentCard[],
  place: readonly [value?: Leaf, from?: number, to?: number] & Pieces,
  lists: readonly SentList[],
];
/** Where the pointer finds a slice. The keyboard takes stops that read the same marks as one `step`. */
export type Stop = readonly [panel: number, pixel: number, slice: number, step: number];
export type SentCrosshair = readonly [
  axis: "x" | "y",
  stops: Packed<Stop>,
  slices: Packed<SentSlice>,
  /** The values at the ends of the axis, if the plot is synced and they are numbers or times. */
  range: readonly number[],
  /** Whether each slice keeps to one panel. */
  isLocal?: boolean,
];

/** The keys that move among marks, in the order of a mark's `moves`. */
export const KEYS = ["ArrowRight", "ArrowLeft", "ArrowDown", "ArrowUp", "Home", "End"];

export type SentMark = readonly [
  track: number,
  x: number,
  y: number,
  box: Rectangle | readonly [],
  moves: readonly number[],
  drawings: readonly Drawing[],
  speech: Pieces,
];
/**
 * A group of marks. Within `reach` of one, the pointer means that mark whatever lies under it. Bars and areas are
 * found along their `axis`. `outline` has the x and y of each corner of what the group fills.
 */
export type SentTrack = readonly [
  panel: number,
  reach: number,
  axis: "x" | "y" | "",
  outline: readonly number[],
  /** 1 if its marks are found only within their reach, as outliers are. */
  isStray: number,
];
export type SentMarks = readonly [axis: "", tracks: Packed<SentTrack>, marks: Packed<SentMark>];

export type Payload = readonly [
  format: number,
  /** What the `<svg>` gains. */
  attributes: readonly Attribute[],
  /** Where the pointer counts as in each panel. */
  panels: readonly Rectangle[],
  keys: Packed<readonly Drawing[]>,
  readouts: SentCrosshair | SentMarks,
  sync: string | null,
  /** Whether the plot is too small to hold its cards. */
  isSmall: boolean,
];
