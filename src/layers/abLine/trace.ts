// The part of y = intercept + slope × x that a panel shows.
import { ascendingOrder } from "../../core/order.js";
import type { Position } from "../../core/points.js";
import { evenSteps } from "../../core/resample.js";
import { DAY } from "../../grammar/conventions/zone.js";
import type { Panel, PanelScale } from "../../grammar/definitions/panel.js";

/** An axis as plain numbers: its values, but days for times and steps for categories. */
interface Measure {
  toPixel: (value: number) => number;
  toNumber: (pixel: number) => number;
  /** The numbers at the panel's edges, lowest first. */
  ends: number[];
  isEven: boolean;
}

function evenMeasure({ range }: PanelScale, [low, high]: number[]): Measure {
  const gain = (range[1] - range[0]) / (high - low);
  return {
    toPixel: (value) => range[0] + (value - low) * gain,
    toNumber: (pixel) => low + (pixel - range[0]) / gain,
    ends: [low, high],
    isEven: true,
  };
}

function measureOf(scale: PanelScale): Measure {
  const { type, range, domain, invert } = scale;
  if (type === "discrete") {
    // A number that names no category counts in steps, and none is named by these.
    const [from, to] = [Math.PI, Math.PI + 1].map(scale);
    return evenMeasure(
      scale,
      range.map((pixel) => Math.PI + (pixel - from) / (to - from)),
    );
  }
  const ends = domain.map((value) => Number(value) / (type === "time" ? DAY : 1));
  if (type === "linear" || type === "time") return evenMeasure(scale, ends);
  return { toPixel: scale, toNumber: (pixel) => Number(invert(pixel)), ends, isEven: false };
}

/** Along each axis, where a log or a root bends the line. */
const SAMPLES = 65;

/** The line's pixels from its lowest x in view to its highest: two if it is straight, and none if it misses the panel. */
export function traceLine(intercept: number, slope: number, { xScale, yScale }: Panel): Position[] {
  const [x, y] = [measureOf(xScale), measureOf(yScale)];
  const xAt = (value: number): number => (value - intercept) / slope;
  const isLevelInView = intercept >= y.ends[0] && intercept <= y.ends[1];
  const crossings = slope ? y.ends.map(xAt) : isLevelInView ? x.ends : [];
  const from = Math.max(x.ends[0], Math.min(...crossings));
  const to = Math.min(x.ends[1], Math.max(...crossings));
  if (!crossings.length || !(from <= to)) return [];

  const within = (value: number): number => Math.max(y.ends[0], Math.min(y.ends[1], value));
  // A steep line's y is taken from the edge that it crosses, as that of its x would have lost its digits.
  const [first, last] = [from, to].map((place, end) => {
    const edge = slope > 0 ? end : 1 - end;
    return {
      x: place,
      y: slope && place === crossings[edge] ? y.ends[edge] : within(intercept + slope * place),
    };
  });
  const between = (measure: Measure, start: number, end: number): number[] =>
    Array.from(
      evenSteps(measure.toPixel(start), measure.toPixel(end), SAMPLES).subarray(1, -1),
      measure.toNumber,
    );
  const places =
    (x.isEven && y.isEven) || !slope
      ? []
      : [...between(x, from, to), ...between(y, first.y, last.y).map(xAt)];
  const bends = Array.from(ascendingOrder(places), (i) => ({
    x: places[i],
    y: within(intercept + slope * places[i]),
  }));
  return [first, ...bends, last].map((point) => ({ x: x.toPixel(point.x), y: y.toPixel(point.y) }));
}
