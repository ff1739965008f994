import { invalidProp } from "../../core/error.js";
import { leastGap } from "../../core/order.js";
import { lazy } from "../../grammar/memo/lazy.js";
import type { Model } from "../../grammar/model.js";
import { valueAt } from "../../grammar/units/transform.js";
import type { Projection } from "../panels/panel.js";
import { LEADING, longestWord, wrapText, type Font } from "../text/measure.js";
import { wrapApart } from "../text/wrapApart.js";
import { axisWriter } from "../text/writers.js";
import { hasNaturalOrder } from "./naturalOrder.js";
import { areApart, everyNth, GAP, type Tick } from "./spacing.js";
import { listedPlaces } from "./tickMaker.js";

export interface CategoryTicks {
  ticks: Tick[];
  upright: boolean;
  /** How many categories have no name, though no order would let a reader tell them. */
  unnamed: number;
}

/** Names along a panel's side may stand as close as the font is high. */
function closely(font: Font): Font {
  return { ...font, size: font.size / LEADING };
}

function thin(ticks: readonly Tick[], projection: Projection, across: boolean, font: Font): Tick[] {
  for (let n = 1; ; n++) {
    const kept = everyNth(ticks, n);
    if (areApart(kept, projection, across, across ? font : closely(font))) return kept;
  }
}

/** Category names go side by side on up to three lines, or else each across the axis. */
function fitNames(
  places: readonly number[],
  names: readonly string[],
  projection: Projection,
  deepest: number,
  font: Font,
  isOrdered: () => boolean,
): Omit<CategoryTicks, "unnamed"> {
  const length = Math.abs(projection.range[1] - projection.range[0]);
  const step = Math.min(
    length,
    Math.abs(projection.gain / 2) * (places.length > 1 ? leastGap([Float64Array.from(places)]) : Infinity),
  );
  const line = font.size * LEADING;
  const isX = projection.view.axis === "x";
  const every = step >= font.size && !(step < line && isOrdered()) ? 1 : Math.ceil(line / step);
  const shown = everyNth(names, every);
  const wrap = (width: number, lines: number): Tick[] =>
    wrapApart(shown, (name) => wrapText(name, width, lines, font)).map((wrapped, i) => ({
      ...wrapped,
      place: places[i * every],
    }));
  const longest = shown.reduce((most, name) => Math.max(most, longestWord(name, font)), 0);
  if (isX && every === 1 && longest <= step - GAP) {
    const level = wrap(step - GAP, 3);
    if (level.every((tick) => !tick.full)) return { ticks: level, upright: false };
  }
  // A word in one piece is worth some more of the picture.
  const depth = longest < 1.4 * deepest ? Math.max(longest, deepest) : deepest;
  const ticks = wrap(depth, Math.max(1, Math.min(3, Math.floor((step * every) / line))));
  const isShort = every > 1 && ticks.every((tick) => tick.width <= 3 * line);
  if (isX && (isShort || isOrdered())) {
    // Such names read better thinned than turned, as long as a few are left.
    const level = thin(wrap(Infinity, 1), projection, true, font);
    if (isShort || level.length > 2) return { ticks: level, upright: false };
  }
  return { ticks: thin(ticks, projection, false, font), upright: isX };
}

/** As many names as fit on a discrete scale. They reach at most `deepest` pixels from the panel. */
export function categoryTicks(
  model: Model,
  projection: Projection,
  deepest: number,
  font: Font,
): CategoryTicks {
  const { axis, transform } = projection.view;
  const { ticks: asked, format, conventions } = model.plot[axis];
  if (format !== undefined && typeof format !== "function")
    throw invalidProp(
      "Plot",
      `${axis}Scale.format`,
      format,
      "a function or labels, as the scale is discrete",
    );
  const write = axisWriter(model, axis);
  const all = listedPlaces(model, projection) ?? transform.levels.map((_, i) => i + 1);
  const places = everyNth(all, typeof asked === "number" ? Math.ceil(all.length / asked) : 1);
  const names = places.map((place) => write(valueAt(transform, place)));
  const isOrdered = lazy(() => names.length > 2 && hasNaturalOrder(names, conventions.locale));
  const { ticks, upright } = fitNames(places, names, projection, deepest, font, isOrdered);
  const left = places.length - ticks.length;
  return { ticks, upright, unnamed: left && asked === undefined && !isOrdered() ? left : 0 };
}
