import { invalidProp } from "../../core/error.js";
import { rangeFor } from "../../grammar/axes/limits.js";
import { DAY, LAST_TIME } from "../../grammar/conventions/zone.js";
import { hasWidths } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { withCompactDates } from "../../grammar/read/epochs.js";
import { placeOf } from "../../grammar/units/transform.js";
import { project, unproject, type Projection } from "../panels/panel.js";
import { wrapText, type Font } from "../text/measure.js";
import { rangeWithMarks } from "./barTicks.js";
import { numberTicks } from "./numberTicks.js";
import { areApart, type Tick } from "./spacing.js";
import type { TickMaker, TickRequest } from "./ticks.js";
import { timeTicks } from "./timeTicks.js";

/** How far, in pixels, a tick may stand from the value that its label says. */
const TOLERANCE = 0.25;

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

/** `uncut` takes away the labels that would leave the picture. */
export function tickMaker(
  model: Model,
  projection: Projection,
  font: Font,
  uncut: (ticks: Tick[]) => Tick[],
): TickMaker {
  const { axis, transform, grain } = projection.view;
  const { format, conventions } = model.plot[axis];
  const { type, toScale, toValue } = transform;
  const shown = shownRange(model, projection);
  const [low, high] = rangeWithMarks(model, projection.view, shown);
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
  return {
    request,
    low,
    high,
    length: Math.abs(project(projection, high) - project(projection, low)),
    withCount: (count, { onlyEnds, namesMonths } = {}) =>
      type === "time"
        ? timeTicks({ ...request, namesMonths }, count)
        : numberTicks(request, type === "log", count, onlyEnds),
    fit({ label, coarse, values: all }, values = all) {
      const ticks = label(values).map((text, i): Tick => {
        const { lines, width, full } = wrapText(text, Infinity, 3, font);
        return { place: toScale(values[i]), lines, width, full };
      });
      return areApart(ticks, projection, axis === "x", font) ? { ticks: uncut(ticks), coarse } : undefined;
    },
  };
}
