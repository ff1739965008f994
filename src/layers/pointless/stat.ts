import { gather } from "../../core/order.js";
import { listLocations, locate, pointlessOptions, warnAboutLocations } from "../../core/pointless.js";
import type { PointlessSettings } from "../../core/pointless.js";
import type { Stat } from "../../grammar/definitions.js";

/** Every value that `locations` can take, for the order of a legend. */
function combinations([first, ...rest]: readonly string[]): string[] {
  const others = rest.length ? combinations(rest) : [];
  return [first, ...others.map((other) => `${first}, ${other}`), ...others];
}

/** For each mark, all the locations of its row. Marks come in paint order, the reverse of the order asked. */
function allOfRows(index: readonly number[], location: string[]): string[] {
  if (location[0] === location.at(-1)) return location;
  // The place of each row's latest mark.
  const latest: number[] = [];
  const sofar = [...location];
  index.forEach((row, i) => {
    if (row in latest) sofar[i] = `${location[i]}, ${sofar[latest[row]]}`;
    latest[row] = i;
  });
  return index.map((row) => sofar[latest[row]]);
}

export const pointlessStat: Stat<PointlessSettings> = {
  name: "pointless",
  options: pointlessOptions,
  variables: ["location", "locations"],
  picks: true,
  levels: (variable, { location }) =>
    variable === "location" ? listLocations(location) : combinations(listLocations(location)),
  compute({ x, y }, options, { largestGroup, warn }) {
    warnAboutLocations(options.location, largestGroup, warn);
    const { index, location } = locate(x, y, options);
    return {
      x: gather(x, index),
      y: gather(y, index),
      index,
      isRow: true,
      variables: { location, locations: allOfRows(index, location) },
    };
  },
};
