import { gather } from "../../core/order.js";
import { listLocations, locate, pointlessOptions, warnAboutLocations } from "../../core/pointless.js";
import type { PointlessSettings } from "../../core/pointless.js";
import type { Stat } from "../../grammar/definitions.js";

export const pointlessStat: Stat<PointlessSettings> = {
  name: "pointless",
  options: pointlessOptions,
  variables: ["location"],
  picks: true,
  levels: (_, options) => listLocations(options.location),
  compute({ x, y }, options, { largestGroup, warn }) {
    warnAboutLocations(options.location, largestGroup, warn);
    const { index, location } = locate(x, y, options);
    return { x: gather(x, index), y: gather(y, index), index, isRow: true, variables: { location } };
  },
};
