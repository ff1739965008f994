import type { Model } from "../../grammar/model.js";
import type { Projection } from "../panels/panel.js";
import type { Font } from "../text/measure.js";
import { underEachMark } from "./barTicks.js";
import { calendarAlong } from "./calendar.js";
import { listedNumberTicks } from "./numberTicks.js";
import { SPACING } from "./roundEnds.js";
import { everyNth, type Tick } from "./spacing.js";
import { listedPlaces, tickMaker } from "./tickMaker.js";
import { MOST_SOUGHT, outermost, type FittedTicks, type TickMaker, type Ticks } from "./ticks.js";
import { listedTimeTicks } from "./timeTicks.js";

/** The share of an axis that may lie beyond its outermost tick. */
const MOST_BARE = 1 / 3;

function thinned({ fit }: TickMaker, all: Ticks): FittedTicks {
  for (let n = 1; ; n++) {
    const fitted = fit(all, everyNth(all.values, n));
    if (fitted) return fitted;
  }
}

function hasTwoLabels(fitted: FittedTicks | undefined): boolean {
  return !!fitted && fitted.ticks.filter(({ lines }) => lines.length).length > 1;
}

/** These ticks, or else fewer and rounder ones that fit. */
function asManyAsFit(maker: TickMaker, wanted: Ticks, count: number): FittedTicks {
  let chosen = wanted;
  for (let about = count; ;) {
    const fitted = maker.fit(chosen);
    if (fitted) return fitted;
    const fewer = about > 1 && maker.withCount((about = Math.floor(about * 0.8)));
    if (!fewer || fewer.values.length < 2) return thinned(maker, chosen);
    chosen = fewer;
  }
}

/**
 * Two labels among finer ticks. On a short axis only the outermost may be far enough apart. If it is the picture's
 * edge that `cutsOff` labels, those further in serve.
 */
function twoLabels(maker: TickMaker, count: number, cutsOff: boolean): FittedTicks | undefined {
  for (let about = count; about < 50; about *= 1.5) {
    const finer = maker.withCount(about, { onlyEnds: !cutsOff });
    const inner = finer.values.slice(1, -1);
    const choices = cutsOff ? [finer.values, inner, outermost(inner)] : [outermost(finer.values)];
    const fitted = choices.map((values) => maker.fit(finer, values)).find(hasTwoLabels);
    if (fitted) return fitted;
  }
  return undefined;
}

/** As many true ticks as fit on a scale of numbers or times, and two wherever there is room for two. */
export function continuousTicks(
  model: Model,
  projection: Projection,
  font: Font,
  uncut: (ticks: Tick[]) => Tick[],
): FittedTicks {
  const { axis, transform, lone, tickCount } = projection.view;
  const { ticks: asked, format } = model.plot[axis];
  const { type, toScale, toValue } = transform;
  const ofValues = tickMaker(model, projection, font, uncut);
  const maker = calendarAlong(model, axis)?.ticks(ofValues) ?? ofValues;
  const { low, high, length, withCount } = maker;
  // The days around a lone date are only padding, for which its format need not be fine enough.
  const isLoneDate = type === "time" && format !== undefined && lone !== undefined;
  const listed = (listedPlaces(model, projection) ?? (isLoneDate ? [lone] : undefined))?.map(toValue);
  if (listed)
    return thinned(maker, (type === "time" ? listedTimeTicks : listedNumberTicks)(maker.request, listed));
  const underEach = asked === undefined && underEachMark(model, projection.view, maker, font);
  if (underEach) return underEach;

  let count =
    tickCount ??
    (typeof asked === "number" ? asked : Math.max(2, Math.min(12, Math.round(length / SPACING[axis]))));
  let chosen = withCount(count);
  // One tick gives no sense of scale.
  while (chosen.values.length < 2 && count < MOST_SOUGHT && asked !== 1) chosen = withCount(++count);
  // Nor do ticks that leave much of the axis bare, if the next finer ones fit.
  const isBare = ({ values }: Ticks): boolean =>
    Math.max(toScale(values[0]) - low, high - toScale(values[values.length - 1])) > MOST_BARE * (high - low);
  if (type !== "time" && asked === undefined && isBare(chosen)) {
    const finer = withCount(2 * count);
    if (!finer.coarse && finer.values.length > chosen.values.length && maker.fit(finer)) chosen = finer;
  }
  const fitted = asManyAsFit(maker, chosen, count);
  if (asked === 1 || hasTwoLabels(fitted)) return fitted;
  return twoLabels(maker, count, fitted.ticks.length > 1) ?? fitted;
}
