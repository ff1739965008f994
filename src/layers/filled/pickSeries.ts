import type { Series } from "../extend.js";

/** Some points of a series, as one of their own. */
export function pickSeries(series: Series, kept: readonly number[]): Series {
  const picked =
    <Result>(at: (i: number) => Result) =>
    (k: number): Result =>
      at(kept[k]);
  return {
    ...series,
    length: kept.length,
    x: picked(series.x),
    y: picked(series.y),
    xEnd: picked(series.xEnd),
    yEnd: picked(series.yEnd),
    base: picked(series.base),
    sides: series.sides && picked(series.sides),
    style: picked(series.style),
    row: picked(series.row),
    attributes: picked(series.attributes),
    value: (name, k) => series.value(name, kept[k]),
  };
}
