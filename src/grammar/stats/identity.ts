import type { Stat } from "../definitions.js";

/** The rows as they are. */
export const identityStat: Stat = {
  name: "identity",
  compute: ({ x, y }) => ({ x, y, isRow: true }),
};
