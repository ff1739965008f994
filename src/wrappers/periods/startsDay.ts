import { DAY, type Zone } from "../../grammar/conventions/zone.js";

/** Whether an instant is the first of its day. A day whose midnight the clocks skip starts at one o'clock. */
export function startsDay(instant: number, { toWall }: Zone): boolean {
  return Math.floor(toWall(instant - 1) / DAY) < Math.floor(toWall(instant) / DAY);
}
