// Lays a second y scale over the first, so that its round values fall on the first one's grid lines.

import { DEFAULT_LOCALE } from "../../grammar/conventions/locale.js";
import type { Model } from "../../grammar/model.js";
import type { Extent } from "../../grammar/units/extent.js";
import { layOutAxis } from "../../layout/axes/axisLayout.js";
import { labelEvenly } from "../../layout/axes/numberLabels.js";
import type { Tick } from "../../layout/axes/spacing.js";
import type { View } from "../../layout/axes/view.js";
import { project, type Projection } from "../../layout/panels/panel.js";
import { fontsOf } from "../../layout/text/fonts.js";
import { wrapText, type Font } from "../../layout/text/measure.js";
import { shareZero, showsShares } from "./views.js";

export interface FittedAxis {
  projection: Projection;
  ticks: readonly Tick[];
  /** Whether the first axis has nothing to show, and so draws no grid lines. */
  isAlone: boolean;
}

/** A scale on a row of even grid lines, counted from the second scale's low end. All is in its scale units. */
interface Ruling {
  /** The value at line 0, and the distance between lines. */
  start: number;
  step: number;
}

const DIGITS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

/** Round steps from `least` up. On a log scale they double, or are powers of ten. */
function roundSteps(least: number, { transform, grain }: View): number[] {
  if (transform.type === "log") {
    const decades = Math.max(1, Math.ceil(least));
    return [...(least < 0.3 ? [Math.log10(2)] : []), ...Array.from({ length: 20 }, (_, i) => decades + i)];
  }
  const power = Math.floor(Math.log10(least));
  return [power, power + 1, power + 2]
    .flatMap((each) => DIGITS.map((digit) => Number(`${digit}e${each}`)))
    .concat(grain.whole ? 1 : [])
    .filter((step) => step >= least * (1 - 1e-9) && !(grain.whole && step % 1));
}

/** The ruling with the shortest step that puts a view between the lines `from` and `to`. Zero is on line `zero`, if that is given. */
function findRuling(view: View, [from, to]: Extent, zero: number | undefined): Ruling | undefined {
  const { low, high, open } = view;
  const slack = 1e-9 * (high - low);
  const rulings = roundSteps((high - low) / (to - from), view).flatMap((step) => {
    // A scale that doubles starts from a power of ten.
    const origin = view.transform.type === "log" ? Math.floor(low) : 0;
    const start =
      zero === undefined ? origin + Math.floor((low - origin) / step - from + 1e-9) * step : -zero * step;
    return start + from * step <= low + slack && start + to * step >= high - slack ? [{ start, step }] : [];
  });
  // The ends of a given domain should be ticks, if that leaves no more than half of the panel empty.
  const namesEnds = ({ start, step }: Ruling): boolean =>
    step <= 2 * rulings[0].step &&
    [low, high].every(
      (end, i) => open[i] || Math.abs((end - start) / step - Math.round((end - start) / step)) < 1e-6,
    );
  return rulings.find(namesEnds) ?? rulings[0];
}

function projectionThrough(
  view: View,
  main: Projection,
  [units, pixel]: Extent,
  pixelsPerUnit: number,
): Projection {
  const [one, other] = main.range;
  return {
    view,
    origin: pixel,
    half: units / 2,
    gain: 2 * pixelsPerUnit,
    range: (other - one) * pixelsPerUnit > 0 ? [one, other] : [other, one],
  };
}

/** A scale that spans what the first one's view does, for where the two cannot share grid lines. */
function standingFree(main: Projection, view: View): Projection {
  const ends = [main.view.low, main.view.high].map((end) => project(main, end));
  if (main.view.transform.reverse !== view.transform.reverse) ends.reverse();
  const [low, high] = [view.low, view.high].map((end, i) =>
    end || !view.open[i] ? end + (i ? 0.05 : -0.05) * (view.high - view.low) : end,
  );
  return projectionThrough({ ...view, low, high }, main, [low, ends[0]], (ends[1] - ends[0]) / (high - low));
}

function isEven(pixels: readonly number[]): boolean {
  return (
    pixels.length > 1 &&
    pixels.every((pixel, i) => Math.abs(pixel - pixels[0] - i * (pixels[1] - pixels[0])) < 0.01)
  );
}

/** `mainModel` and `ownModel` each have the layers and the y scale of one axis. */
export function fitSecondAxis(mainModel: Model, ownModel: Model, main: Projection, view: View): FittedAxis {
  const { plain } = fontsOf(ownModel.plot.theme);
  const ticksOf = (model: Model, projection: Projection): readonly Tick[] =>
    layOutAxis(model, projection, { deepest: Infinity, pictureWidth: Infinity }, plain).ticks;
  const lines = ticksOf(mainModel, main).map(({ place }) => project(main, place));
  if (main.view.transform.reverse !== view.transform.reverse) lines.reverse();
  const apart = lines[1] - lines[0];
  const lineAt = (units: number): number => (project(main, units) - lines[0]) / apart;
  const room = [main.view.low, main.view.high].map(lineAt).sort((a, b) => a - b);
  const canShare =
    !view.empty &&
    isEven(lines) &&
    main.view.transform.type !== "discrete" &&
    typeof ownModel.plot.y.ticks !== "number";
  const rulingOf = (of: View): Ruling | undefined =>
    (shareZero(main.view, of) && findRuling(of, [room[0], room[1]], lineAt(0))) ||
    findRuling(of, [room[0], room[1]], undefined);
  const ruling = canShare && rulingOf(view);
  // No part is more than the whole, so an axis that would go past 100% ends there.
  const isPart =
    view.open[1] && view.high <= 1 + 1e-9 && view.transform.type === "linear" && showsShares(ownModel);
  if (isPart && ruling && ruling.start + (lines.length - 1) * ruling.step > 1 + 1e-9)
    return fitSecondAxis(mainModel, ownModel, main, { ...view, high: 1, open: [view.open[0], false] });
  if (!ruling) {
    const projection = standingFree(main, view);
    return { projection, ticks: ticksOf(ownModel, projection), isAlone: main.view.empty };
  }
  const { start, step } = ruling;
  const projection = projectionThrough(view, main, [start, lines[0]], apart / step);
  const { y } = ownModel.plot;
  const { type, toValue } = view.transform;
  const slack = 1e-6 * step;
  // No tick lies past a given end, nor below zero unless a value does.
  const lowest = !view.open[0] ? view.low : view.low >= 0 && type !== "log" ? 0 : -Infinity;
  const values = lines
    .map((_, line) => start + line * step)
    .filter((units) => units >= lowest - slack && (view.open[1] || units <= view.high + slack))
    .map((units) => (Math.abs(units) < slack && type !== "log" ? 0 : +toValue(units).toPrecision(13)));
  const listed = { ...ownModel, plot: { ...ownModel.plot, y: { ...y, ticks: y.ticks ?? values } } };
  return {
    projection,
    ticks:
      y.ticks || y.format !== undefined || type !== "linear"
        ? ticksOf(listed, projection)
        : evenTicks(values, ownModel, plain),
    isAlone: false,
  };
}

/** Labels with equal decimals, as the first axis has. */
function evenTicks(values: readonly number[], { plot }: Model, font: Font): Tick[] {
  const labels = values.length ? labelEvenly(values, plot.conventions.locale ?? DEFAULT_LOCALE) : [];
  return values.map((place, i) => ({ ...wrapText(labels[i], Infinity, 1, font), place }));
}
