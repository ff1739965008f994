// Ticks along marks with widths, such as bars.

import { distinctItems } from "../../core/lists.js";
import { leastGap } from "../../core/order.js";
import { hasWidths } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { type Extent, unite } from "../../grammar/units/extent.js";
import type { Font } from "../text/measure.js";
import { listedNumberTicks } from "./numberTicks.js";
import type { TickMaker, FittedTicks } from "./ticks.js";
import type { View } from "./view.js";

/** The part of a stretch that may have automatic ticks. One past all the marks would promise another bar. */
export function rangeWithMarks(model: Model, { axis, open, lone }: View, [low, high]: Extent): Extent {
  const wide = model.layers.filter((layer) => hasWidths(layer, axis));
  if (
    !wide.length ||
    lone !== undefined ||
    wide.some(({ spec }) => spec.stat.variables?.includes("binStart"))
  )
    return [low, high];
  const [first, last] = model.layers
    .flatMap(({ extents }) => extents.map((extent) => extent[axis]))
    .reduce(unite);
  return [open[0] ? Math.max(low, first) : low, open[1] ? Math.min(high, last) : high];
}

/** A tick under each mark with a width, if there is room for that. Bins are told by their edges instead. */
export function underEachMark(
  { layers }: Model,
  { axis, transform, grain }: View,
  maker: TickMaker,
  font: Font,
): FittedTicks | undefined {
  const wide = layers.filter((layer) => hasWidths(layer, axis));
  if (!wide.length) return undefined;
  const { low, high, length, request } = maker;
  const most = length / font.size;
  const places = new Set<number>();
  for (const marks of wide.flatMap((layer) => distinctItems(layer.marks))) {
    if (marks.result.variables?.binStart) return undefined;
    for (const place of marks.own[axis])
      if (place >= low && place <= high && places.add(place).size > most) return undefined;
  }
  // A lone mark needs its neighbours for a sense of scale, unless it is a month with a name.
  const step = places.size > 1 ? leastGap([Float64Array.from(places)]) : 30 * (grain.months ?? NaN);
  const count = (high - low) / step;
  if (!places.size || !(count < most)) return undefined;
  const ticks = maker.withCount(Math.max(1, count), { namesMonths: true });
  const hasTick = (place: number): boolean =>
    ticks.values.some((value) => request.isNear(value, transform.toValue(place)));
  if (ticks.coarse || ![...places].every(hasTick)) {
    // Whole numbers at even steps, such as every fourth year, are their own ticks.
    const sorted = [...places].sort((a, b) => a - b);
    const areEven = sorted.length > 1 && sorted.every((place, i) => place === sorted[0] + i * step);
    return areEven && grain.whole && transform.type === "linear"
      ? maker.fit(listedNumberTicks(request, sorted))
      : undefined;
  }
  // A name beyond all layers' marks would promise one more.
  const [first, last] = layers.flatMap(({ extents }) => extents.map((extent) => extent[axis])).reduce(unite);
  return maker.fit(
    ticks,
    ticks.values.filter((value) => transform.toScale(value) >= first && transform.toScale(value) <= last),
  );
}
