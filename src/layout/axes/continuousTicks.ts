import { invalidProp } from "../../core/error.js";
import { rangeFor } from "../../grammar/axes/limits.js";
import { DAY, LAST_TIME } from "../../grammar/conventions/zone.js";
import { hasWidths } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { withCompactDates } from "../../grammar/read/epochs.js";
import { placeOf } from "../../grammar/units/transform.js";
import { project, unproject, type Projection } from "../panels/panel.js";
import { wrapText, type Font } from "../text/measure.js";
import { listedNumberTicks, numberTicks } from "./numberTicks.js";
import { areApart, everyNth, type Tick } from "./spacing.js";
import { MOST_SOUGHT, outermost, type TickRequest, type Ticks } from "./ticks.js";
import { listedTimeTicks, timeTicks } from "./timeTicks.js";

/** Pixels per tick to aim for. */
const SPACING = { x: 85, y: 55 };
/** How far, in pixels, a tick may stand from the value that its label says. */
const TOLERANCE = 0.25;
/** The share of an axis that may lie beyond its outermost tick. */
const MOST_BARE = 1 / 3;

/** The stretch of an axis that may have ticks, in scale units. */
function shownRange(model: Model, projection: Projection): [number, number] {
  const { view, range } = projection;
  // Along x, the only room that is made is for text, and ticks there would promise data.
  const [low, high] =
    view.axis === "x" ? [view.low, view.high] : range.map((pixel) => unproject(projection, pixel));
  const slack = 1e-9 * (high / 2 - low / 2);
  // Marks with widths are left out beyond the range, and a tick with no mark would read as zero.
  const leavesOut = model.layers.some((layer) => hasWidths(layer, view.axis));
  const [from, to] = leavesOut ? rangeFor("skip", model.plot, view.axis, view.transform) : [low, high];
  return [Math.max(low, from) - slack, Math.min(high, to) + slack];
}

/** The places in view of the ticks that the scale lists, if it lists any. */
export function listedPlaces(model: Model, projection: Projection): number[] | undefined {
  const { axis, transform } = projection.view;
  const { ticks, conventions } = model.plot[axis];
  if (typeof ticks !== "object") return undefined;
  const [low, high] = shownRange(model, projection);
  return Array.from(
    transform.type === "time" ? withCompactDates(ticks, conventions.epoch) : ticks,
    (value) => {
      const place = placeOf(transform, value, conventions);
      if (Number.isFinite(place) || transform.type === "discrete") return place;
      throw invalidProp(
        "Plot",
        `${axis}Scale.ticks`,
        ticks,
        `values that a ${transform.type} scale can show`,
      );
    },
  )
    .filter((place) => place >= low && place <= high)
    .sort((a, b) => a - b);
}

/** As many true ticks as fit on a scale of numbers or times, and two wherever there is room for two. */
export function continuousTicks(
  model: Model,
  projection: Projection,
  font: Font,
): { ticks: Tick[]; coarse?: boolean } {
  const { axis, transform, grain, lone } = projection.view;
  const { ticks: asked, format, conventions } = model.plot[axis];
  const { type, toScale, toValue } = transform;
  const [low, high] = shownRange(model, projection);
  // The transform rounds times to milliseconds, which may be all of a short axis.
  const [from, to] = [low, high].map((end) =>
    type === "time" ? Math.max(-LAST_TIME, Math.min(LAST_TIME, end * DAY)) : toValue(end),
  );
  const pixelOf = (value: number): number => project(projection, toScale(value));
  const isNear = (a: number, b: number): boolean => a === b || Math.abs(pixelOf(a) - pixelOf(b)) < TOLERANCE;
  const request: TickRequest = {
    low: from,
    high: to,
    grain,
    conventions,
    format,
    prop: `${axis}Scale.format`,
    isNear,
  };

  const fit = ({ label }: Ticks, values: readonly number[]): Tick[] | undefined => {
    const ticks = label(values).map((text, i): Tick => {
      const { lines, width, full } = wrapText(text, Infinity, 3, font);
      return { place: toScale(values[i]), lines, width, full };
    });
    return areApart(ticks, projection, axis === "x", font) ? ticks : undefined;
  };
  const thinned = (all: Ticks): { ticks: Tick[]; coarse?: boolean } => {
    for (let n = 1; ; n++) {
      const ticks = fit(all, everyNth(all.values, n));
      if (ticks) return { ticks, coarse: all.coarse };
    }
  };
  // The days around a lone date are only padding, for which its format need not be fine enough.
  const isLoneDate = type === "time" && format !== undefined && lone !== undefined;
  const listed = (listedPlaces(model, projection) ?? (isLoneDate ? [lone] : undefined))?.map(toValue);
  if (listed) return thinned((type === "time" ? listedTimeTicks : listedNumberTicks)(request, listed));

  const withCount = (count: number, onlyEnds?: boolean): Ticks =>
    type === "time" ? timeTicks(request, count) : numberTicks(request, type === "log", count, onlyEnds);
  const length = Math.abs(project(projection, high) - project(projection, low));
  let count =
    typeof asked === "number" ? asked : Math.max(2, Math.min(12, Math.round(length / SPACING[axis])));
  let chosen = withCount(count);
  // One tick gives no sense of scale.
  while (chosen.values.length < 2 && count < MOST_SOUGHT && asked !== 1) chosen = withCount(++count);
  // Nor do ticks that leave much of the axis bare, if the next finer ones fit.
  const isBare = ({ values }: Ticks): boolean =>
    Math.max(toScale(values[0]) - low, high - toScale(values[values.length - 1])) > MOST_BARE * (high - low);
  if (type !== "time" && asked === undefined && isBare(chosen)) {
    const finer = withCount(2 * count);
    if (!finer.coarse && finer.values.length > chosen.values.length && fit(finer, finer.values))
      chosen = finer;
  }
  for (let about = count; ;) {
    const ticks = fit(chosen, chosen.values);
    if (ticks) return { ticks, coarse: chosen.coarse };
    const fewer = about > 1 && withCount((about = Math.floor(about * 0.8)));
    if (!fewer || fewer.values.length < 2) break;
    chosen = fewer;
  }
  const result = thinned(chosen);
  // On a short axis, only the outermost of some finer ticks may be far enough apart.
  for (let about = count; result.ticks.length < 2 && asked !== 1 && about < 50; about *= 1.5) {
    const finer = withCount(about, true);
    const ticks = finer.values.length > 1 && fit(finer, outermost(finer.values));
    if (ticks) return { ticks, coarse: finer.coarse };
  }
  return result;
}
