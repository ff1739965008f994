import { choiceOption } from "../../core/options.js";
import { gather } from "../../core/order.js";
import {
  listLocations,
  locate,
  pointlessOptions,
  warnAboutLocations,
  type PointlessSettings,
} from "../../core/pointless.js";
import type { Stat } from "../../grammar/definitions/stat.js";

/** Every value that `locations` can take, for the order of a legend. */
function combinations([first, ...rest]: readonly string[]): string[] {
  const others = rest.length ? combinations(rest) : [];
  return [first, ...others.map((other) => `${first}, ${other}`), ...others];
}

/** For each mark, all the locations of its row, in the order `asked`. */
function allOfRows(
  index: readonly number[],
  location: string[],
  asked: readonly string[],
  rowCount: number,
): string[] {
  if (asked.length === 1) return location;
  // A bit for each location, so that many ties share a few strings.
  const matches = new Uint8Array(rowCount);
  index.forEach((row, i) => (matches[row] |= 1 << asked.indexOf(location[i])));
  const texts: string[] = [];
  return index.map(
    (row) => (texts[matches[row]] ??= asked.filter((_, bit) => matches[row] & (1 << bit)).join(", ")),
  );
}

export const pointlessStat: Stat<PointlessSettings & { orientation: "x" | "y" | undefined }> = {
  name: "pointless",
  options: { ...pointlessOptions, orientation: choiceOption(["x", "y"], undefined) },
  flipped: ({ orientation }) => orientation === "y",
  variables: ["location", "locations"],
  picks: true,
  levels: (variable, { location }) =>
    variable === "location" ? listLocations(location) : combinations(listLocations(location)),
  compute({ x, y, rows }, options, { largestGroup, isPartial, warn }) {
    warnAboutLocations(options.location, largestGroup, warn);
    const order = options.order ?? (options.orientation === "y" ? "x" : undefined);
    // A period that is cut short is low for that reason alone.
    const whole = isPartial && y.map((value, i) => (isPartial(rows[i]) ? NaN : value));
    const { index, location } = locate(
      x,
      y,
      { location: options.location, ties: options.ties, order },
      whole,
    );
    return {
      x: gather(x, index),
      y: gather(y, index),
      index,
      isRow: true,
      variables: {
        location,
        locations: allOfRows(index, location, listLocations(options.location), x.length),
      },
    };
  },
};
