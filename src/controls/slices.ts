// The marks of all series at one x, which a crosshair shows.
import { firstFrom } from "../core/order.js";
import type { Position } from "../core/points.js";
import { axesOf, type Axis, type MarkStyle, type Value } from "../grammar/aesthetics.js";
import { skippedBeyond } from "../grammar/axes/limits.js";
import type { Layer } from "../grammar/marks/layer.js";
import { startOfBin } from "../grammar/marks/marks.js";
import { lazy } from "../grammar/memo/lazy.js";
import { sameValue } from "../grammar/memo/same.js";
import { EVERYWHERE, type Extent } from "../grammar/units/extent.js";
import { valueAt } from "../grammar/units/transform.js";
import type { Figure } from "../layout/figure.js";
import { baseStyle, styleOfPoints } from "../layout/marks/markStyle.js";
import { isInside } from "../layout/panels/boxes.js";
import { project, unproject } from "../layout/panels/panel.js";
import type { Pointable, Pointed } from "../layout/pointing/pointable.js";
import { pointableIn } from "../layout/pointing/tracks.js";
import { placedFor } from "../layout/sideAxis.js";
import type { Mark } from "../layout/text/markWords.js";
import { placeOfValue } from "./placeOfValue.js";
import { markHolding, markNear, sortedMarks, type SortedMarks } from "./sortedMarks.js";

export interface Member extends Pointable {
  sorted: SortedMarks;
  style: () => (i: number) => MarkStyle;
}

/** One mark of a slice. */
export interface Reading extends Pointed {
  style: MarkStyle;
  /** Its ends that are in view: one, or a band's two. */
  dots: Position[];
  /** Whether it is so far from the slice's x that the card must say where it is. */
  isAside: boolean;
}

export interface Slice {
  value: Value;
  /** The pixel of the rule in each panel that shows this x. */
  rules: { panel: number; pixel: number }[];
  /** Panel by panel, in the order that they stand. */
  readings: Reading[];
  /** For each panel, how many more marks stand there than are read. */
  unread: number[];
}

/** Names a reading's series, so that the keyboard can stay on it from slice to slice. */
export function seriesKey({ panel, layer, marks }: Reading): string {
  return `${panel} ${layer.spec.name} ${marks.series.name}`;
}

/** A scatter plot can have very many rows at one x, and no card could list them. */
const MOST_IN_SERIES = 50;

/** An area and the line along it show one value. */
function repeats(reading: Mark, other: Mark): boolean {
  const [a, b] = [reading, other].map(({ layer, marks, index }) => [
    layer.values.length,
    ...layer.values.flatMap((position) => [marks.columns[position], marks.own[position]?.[index]]),
  ]);
  return a.every((part, i) => part === b[i]);
}

/** Whether a layer's marks have values at places along an axis, as tiles and slices have not. */
export function hasSharedPlaces({ values, spec }: Layer): boolean {
  return values.length > 0 && !spec.rules.placeless;
}

export class Slices {
  /** The axis that the series run along. It is y for flat bars. */
  readonly axis: Axis;
  /** The series of each panel. */
  readonly members: Member[][];

  constructor(private readonly figure: Figure) {
    const { model, panels } = figure;
    const all = panels.map((_, panel) =>
      pointableIn(figure, panel).filter(({ layer }) => hasSharedPlaces(layer)),
    );
    const lead = all.flat().find(({ layer }) => !layer.spec.stat.picks) ?? all.flat()[0];
    this.axis = lead?.marks.along ?? "x";
    const belongs = ({ layer, marks }: Pointable): boolean =>
      marks.along === this.axis && !layer.spec.stat.picks === !lead.layer.spec.stat.picks;
    this.members = all.map((groups) =>
      groups.filter(belongs).map(({ layer, panel, marks }) => ({
        layer,
        panel,
        marks,
        sorted: sortedMarks(marks),
        style: lazy(() => styleOfPoints(model, layer, baseStyle(model, layer), marks.result).style),
      })),
    );
  }

  /** The place of the mark in view that is nearest to a pixel along the axis. */
  valueAtPixel(panel: number, pixel: number): Value | undefined {
    return this.valueOf(panel, this.placeNear(panel, unproject(this.figure.panels[panel][this.axis], pixel)));
  }

