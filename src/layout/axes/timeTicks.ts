import { scaleUtc } from "@visx/scale";
import { clockParts, wallFormat } from "../../grammar/conventions/format.js";
import { DAY, type Zone } from "../../grammar/conventions/zone.js";
import type { Ticks } from "./numberTicks.js";

/** Each label gives as little as tells it from its neighbours, and the year or day where that changes. */
export function labelWallTimes(walls: readonly number[], locale: string): string[] {
  const dates = walls.map((wall) => new Date(wall));
  const clock = walls
    .map(clockParts)
    .reduce((finest, parts) => (parts.length > finest.length ? parts : finest), "");
  const monthly = dates.every((date) => date.getUTCDate() === 1);

  return walls.map((wall, i) => {
    const newYear = dates[i].getUTCFullYear() !== dates[i - 1]?.getUTCFullYear();
    const newDay = Math.floor(wall / DAY) !== Math.floor(walls[i - 1] / DAY);
    const parts = clock
      ? (newDay ? "Md" : "") + (newDay && i && !clockParts(wall) ? "" : clock)
      : monthly && dates[i].getUTCMonth() === 0
        ? "y"
        : (newYear ? "y" : "") + (monthly ? "M" : "Md");
    return wallFormat(locale, parts)(wall);
  });
}

/** About `count` round times on the zone's clock. If the data are `whole` days, no tick falls between days. */
export function timeTicks(
  low: number,
  high: number,
  count: number,
  whole: boolean,
  locale: string,
  zone: Zone,
): Ticks {
  const days = (high - low) / DAY;
  const walls = scaleUtc({ domain: [zone.toWall(low), zone.toWall(high)] })
    .ticks(whole && days >= 1 ? Math.min(count, Math.floor(days)) : count)
    .map(Number)
    // The hour that summer time skips has no place on the axis.
    .filter((wall) => !(wall % DAY) || zone.toWall(zone.toInstant(wall)) === wall);
  return { values: walls.map(zone.toInstant), labels: labelWallTimes(walls, locale) };
}
