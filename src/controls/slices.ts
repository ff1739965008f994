// The rows of all series at one x, which a crosshair shows.
import { ascendingOrder, firstFrom, gather } from "../core/order.js";
import { summarise } from "../core/summary.js";
import type { Axis, MarkStyle, Value } from "../grammar/aesthetics.js";
import { skippedBeyond } from "../grammar/axes/limits.js";
import type { GroupResult } from "../grammar/stats/groupResult.js";
import { axesOf, columnsOf, countsRows, drawsBars, type Layer } from "../grammar/stats/layer.js";
import { valueAt } from "../grammar/units/transform.js";
import type { Figure } from "../layout/figure.js";
import { baseStyle, styleOfPoints } from "../layout/marks/markStyle.js";
import { isInside } from "../layout/panels/boxes.js";
import { project, unproject } from "../layout/panels/panel.js";
import { pointableIn, type Target } from "../layout/pointing/tracks.js";
import { placeOfValue } from "./placeOfValue.js";

/** A group's rows by their x, from before any position moved them. */
interface Sorted {
  x: Float64Array;
  /** The place of each among the group's points, unless that is its own. */
  places?: Uint32Array;
}

/** It is in scale units, so it lasts through a resize or a zoom. A sorted, whole series is its own index. */
const sortedRows = new WeakMap<Float64Array, WeakMap<object, Sorted>>();

function pointsOf(result: GroupResult): Pick<GroupResult, "x" | "y" | "yEnd" | "rows" | "unmoved"> {
  return result.isRow ? result : result.source;
}

function sortedOf({ spec }: Layer, result: GroupResult): Sorted {
  const [along, across] = axesOf(spec);
  const points = pointsOf(result);
  const [x, y, { isRow }] = [(points.unmoved ?? points)[along], points[across], result];
  if (typeof isRow === "boolean" && summarise(x).ascending && summarise(x).complete && summarise(y).complete)
    return { x };
  const known = sortedRows.get(x) ?? new WeakMap<object, Sorted>();
  let sorted = known.get(y);
  if (!sorted) {
    const drawn = Uint32Array.from(x.keys()).filter(
      (i) => !Number.isNaN(x[i] + y[i]) && (typeof isRow === "boolean" || isRow[i]),
    );
    const places = ascendingOrder(gather(x, drawn)).map((k) => drawn[k]);
    sortedRows.set(x, known.set(y, (sorted = { x: gather(x, places), places })));
  }
  return sorted;
}

interface Member extends Sorted {
  layer: Layer;
  result: GroupResult;
  style?: (i: number) => MarkStyle;
}

/** One row of a slice. */
export interface Reading {
  target: Target;
  style: MarkStyle;
  /** Its marks that are in view: one, or a band's two. */
  dots: { x: number; y: number }[];
}

export interface Slice {
  value: Value;
  /** The pixel of the rule in each panel that shows this x. */
  rules: { panel: number; pixel: number }[];
  /** Panel by panel, in the order that they stand. */
  readings: Reading[];
}

/** A scatter plot can have very many rows at one x, and no card could list them. */
const MOST_IN_SERIES = 50;

export class Slices {
  /** The axis that the series run along. It is y for flat bars. */
  readonly axis: Axis;
  private readonly members: Member[][];

  constructor(private readonly figure: Figure) {
    const all = figure.panels.map((_, panel) =>
      pointableIn(figure, panel).filter(
        ({ layer }) => drawsBars(layer.spec) || (layer.columns.y && !layer.spec.geom.boxes),
      ),
    );
    const lead = all.flat().find(({ layer }) => !layer.spec.stat.picks) ?? all.flat()[0];
    this.axis = lead?.layer.spec.flipped ? "y" : "x";
    const belongs = ({ spec }: Layer): boolean =>
      axesOf(spec)[0] === this.axis && !spec.stat.picks === !lead.layer.spec.stat.picks;
    this.members = all.map((groups) =>
      groups
        .filter(({ layer }) => belongs(layer))
        .map((group) => ({ ...group, ...sortedOf(group.layer, group.result) })),
    );
  }

  /** The value of the row in view that is nearest to a pixel along the axis. */
  valueAtPixel(panel: number, pixel: number): Value | undefined {
    return this.valueNear(panel, unproject(this.figure.panels[panel][this.axis], pixel));
  }

  /** The value of the next row in view on screen, forward or back; or with an infinite step, of the last that way. */
  step(panel: number, from: Value | undefined, steps: number): Value | undefined {
    const { gain, view } = this.figure.panels[panel][this.axis];
    const direction = Math.sign(steps * gain);
    const place = this.placeNear(
      panel,
      placeOfValue(this.figure.model, this.axis, from, view.transform) ?? NaN,
    );
    const ends = this.rangeOf(panel);
    if (Number.isNaN(place) || !Number.isFinite(steps))
      return this.valueNear(panel, ends[Number(direction > 0)]);
    const past = place + direction * Math.max(Number.MIN_VALUE, 4 * Number.EPSILON * Math.abs(place));
    return this.valueNear(panel, past, direction) ?? from;
  }