  /** The value of the next slice in view on screen, forward or back; or with an infinite step, of the last that way. */
  step(panel: number, from: Value | undefined, steps: number): Value | undefined {
    const { gain, view } = this.figure.panels[panel][this.axis];
    const direction = Math.sign(steps * gain);
    const start = this.placeFor(
      panel,
      placeOfValue(this.figure.model, this.axis, from, view.transform) ?? NaN,
    );
    if (Number.isNaN(start) || !Number.isFinite(steps))
      return this.valueOf(panel, this.placeNear(panel, direction > 0 ? view.high : view.low));
    // Series that are a moment apart have several places with one card.
    const marksAt = (place: number): number[] =>
      this.members[panel].map((member) => this.markFor(member, place));
    let place = start;
    do {
      const past = place + direction * Math.max(Number.MIN_VALUE, 4 * Number.EPSILON * Math.abs(place));
      place = this.placeNear(panel, past, direction);
    } while (!Number.isNaN(place) && sameValue(marksAt(place), marksAt(start)));
    return this.valueOf(panel, place) ?? from;
  }

  /** The first panel that has anything to read. */
  firstPanel(): number {
    return Math.max(
      0,
      this.members.findIndex((members) => members.length),
    );
  }

  /** The marks at the x that stands for a value; `undefined` if that value is out of view. `panel` is looked at first. */
  at(given: unknown, panel: number): Slice | undefined {
    const { figure, axis } = this;
    const placeIn = (index: number, value: unknown): number =>
      placeOfValue(figure.model, axis, value, figure.panels[index][axis].view.transform) ?? NaN;
    let own = { index: 0, place: NaN, distance: Infinity };
    for (const index of [panel, ...this.members.keys()]) {
      const wanted = index < figure.panels.length ? placeIn(index, given) : NaN;
      const place = Number.isNaN(wanted) ? NaN : this.placeFor(index, wanted);
      const distance = Math.abs(place - wanted);
      if (distance < own.distance) own = { index, place, distance };
      if (!own.distance) break;
    }
    if (Number.isNaN(own.place)) return undefined;

    const { transform } = figure.panels[own.index][axis].view;
    const value = this.reported(own.index, own.place);
    const slice: Slice = { value, rules: [], readings: [], unread: [] };
    figure.panels.forEach((placed, index) => {
      const { low, high, transform: ofPanel } = placed[axis].view;
      // Only free categories are numbered anew in each panel.
      const place =
        ofPanel === transform || transform.type !== "discrete" ? own.place : placeIn(index, value);
      if (!(place >= low && place <= high) && index !== own.index) return;
      slice.rules.push({ panel: index, pixel: project(placed[axis], Math.max(low, Math.min(high, place))) });
      this.read(slice, index, place);
    });
    return slice;
  }

  /** The marks of one panel alone at a place in its scale's units. */
  within(panel: number, place: number): Slice {
    const scale = this.figure.panels[panel][this.axis];
    const pixel = project(scale, Math.max(scale.view.low, Math.min(scale.view.high, place)));
    const slice: Slice = {
      value: this.reported(panel, place),
      rules: [{ panel, pixel }],
      readings: [],
      unread: [],
    };
    this.read(slice, panel, place);
    return slice;
  }

  /** The stretch in which a series' marks count as in view. Of marks with widths, those that only reach into it do too. */
  rangeOf({ layer, panel, marks }: Member): Extent {
    const { model, panels } = this.figure;
    const { low, high } = panels[panel][this.axis].view;
    const skipped = skippedBeyond(model.plot, model.transform)?.[this.axis];
    if (
      skipped &&
      model.plot[this.axis].outside === "skip" &&
      marks.points.width &&
      layer.spec.geom.joins !== "x"
    )
      return EVERYWHERE;
    return skipped ? [Math.max(low, skipped[0]), Math.min(high, skipped[1])] : [low, high];
  }

  /** The place of the nearest mark in view, on the side of `direction` if that is given; NaN if there is none. */
  private placeNear(panel: number, wanted: number, direction = 0): number {
    let best = NaN;
    if (Number.isNaN(wanted)) return best;
    for (const member of this.members[panel]) {
      const [low, high] = this.rangeOf(member);
      const { places } = member.sorted;
      const next = firstFrom(places, Math.max(low, Math.min(high, wanted)));
      for (const place of [places[next - 1], places[next]]) {
        const counts = place >= low && place <= high && direction * (place - wanted) >= 0;
        if (counts && !(Math.abs(best - wanted) <= Math.abs(place - wanted))) best = place;
      }
    }
    return best;
  }

