// Which of a series' points are in the window of each.

import { leastGap } from "../../core/order.js";
import { DAY, HOUR, MINUTE, type Zone } from "../../grammar/conventions/zone.js";
import { startsDay } from "../periods/startsDay.js";

/** Whole days are those of the plot's calendar, so they have 23 or 25 hours when the clocks change. */
export interface TimeSpan {
  days?: number | undefined;
  hours?: number | undefined;
  minutes?: number | undefined;
}

/** Each window runs from its start up to its end, which is left out. The two are equal if it is not full. */
interface Windows {
  starts: Uint32Array;
  ends: Uint32Array;
}

/** An even window with its point in the middle has one more point after it than before. */
export function windowsOfPoints(length: number, size: number, isCentred: boolean): Windows {
  const before = isCentred ? Math.floor((size - 1) / 2) : size - 1;
  const windows = { starts: new Uint32Array(length), ends: new Uint32Array(length) };
  for (let start = 0; start + size <= length; start++) {
    windows.starts[start + before] = start;
    windows.ends[start + before] = start + size;
  }
  return windows;
}

/** Finds how many of some rising `times` are at or before a time. It is quick if each time is near the last. */
function counterOf(times: Float64Array): (time: number) => number {
  let count = 0;
  return (time) => {
    while (count < times.length && times[count] <= time) count++;
    while (count > 0 && times[count - 1] > time) count--;
    return count;
  };
}

/** The start of a day counts as its midnight, also where the clocks skip that. */
function wallTimeOf(time: number, zone: Zone): number {
  const wall = zone.toWall(time);
  const midnight = Math.floor(wall / DAY) * DAY;
  return wall - midnight <= HOUR && startsDay(time, zone) ? midnight : wall;
}

/**
 * A window leaves out the time at which it starts, and holds the one at which it ends. It is full if it reaches no
 * further than the series does. That is one step past `everyTime`, so seven daily rows fill seven days.
 */
export function windowsOfTime(
  times: Float64Array,
  everyTime: Float64Array,
  { days = 0, hours = 0, minutes = 0 }: TimeSpan,
  isCentred: boolean,
  zone: Zone,
): Windows {
  const clock = hours * HOUR + minutes * MINUTE;
  const onClock = days ? (time: number) => wallTimeOf(time, zone) : Number;
  const shifted = (time: number, share: number): number =>
    (days && share ? zone.toInstant(onClock(time) + share * days * DAY) : time) + share * clock;
  const [back, forth] = isCentred ? [-0.5, 0.5] : [-1, 0];
  const step = leastGap([everyTime.map((time) => onClock(time))]);
  const before = onClock(everyTime[0]) - step;
  const after = onClock(everyTime[everyTime.length - 1]) + step;
  const [startAt, endAt] = [counterOf(times), counterOf(times)];
  const windows = { starts: new Uint32Array(times.length), ends: new Uint32Array(times.length) };
  const length = days * DAY + clock;
  times.forEach((time, i) => {
    if (onClock(time) + back * length < before || onClock(time) + forth * length >= after) return;
    windows.starts[i] = Math.min(i, startAt(shifted(time, back)));
    windows.ends[i] = Math.max(i + 1, endAt(shifted(time, forth)));
  });
  return windows;
}
