// On an axis of periods, a range is of whole periods. Its extent runs from the first one's mark to the last one's.

import { binAt } from "../bins/edges.js";
import { firstFrom } from "../core/order.js";
import { limitsOf } from "../grammar/axes/limits.js";
import { DAY } from "../grammar/conventions/zone.js";
import type { Model } from "../grammar/model.js";
import { NO_EXTENT, unite, type Extent } from "../grammar/units/extent.js";
import { calendarAlong } from "../layout/axes/calendar.js";

export class PeriodSteps {
  /** Where each period's mark stands, and the edges between the periods, in scale units. */
  constructor(
    readonly places: Float64Array,
    private readonly edges: Float64Array,
    private readonly spans: boolean,
  ) {}

  /** The period whose mark is nearest to a place. */
  indexNear(place: number): number {
    const { places } = this;
    const next = Math.min(places.length - 1, firstFrom(places, place));
    return place - places[next - 1] < places[next] - place ? next - 1 : next;
  }

  placeAt(index: number): number {
    return this.places[Math.max(0, Math.min(this.places.length - 1, index))];
  }

  /** The marks of the periods that overlap a stretch of time. An end that lies beyond all periods stays. */
  overlapping(stretch: Extent): Extent {
    const [from, to] = stretch.map((time) => this.places[binAt(this.edges, time)] ?? time);
    return [from, to];
  }

  /** The marks in a stretch of the axis, or else the nearest one. */
  marksWithin([low, high]: Extent): Extent {
    const [first, past] = [firstFrom(this.places, low), binAt(this.places, high) + 1];
    const nearest = this.places[this.indexNear(low / 2 + high / 2)];
    return first < past ? [this.places[first], this.places[past - 1]] : [nearest, nearest];
  }

  /** From the start of the first period to the last millisecond of the last. */
  rangeOf(extent: Extent): [Date, Date] {
    const [from, to] = extent.map((place, end) =>
      this.isBeyond(place)
        ? Math.round(place * DAY)
        : Math.round(this.edges[this.indexNear(place) + end] * DAY) - end,
    );
    return [new Date(from), new Date(to)];
  }

  /** The room of those marks: their periods if they span them, and else halfway to their neighbours. */
  roomOf(extent: Extent): Extent {
    const { edges } = this;
    const [from, to] = extent.map((place, end) => {
      if (this.isBeyond(place)) return place;
      const i = this.indexNear(place);
      if (this.spans) return edges[i + end];
      return end || !i ? edges[i] + (end - 0.5) * (edges[i + 1] - edges[i]) : edges[i - 1] / 2 + edges[i] / 2;
    });
    return [from, to];
  }

  private isBeyond(place: number): boolean {
    return place < this.edges[0] || place >= this.edges[this.edges.length - 1];
  }
}

/** All of x that the marks and the domain cover, in scale units. */
export function extentOfMarks({ plot, layers, transform: { x } }: Model): Extent {
  const ofRows = layers.flatMap((layer) => layer.extents.map((extent) => extent.x)).reduce(unite, NO_EXTENT);
  const [low, high] = limitsOf("x", plot.x, x);
  return [low > -Infinity ? low : ofRows[0], high < Infinity ? high : ofRows[1]];
}

function findSteps(model: Model): PeriodSteps | undefined {
  const calendar = calendarAlong(model, "x");
  const [low, high] = calendar ? extentOfMarks(model) : NO_EXTENT;
  const all = low <= high ? calendar?.periodsOver(Math.round(low * DAY), Math.round(high * DAY)) : undefined;
  if (!calendar || !all) return undefined;
  const [places, edges] = [all.places, all.edges].map((times) => times.map((time) => time / DAY));
  // The side of the first bar may reach into the period before its own.
  const [first, past] = [firstFrom(places, low), binAt(places, high) + 1];
  return first < past
    ? new PeriodSteps(places.slice(first, past), edges.slice(first, past + 1), calendar.spans)
    : undefined;
}

/** Set if x is an axis of periods. */
export function periodStepsOf(model: Model): PeriodSteps | undefined {
  return model.memo.run(findSteps, model);
}