  /**
   * The place of the mark that stands for `wanted`, in the series with the shortest steps that has one; or else the
   * nearest. NaN if `wanted` is out of view.
   */
  private placeFor(panel: number, wanted: number): number {
    const { low, high } = this.figure.panels[panel][this.axis].view;
    const nearest = this.placeNear(panel, wanted);
    // A mark's own value may come back from its scale with other last digits.
    if (Math.abs(nearest - wanted) <= 1e-13 * Math.abs(wanted)) return nearest;
    let found = wanted >= low && wanted <= high ? nearest : NaN;
    let shortest = Infinity;
    for (const member of this.members[panel]) {
      const { places, step } = member.sorted;
      const place = places[this.markFor(member, wanted)];
      const [from, to] = this.rangeOf(member);
      if (step < shortest && place >= from && place <= to) {
        shortest = step;
        found = place;
      }
    }
    return found;
  }

  private valueOf(panel: number, place: number): Value | undefined {
    return Number.isNaN(place) ? undefined : this.reported(panel, place);
  }

  /** The value of a place. If all marks cover their bins, that is the start of the bin, as it is for callbacks. */
  private reported(panel: number, place: number): Value {
    const { transform } = this.figure.panels[panel][this.axis].view;
    const all = this.members[panel].map(({ marks }) => marks.context.origin?.periods[this.axis]);
    const [first] = all;
    const bin = first?.around(transform.toValue(place));
    const isShared = all.every(
      (periods) => periods?.spans && sameValue(periods.around(transform.toValue(place)), bin),
    );
    return first && isShared ? startOfBin(first, transform, place) : valueAt(transform, place);
  }

  /** The first of a series' marks that go with a place, counted in its sorted places; -1 if it has none. */
  markFor({ layer, marks, sorted }: Member, place: number): number {
    const { type } = this.figure.model.transform[this.axis];
    const exact = firstFrom(sorted.places, place);
    if (sorted.places[exact] === place) return exact;
    if (type === "discrete") return -1;
    // The rows of a scatter plot have no rhythm to go by.
    const mayBeNear = !marks.span(0) && (layer.spec.rules.ordered || type === "time");
    const k = mayBeNear ? markNear(sorted, place) : markHolding(marks, sorted, place);
    return k < 0 ? k : firstFrom(sorted.places, sorted.places[k]);
  }

  /** Adds a panel's marks at a place to a slice. */
  private read(slice: Slice, panel: number, place: number): void {
    const placed = this.figure.panels[panel];
    const members = this.members[panel];
    const firsts = members.map((member) => this.markFor(member, place));
    const step = members.find(({ sorted }, m) => sorted.places[firsts[m]] === place)?.sorted.step ?? 0;
    const byRow = new Map<string, Reading[]>();
    members.forEach(({ layer, marks, sorted: { places, indices }, style }, m) => {
      const first = firsts[m];
      let end = first;
      while (first >= 0 && places[end] === places[first]) end++;
      slice.unread[panel] = (slice.unread[panel] ?? 0) + Math.max(0, end - first - MOST_IN_SERIES);
      for (let k = first; k < Math.min(end, first + MOST_IN_SERIES); k++) {
        const index = indices?.[k] ?? k;
        const { points, across } = marks;
        const scales = placedFor(this.figure.model, layer, placed);
        const pixel = { x: project(scales.x, points.x[index]), y: project(scales.y, points.y[index]) };
        const dots = layer.values
          .map((position) => ({
            ...pixel,
            [across]: project(scales[across], points[position]?.[index] ?? NaN),
          }))
          .filter(({ x, y }) => isInside(placed.panel.box, x, y));
        const isAside = Math.abs(places[k] - place) > step / 4;
        const reading = {
          layer,
          panel,
          marks,
          index,
          pixel,
          dots,
          isAside,
          style: style()(marks.drawnAs(index)),
        };
        const key = `${points.rows[index]} ${marks.series.name}`;
        const others = byRow.get(key) ?? [];
        if (!others.some((other) => repeats(reading, other))) byRow.set(key, [...others, reading]);
      }
    });
    const [along, across] = axesOf({ flipped: this.axis === "y" });
    // Marks that are a moment apart stand above each other.
    const sideOf = ({ marks, index }: Reading): number =>
      (marks.points[along][index] - marks.own[along][index]) * placed[along].gain;
    const readings = [...byRow.values()]
      .flat()
      .sort((a, b) => sideOf(a) - sideOf(b) || a.pixel[across] - b.pixel[across]);
    for (const reading of readings) slice.readings.push(reading);
  }
}
