import { scaleCurve, type Curve } from "../../core/curve.js";
import type { Warn } from "../../core/warnings.js";
import { AESTHETICS, isAfterStat } from "../../grammar/aesthetics.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { MarkSeries } from "../../grammar/definitions/layer.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Marks } from "../../grammar/marks/marks.js";
import { remember } from "../../grammar/memo/remember.js";
import type { Model } from "../../grammar/model.js";
import { sidesAt } from "../../grammar/positions/extents.js";
import { valueOf } from "../../grammar/read/column.js";
import { sampleCurves, SAMPLES_PER_SPAN, type GroupResult } from "../../grammar/stats/groupResult.js";
import { project, type PlacedPanel } from "../panels/panel.js";
import { placedFor } from "../sideAxis.js";
import { readMark } from "../text/markWords.js";
import { baseStyle, styleOfPoints } from "./markStyle.js";
import { pixelsOf } from "./pixelColumns.js";

/** The curves of a group in pixels. */
export function pixelCurves(
  result: GroupResult,
  placed: PlacedPanel,
  warn: Warn,
): readonly (Curve | null)[] | undefined {
  const { curves } = result;
  if (typeof curves !== "function")
    return curves?.map((curve) => curve && scaleCurve(curve, placed.y.gain / 2));
  return curves(
    result.x.map((units) => project(placed.x, units)),
    result.y.map((units) => project(placed.y, units)),
    warn,
  );
}

const attributeName = remember(
  (variable: string) => `data-${variable.replace(/[^a-z\d]+/gi, "-").toLowerCase()}`,
);

/** `data-*` attributes for the variables that hold text. */
function attributesOf({ variables }: GroupResult): Series["attributes"] {
  const named: [attribute: string, values: ArrayLike<number | string>][] = [];
  for (const name in variables) {
    // A row has a mark for each of its locations, so those are in the markup already.
    if (typeof variables[name][0] === "string" && name !== "locations")
      named.push([attributeName(name), variables[name]]);
  }
  if (!named.length) return () => undefined;
  // Successive points that agree share one object, which spares dense marks a comparison.
  let last = -1;
  let attributes: Record<string, string> = {};
  return (i) => {
    if (last < 0 || named.some(([, values]) => values[i] !== values[last])) {
      attributes = {};
      for (const [name, values] of named) attributes[name] = String(values[i]);
    }
    last = i;
    return attributes;
  };
}

/** Layout has already reported whatever solving the curves has to say. */
const quiet: Warn = () => undefined;

/** Some of a group's points in pixels. */
function toSeries(
  { spec }: Layer,
  marks: Marks,
  points: GroupResult,
  placed: PlacedPanel,
  { style, varies, curve, crowded }: Pick<Series, "style" | "varies" | "curve" | "crowded">,
): Series {
  const { along, across, columns } = marks;
  const { rows, variables } = points;
  return {
    name: marks.series.name,
    length: rows.length,
    x: pixelsOf(points.x, placed.x),
    y: pixelsOf(points.y, placed.y),
    xEnd: pixelsOf(points.xEnd ?? points.x, placed.x),
    yEnd: pixelsOf(points.yEnd ?? points.y, placed.y),
    base: points.base ? pixelsOf(points.base, placed[across]) : () => NaN,
    sides:
      points.width &&
      ((i) => {
        const [from, to] = sidesAt(points, along, i);
        return [project(placed[along], from), project(placed[along], to)];
      }),
    curve,
    crowded,
    style,
    varies,
    row: (i) => marks.dataRow(rows[i]),
    value(name, i) {
      if (name === "color" && spec.colorsSeries) return marks.series.series?.names[0];
      const aesthetic = AESTHETICS.find((known) => known === name);
      const source = aesthetic && spec.mapping[aesthetic];
      const variable = isAfterStat(source) ? source.afterStat : name;
      if (variable === "x" || variable === "y") return marks.valueAmong(points, variable, i);
      const column = aesthetic && !isAfterStat(source) && columns[aesthetic];
      return column ? valueOf(column, rows[i]) : variables?.[variable]?.[i];
    },
    attributes: attributesOf(points),
  };
}

/** Several groups with this many points between them make more markup than all the rest of a page. */
const CROWD = 10_000;

/** A layer's groups in one panel, in pixels. */
export function seriesOf(model: Model, layer: Layer, shared: PlacedPanel): Series[] {
  const placed = placedFor(model, layer, shared);
  const base = baseStyle(model, layer);
  const groups = layer.marks[placed.panel.index];
  const crowded = groups.length > 1 && groups.reduce((sum, { result }) => sum + result.x.length, 0) > CROWD;
  return groups.map((marks) => {
    const { result } = marks;
    const { style, varies } = styleOfPoints(model, layer, base, result);
    const curves = pixelCurves(result, placed, quiet);
    if (!curves || layer.spec.geom.drawsCurves) {
      const curve = curves && ((i: number): Curve | null => curves[i] ?? null);
      return toSeries(layer, marks, result, placed, { style, varies, curve, crowded });
    }
    const samples = sampleCurves(
      result,
      curves.map((curve) => curve && scaleCurve(curve, 2 / placed.y.gain)),
    );
    return toSeries(layer, marks, samples, placed, {
      style: (i) => style(Math.floor(i / SAMPLES_PER_SPAN)),
      varies,
    });
  });
}

const TABLE = Symbol();

/** The layer and the table that one of `markSeriesOf`'s own series was made from. */
export function tableOf(series: MarkSeries): { layer: Layer; marks: Marks } {
  return Reflect.get(series, TABLE);
}

/** A layer's marks in one panel, in pixels. */
export function markSeriesOf(model: Model, layer: Layer, shared: PlacedPanel): MarkSeries[] {
  const placed = placedFor(model, layer, shared);
  const base = baseStyle(model, layer);
  return layer.marks[placed.panel.index].map((marks) => {
    const { style, varies } = styleOfPoints(model, layer, base, marks.result);
    const look = { style: (i: number) => style(varies ? marks.drawnAs(i) : 0), varies };
    return Object.assign(toSeries(layer, marks, marks.points, placed, look), {
      read: (index: number) => readMark(model, { layer, marks, index }),
      total: (index: number) => marks.points.total?.[index],
      [TABLE]: { layer, marks },
    });
  });
}
