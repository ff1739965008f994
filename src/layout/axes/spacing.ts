import { project, type Projection } from "../panels/panel.js";
import { blockHeight, type Font, type Wrapped } from "../text/measure.js";

export interface Tick extends Wrapped {
  /** In scale units. */
  place: number;
}

/** The least space between labels that stand side by side. */
export const GAP = 8;

/** From a panel's edge to its tick labels. */
export const TICK_ROOM = 8;

export function halfSize(tick: Wrapped, across: boolean, font: Font): number {
  return (across ? tick.width : blockHeight(tick, font)) / 2;
}

/** Whether labels keep clear of each other. `across` is true where their widths lie along the axis. */
export function areApart(
  ticks: readonly Tick[],
  projection: Projection,
  across: boolean,
  font: Font,
): boolean {
  return ticks.every((tick, i) => {
    if (!i) return true;
    const distance = Math.abs(project(projection, tick.place) - project(projection, ticks[i - 1].place));
    return (
      distance >= halfSize(tick, across, font) + halfSize(ticks[i - 1], across, font) + (across ? GAP : 0)
    );
  });
}

export function everyNth<Item>(items: readonly Item[], n: number): Item[] {
  return items.filter((_, i) => i % n === 0);
}
