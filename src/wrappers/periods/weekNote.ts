import { weekMismatch } from "../../bins/weeks.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
import type { AxisSpec } from "../../grammar/spec/plotSpec.js";
import { withNote, type Table } from "../table/table.js";
import type { Intervals } from "./bins.js";

/** The table with a warning if its axis numbers other weeks than those that it is binned by. */
export function withWeekNote(table: Table, { edges, rule }: Intervals, { format }: AxisSpec): Table {
  if (rule?.size !== "week") return table;
  const message = weekMismatch(format, zoneOf(rule.timeZone).toWall(edges[0]));
  return message ? withNote(table, "other-weeks", 1, () => message) : table;
}
