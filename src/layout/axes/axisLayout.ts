import { invalidProp } from "../../core/error.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import { DEFAULT_LOCALE, type Conventions } from "../../grammar/conventions/locale.js";
import type { Model } from "../../grammar/pipeline.js";
import { placeOf, valueAt, type ScaleType } from "../../grammar/scales/transform.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
import { linearTicks, logTicks, writableTicks, type Ticks } from "./numberTicks.js";
import { project, unproject, type Projection } from "../panels/panel.js";
import { blockHeight, LEADING, longestWord, wrapText, type Font, type Wrapped } from "../text/measure.js";
import { labelWallTimes, timeTicks } from "./timeTicks.js";

export interface Tick extends Wrapped {
  /** In scale units. */
  place: number;
}

export interface AxisLayout {
  ticks: readonly Tick[];
  /** Labels along x that read upward, because they do not fit side by side. */
  upright: boolean;
  /** How far the labels reach away from the panel. */
  depth: number;
  /** How far they reach past its left and right, or top and bottom, edges. */
  overhang: readonly [number, number];
}

interface Candidate {
  place: number;
  label: string;
}

/** The least space between labels that stand side by side. */
const GAP = 8;
/** Pixels per tick to aim for. */
const SPACING = { x: 85, y: 55 };

export function roundTicks(
  type: ScaleType,
  low: number,
  high: number,
  count: number,
  whole: boolean,
  conventions: Conventions,
): Ticks {
  const { locale = DEFAULT_LOCALE, timeZone } = conventions;
  if (type === "time") return timeTicks(low, high, count, whole, locale, zoneOf(timeZone));
  return (type === "log" ? logTicks : linearTicks)(low, high, count, whole, locale);
}

function halfSize(tick: Wrapped, across: boolean, font: Font): number {
  return (across ? tick.width : blockHeight(tick, font)) / 2;
}

/** Whether labels keep clear of each other. `across` is true where their widths lie along the axis. */
function areApart(ticks: readonly Tick[], projection: Projection, across: boolean, font: Font): boolean {
  return ticks.every((tick, i) => {
    if (!i) return true;
    const distance = Math.abs(project(projection, tick.place) - project(projection, ticks[i - 1].place));
    return (
      distance >= halfSize(tick, across, font) + halfSize(ticks[i - 1], across, font) + (across ? GAP : 0)
    );
  });
}

function everyNth<Item>(items: readonly Item[], n: number): Item[] {
  return items.filter((_, i) => i % n === 0);
}

function thin(ticks: readonly Tick[], projection: Projection, across: boolean, font: Font): Tick[] {
  for (let n = 1; ; n++) {
    const kept = everyNth(ticks, n);
    if (areApart(kept, projection, across, font)) return kept;
  }
}

/** Category names go side by side on up to three lines, or else each across the axis. */
function fitCategories(
  all: readonly Candidate[],
  projection: Projection,
  deepest: number,
  font: Font,
): { ticks: Tick[]; upright: boolean } {
  const step = Math.abs(projection.gain / 2);
  const line = font.size * LEADING;
  const length = Math.abs(projection.range[1] - projection.range[0]);
  const every = Math.max(1, Math.ceil(Math.min(line / step, (all.length * line) / length)));
  const candidates = everyNth(all, every);
  const wrap = (width: number, lines: number): Tick[] =>
    candidates.map(({ place, label }) => ({ place, ...wrapText(label, width, lines, font) }));
  const isX = projection.view.axis === "x";
  if (isX && every === 1) {
    const width = Math.min(step, length) - GAP;
    const level = wrap(width, 3);
    const wordsFit = candidates.every(({ label }) => longestWord(label, font) <= width);
    if (wordsFit && level.every((tick) => !tick.full)) return { ticks: level, upright: false };
  }
  const longest = candidates.reduce((most, { label }) => Math.max(most, longestWord(label, font)), 0);
  // A word in one piece is worth some more of the picture.
  const ticks = wrap(
    longest < 1.4 * deepest ? Math.max(longest, deepest) : deepest,
    Math.max(1, Math.min(3, Math.floor((step * every) / line))),
  );
  // Many short names, such as weeks, read better thinned than turned.
  const upright = isX && (every === 1 || ticks.some((tick) => tick.width > 3 * line));
  return { ticks: thin(ticks, projection, isX && !upright, font), upright };
}

