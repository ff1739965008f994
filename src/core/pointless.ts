import { quote } from "./error.js";
import { choiceOption, readExactOptions, type Options } from "./options.js";
import { completePairs, type XY } from "./points.js";
import { summarise } from "./summary.js";
import { tally, type PlotWarning, type Warn } from "./warnings.js";

const LOCATIONS = ["first", "last", "minimum", "maximum"] as const;

/** A place along a series that can be marked. */
export type Location = (typeof LOCATIONS)[number];

export interface PointlessOptions {
  /** Which rows to mark. Where several match one row, the one listed earlier is on top. Default: `"last"`. */
  location?: Location | "all" | readonly (Location | "all")[] | undefined;
  /** What `first` and `last` follow: the order of the rows, or x. Default: `"row"`. */
  order?: "row" | "x" | undefined;
  /** Which of several equal minima or maxima get a mark. First and last follow `order`. Default: `"all"`. */
  ties?: "all" | "first" | "last" | undefined;
}

export interface PointlessResult {
  /** In paint order, the top mark last. `index` is the point's place in the input. */
  marks: { index: number; location: Location }[];
  warnings: PlotWarning[];
}

export interface PointlessSettings {
  location: readonly string[];
  /** Unset, it is the rows' order, but a plot warns if a line follows another. */
  order: "row" | "x" | undefined;
  ties: "all" | "first" | "last";
}

export const pointlessOptions: Options<PointlessSettings> = {
  location(value = "last", reject) {
    const list: unknown[] = Array.isArray(value) ? value : [value];
    return list.map((name) =>
      typeof name === "string" ? name : reject(`"${LOCATIONS.join('", "')}" or "all", or an array of them`),
    );
  },
  order: choiceOption(["row", "x"], undefined),
  ties: choiceOption(["all", "first", "last"], "all"),
};

function isLocation(name: string): name is Location {
  return LOCATIONS.some((location) => location === name);
}

/** The known locations among `names`, from top to bottom. */
export function listLocations(names: readonly string[]): readonly Location[] {
  if (names.includes("all")) return LOCATIONS;
  const known = [...new Set(names.filter(isLocation))];
  return known.length ? known : ["last"];
}

export function warnAboutLocations(names: readonly string[], largestGroup: number, warn: Warn): void {
  const unknown = names.filter((name) => name !== "all" && !isLocation(name));
  warn(
    "unknown-location",
    unknown.length,
    () => `Skipped the unknown location ${quote(unknown)}. Use "${LOCATIONS.join('", "')}" or "all".`,
  );
  warn(
    "single-row-groups",
    largestGroup === 1 ? 1 : 0,
    () => "Every group has only one row, so every row is marked. Check which aesthetics group the rows.",
  );
}

/** Finds the marks among complete points, in paint order. */
export function locate(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  settings: PointlessSettings,
  /** The values among which the extremes are found, with NaN for those that are passed over. */
  among = y,
): { index: number[]; location: Location[] } {
  const index: number[] = [];
  const location: Location[] = [];
  const count = y.length;
  if (!count) return { index, location };

  /** Ties in x go the way a stable sort would put them, so the mark is where the line ends. */
  const endOf = (end: "first" | "last", length: number, at: (k: number) => number): number => {
    let found = at(end === "first" ? 0 : length - 1);
    for (let k = 1; k < length && settings.order === "x"; k++) {
      const i = at(end === "first" ? k : length - 1 - k);
      if (end === "first" ? x[i] < x[found] : x[i] > x[found]) found = i;
    }
    return found;
  };

  for (const name of [...listLocations(settings.location)].reverse()) {
    if (name === "first" || name === "last") index.push(endOf(name, count, (k) => k));
    else {
      const { lowAt, highAt, ties } = summarise(among);
      const first = name === "minimum" ? lowAt : highAt;
      if (first < 0) continue;
      const end = ties ? count : first + 1;
      const tied = settings.ties === "all" ? index : [];
      for (let i = first; i < end; i++) if (among[i] === among[first]) tied.push(i);
      if (settings.ties !== "all") index.push(endOf(settings.ties, tied.length, (k) => tied[k]));
    }
    while (location.length < index.length) location.push(name);
  }
  return { index, location };
}

/** Finds the first, last, lowest and highest of the points. */
export function statPointless(points: readonly XY[], options?: PointlessOptions): PointlessResult {
  const settings = readExactOptions("Pointless", pointlessOptions, options);
  const { warn, warnings } = tally("Pointless");
  const [x, y, source] = completePairs("Pointless", points, ["x", "y"], warn);
  warnAboutLocations(settings.location, x.length, warn);
  const { index, location } = locate(x, y, settings);
  return {
    marks: index.map((i, mark) => ({ index: source[i], location: location[mark] })),
    warnings: warnings(),
  };
}