  /** The first panel that has anything to read. */
  firstPanel(): number {
    return Math.max(
      0,
      this.members.findIndex((members) => members.length),
    );
  }

  /** The rows at the x nearest to a value; `undefined` if that value is out of view. `panel` is looked at first. */
  at(given: unknown, panel: number): Slice | undefined {
    const { figure, axis } = this;
    const placeIn = (index: number, value: unknown): number => {
      const { view } = figure.panels[index][axis];
      const place = placeOfValue(figure.model, axis, value, view.transform) ?? NaN;
      return place >= view.low && place <= view.high ? place : NaN;
    };
    const own = { index: 0, place: NaN, distance: Infinity };
    for (const index of [panel, ...this.members.keys()]) {
      const wanted = index < figure.panels.length ? placeIn(index, given) : NaN;
      const place = Number.isNaN(wanted) ? NaN : this.placeNear(index, wanted);
      if (Math.abs(place - wanted) < own.distance)
        Object.assign(own, { index, place, distance: Math.abs(place - wanted) });
      if (!own.distance) break;
    }
    if (Number.isNaN(own.place)) return undefined;

    const { transform } = figure.panels[own.index][axis].view;
    const value = valueAt(transform, own.place);
    const rules = figure.panels.flatMap((placed, index) => {
      const { view } = placed[axis];
      // Only free categories are numbered anew in each panel.
      const place =
        view.transform === transform || transform.type !== "discrete" ? own.place : placeIn(index, value);
      return place >= view.low && place <= view.high
        ? [{ panel: index, place, pixel: project(placed[axis], place) }]
        : [];
    });
    return { value, rules, readings: rules.flatMap((rule) => this.readingsAt(rule.panel, rule.place)) };
  }

  /** The stretch whose rows count as in view. */
  private rangeOf(panel: number): [number, number] {
    const { model, panels } = this.figure;
    const { low, high } = panels[panel][this.axis].view;
    const [from, to] = skippedBeyond(model.plot, model.transform)?.[this.axis] ?? [low, high];
    return [Math.max(low, from), Math.min(high, to)];
  }

  /** The x of the nearest row in view, on the side of `direction` if that is given; NaN if there is none. */
  private placeNear(panel: number, wanted: number, direction = 0): number {
    const [low, high] = this.rangeOf(panel);
    let best = NaN;
    if (Number.isNaN(wanted)) return best;
    for (const { x } of this.members[panel]) {
      const next = firstFrom(x, Math.max(low, Math.min(high, wanted)));
      for (const place of [x[next - 1], x[next]]) {
        if (
          place >= low &&
          place <= high &&
          direction * (place - wanted) >= 0 &&
          !(Math.abs(best - wanted) <= Math.abs(place - wanted))
        )
          best = place;
      }
    }
    return best;
  }

  private valueNear(panel: number, wanted: number, direction?: number): Value | undefined {
    const place = this.placeNear(panel, wanted, direction);
    return Number.isNaN(place)
      ? undefined
      : valueAt(this.figure.panels[panel][this.axis].view.transform, place);
  }

  private readingsAt(panel: number, place: number): Reading[] {
    const { model, panels } = this.figure;
    const placed = panels[panel];
    const readings: Reading[] = [];
    const seen: unknown[][] = [];
    for (const member of this.members[panel]) {
      const { layer, result } = member;
      const points = pointsOf(result);
      const first = firstFrom(member.x, place);
      for (let k = first; member.x[k] === place && k < first + MOST_IN_SERIES; k++) {
        const i = member.places?.[k] ?? k;
        const columns = columnsOf(layer, result.source);
        // An area and the line along it show one value.
        const identity = [
          countsRows(layer) ? layer : columns[axesOf(layer.spec)[1]],
          columns.yEnd,
          points.rows[i],
          result.source.name,
        ];
        if (seen.some((other) => other.every((part, n) => part === identity[n]))) continue;
        seen.push(identity);
        const x = project(placed.x, points.x[i]);
        const ys = [points.y[i], ...(points.yEnd && layer.spec.geom.joins ? [points.yEnd[i]] : [])].map((y) =>
          project(placed.y, y),
        );
        member.style ??= styleOfPoints(model, layer, baseStyle(model, layer), result).style;
        const track = {
          layer,
          panel,
          result,
          x: Float32Array.of(x),
          y: Float32Array.of(ys[0]),
          rows: Uint32Array.of(points.rows[i]),
          places: Uint32Array.of(i),
        };
        readings.push({
          target: { track, index: 0 },
          style: member.style(result.isRow ? i : 0),
          dots: ys.map((y) => ({ x, y })).filter(({ y }) => isInside(placed.panel.box, x, y)),
        });
      }
    }
    const [along, across] = this.axis === "x" ? (["x", "y"] as const) : (["y", "x"] as const);
    return readings.sort(
      ({ target: a }, { target: b }) =>
        a.track[along][0] - b.track[along][0] || a.track[across][0] - b.track[across][0],
    );
  }
}