function chooseTicks(
  { plot }: Model,
  projection: Projection,
  deepest: number,
  font: Font,
): { ticks: Tick[]; upright: boolean } {
  const { axis, transform, whole, empty } = projection.view;
  const { ticks: asked, format } = plot[axis];
  const { conventions } = plot;
  if (empty || asked === 0) return { ticks: [], upright: false };
  const write = valueWriter(conventions, format, "Plot", `${axis}Scale.format`);
  // Along x, the only room that is made is for text, and ticks there would promise data.
  const [low, high] =
    axis === "x"
      ? [projection.view.low, projection.view.high]
      : projection.range.map((pixel) => unproject(projection, pixel));
  const slack = 1e-9 * (high / 2 - low / 2);
  const isShown = (place: number): boolean => place >= low - slack && place <= high + slack;

  const listed =
    typeof asked === "object"
      ? Array.from(asked, (value) => {
          const place = placeOf(transform, value, conventions);
          if (Number.isFinite(place) || transform.type === "discrete") return place;
          throw invalidProp(
            "Plot",
            `${axis}Scale.ticks`,
            asked,
            `values that a ${transform.type} scale can show`,
          );
        })
          .filter(isShown)
          .sort((a, b) => a - b)
      : undefined;

  if (transform.type === "discrete") {
    if (typeof format === "string")
      throw invalidProp("Plot", `${axis}Scale.format`, format, "a function, as the scale is discrete");
    const places = listed ?? transform.levels.map((_, i) => i + 1);
    const kept = everyNth(places, typeof asked === "number" ? Math.ceil(places.length / asked) : 1);
    return fitCategories(
      kept.map((place) => ({ place, label: write(valueAt(transform, place)) })),
      projection,
      deepest,
      font,
    );
  }

  const across = axis === "x";
  const measure = (places: readonly number[], labels: readonly string[] | undefined): Tick[] =>
    places.map((place, i) => ({
      place,
      ...wrapText(
        labels && format === undefined ? labels[i] : write(valueAt(transform, place)),
        Infinity,
        3,
        font,
      ),
    }));
  if (listed) {
    const { toWall } = zoneOf(conventions.timeZone);
    const walls =
      transform.type === "time" ? listed.map((place) => toWall(transform.toValue(place))) : undefined;
    const labels = walls && labelWallTimes(walls, conventions.locale ?? DEFAULT_LOCALE);
    return { ticks: thin(measure(listed, labels), projection, across, font), upright: false };
  }

  const withCount = (count: number): Tick[] => {
    const { values, labels } = roundTicks(
      transform.type,
      transform.toValue(low - slack),
      transform.toValue(high + slack),
      count,
      whole,
      conventions,
    );
    if (format === undefined) return measure(values.map(transform.toScale), labels);
    const writable = transform.type === "linear" ? writableTicks(values, write) : values;
    // A format such as "%Y" can still give neighbours one label.
    return measure(writable.map(transform.toScale), undefined).filter(
      ({ lines: [text] }, i, all) => !text || text !== all[i - 1]?.lines[0],
    );
  };
  const length = Math.abs(project(projection, high) - project(projection, low));
  let count =
    typeof asked === "number" ? asked : Math.max(2, Math.min(12, Math.round(length / SPACING[axis])));
  let ticks = withCount(count);
  // One tick gives no sense of scale.
  while (ticks.length < 2 && count < 6 && asked === undefined) ticks = withCount(++count);
  while (count > 1 && !areApart(ticks, projection, across, font)) {
    const fewer = withCount((count = Math.floor(count * 0.8)));
    if (fewer.length < 2) break;
    ticks = fewer;
  }
  return { ticks: thin(ticks, projection, across, font), upright: false };
}

/** Chooses ticks whose labels do not collide. Category names reach at most `deepest` pixels from the panel. */
export function layOutAxis(model: Model, projection: Projection, deepest: number, font: Font): AxisLayout {
  const { ticks, upright } = chooseTicks(model, projection, deepest, font);
  const across = projection.view.axis === "x" && !upright;
  const [start, end] = [Math.min(...projection.range), Math.max(...projection.range)];
  let [depth, before, after] = [0, 0, 0];
  for (const tick of ticks) {
    const pixel = project(projection, tick.place);
    const half = halfSize(tick, across, font);
    depth = Math.max(depth, 2 * halfSize(tick, !across, font));
    before = Math.max(before, start - (pixel - half));
    after = Math.max(after, pixel + half - end);
  }
  return { ticks, upright, depth, overhang: [before, after] };
}
