import { TURNED_KEYS } from "../../dom/events.js";
import { KEYS, type SentCard, type SentCrosshair, type Stop } from "../payload.js";
import { nearestOf, type Aim, type Reader } from "./reader.js";
import { unpack } from "./unpack.js";

export function crosshairReader([
  axis,
  packedStops,
  packedSlices,
  [low, high],
  isLocal,
]: SentCrosshair): Reader {
  const stops = unpack(packedStops);
  const slices = unpack(packedSlices);
  const stopsIn = (panel: number): Stop[] => stops.filter((stop) => stop[0] === panel);
  const stopNear = (pixel: number, panel: number): Stop | undefined =>
    nearestOf(stopsIn(panel), (stop) => Math.abs(stop[1] - pixel));
  const aimAt = (stop: Stop | undefined, series?: number): Aim | undefined =>
    stop && [stop[2], stop[0], series];
  const cardOf = ([index, panel]: Aim): SentCard =>
    slices[index][2].find((card) => card[0] === panel) ?? slices[index][2][0];

  return {
    find: (at, panel) => aimAt(stopNear(at[axis], panel)),
    step(from, pressed) {
      const key = (axis === "y" && TURNED_KEYS[pressed]) || pressed;
      const isAcross = key === "ArrowDown" || key === "ArrowUp";
      if (!KEYS.includes(key) || (isAcross && !from)) return undefined;
      if (!from) return aimAt(stopsIn(stops[0]?.[0]).at(key === "End" ? -1 : 0));
      const [index, , series] = from;
      if (isAcross) {
        const readings = slices[index][1];
        const place = readings.findIndex((reading) => reading[0] === series);
        const way = key === "ArrowDown" ? 1 : -1;
        // Past the last series of a slice that keeps to its panel comes the next panel.
        if (isLocal && place >= 0 && !readings[place + way]) {
          const [panel, pixel] = cardOf(from);
          const panels = [...new Set(stops.map((stop) => stop[0]))];
          const other = panels.at((panels.indexOf(panel) + way) % panels.length) ?? panel;
          const stop = stopNear(pixel - stopsIn(panel)[0][1] + stopsIn(other)[0][1], other);
          return stop && aimAt(stop, slices[stop[2]][1].at(Math.min(0, way))?.[0]);
        }
        const next = readings.at(
          key === "ArrowDown" ? (place + 1) % readings.length : Math.max(0, place) - 1,
        );
        return next && [index, next[1], next[0]];
      }
      const [panel, pixel] = cardOf(from);
      const all = stopsIn(panel);
      const step = (all.find((stop) => stop[2] === index) ?? stopNear(pixel, panel))?.[3] ?? 0;
      const next =
        key === "ArrowRight"
          ? all.find((stop) => stop[3] > step)
          : key === "ArrowLeft"
            ? all.findLast((stop) => stop[3] < step)
            : all.at(key === "End" ? -1 : 0);
      return aimAt(next, series) ?? from;
    },
    read(aim) {
      const [rules, readings, , [value], lists] = slices[aim[0]];
      const [, pixel, frame, list] = cardOf(aim);
      const [rows, speech] = lists[list];
      const chosen = readings.find((reading) => reading[0] === aim[2]);
      const dots = readings.flatMap((reading) => reading[reading === chosen ? 3 : 2]);
      return [[...rules, ...dots, [...frame, ...rows]], chosen?.[4] ?? speech, { x: pixel, y: pixel }, value];
    },
    follow(value) {
      const placeOf = (stop: Stop): (typeof slices)[0][3] => slices[stop[2]][3];
      const holding = stops.filter((stop) => {
        const [own, from = NaN, to = NaN] = placeOf(stop);
        return `${own}` === `${value}` || (+value >= from && +value < to);
      });
      const near = holding.length || !(+value >= low && +value <= high) ? holding : stops;
      // Of the panels that have it, the first shows the card.
      return aimAt(
        nearestOf([...near].reverse(), (stop) => Math.abs(Number(placeOf(stop)[0]) - +value) || 0),
      );
    },
  };
}
