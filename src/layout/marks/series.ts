import { scaleCurve, type Curve } from "../../core/curve.js";
import type { Warn } from "../../core/warnings.js";
import { AESTHETICS, isAfterStat, nameOf, type Axis } from "../../grammar/aesthetics.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import type { DrawContext, Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { remember } from "../../grammar/memo/remember.js";
import type { Model } from "../../grammar/pipeline.js";
import { MISSING, valueOf } from "../../grammar/read/column.js";
import { labelled, labelsFor } from "../../grammar/spec/labels.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import { variableAt } from "../../grammar/stats/afterStat.js";
import { sampleCurves, SAMPLES_PER_SPAN, type GroupResult } from "../../grammar/stats/groupResult.js";
import { axesOf, columnsOf, showsShares, type Layer } from "../../grammar/stats/layer.js";
import { NO_EXTENT, unite } from "../../grammar/units/extent.js";
import type { Transform } from "../../grammar/units/transform.js";
import { hashId } from "../ids.js";
import { project, type PlacedPanel } from "../panels/panel.js";
import { layerWriter } from "../text/writers.js";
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

const ORIGIN = Symbol();

/** What one of `seriesOf`'s own series was made from. */
export function originOf(series: Series): {
  layer: Layer;
  result: GroupResult;
  transforms: Record<Axis, Transform>;
} {
  return Reflect.get(series, ORIGIN);
}

/** A layer's groups in one panel, in pixels. */
export function seriesOf(model: Model, layer: Layer, placed: PlacedPanel): Series[] {
  const { spec } = layer;
  const base = baseStyle(model, layer);
  const transforms = { x: placed.x.view.transform, y: placed.y.view.transform };
  const [along, across] = axesOf(spec);

  return layer.results[placed.panel.index].map((computed): Series => {
    let result = computed;
    const { style: ofPost, varies } = styleOfPoints(model, layer, base, computed);
    let style = ofPost;
    let curves = pixelCurves(computed, placed, quiet);
    if (curves && !spec.geom.drawsCurves) {
      result = sampleCurves(
        computed,
        curves.map((curve) => curve && scaleCurve(curve, 2 / placed.y.gain)),
      );
      style = (i) => ofPost(Math.floor(i / SAMPLES_PER_SPAN));
      curves = undefined;
    }
    const { rows, width } = result;
    const columns = columnsOf(layer, result.source);
    const series: Series = {
      name: result.source.name,
      length: rows.length,
      x: pixelsOf(result.x, placed.x),
      y: pixelsOf(result.y, placed.y),
      xEnd: pixelsOf(result.xEnd ?? result.x, placed.x),
      yEnd: pixelsOf(result.yEnd ?? result.y, placed.y),
      base: result.base ? pixelsOf(result.base, placed[across]) : () => NaN,
      sides:
        width &&
        ((i) => [
          project(placed[along], result[along][i] - width[i] / 2),
          project(placed[along], result[along][i] + width[i] / 2),
        ]),
      curve: curves && ((i) => curves[i] ?? null),
      style,
      varies,
      row: (i) => rows[i],
      value(name, i) {
        if (name === "color" && spec.colorsSeries) return result.source.series?.names[0];
        const aesthetic = AESTHETICS.find((known) => known === name);
        const source = aesthetic && spec.mapping[aesthetic];
        const column =
          aesthetic && name !== "x" && name !== "y" && !isAfterStat(source) && columns[aesthetic];
        return column
          ? valueOf(column, rows[i])
          : variableAt(result, transforms, isAfterStat(source) ? source.afterStat : name, i);
      },
      attributes: attributesOf(result),
    };
    return Object.defineProperty(series, ORIGIN, { value: { layer, result, transforms } });
  });
}

export function givenOf({ mapping, constants, fixed, colorsSeries }: LayerSpec): DrawContext["given"] {
  const given: DrawContext["given"] = {};
  for (const aesthetic of AESTHETICS) {
    const source = aesthetic === "color" && colorsSeries ? undefined : mapping[aesthetic];
    if (aesthetic in constants || fixed[aesthetic]) given[aesthetic] = null;
    else if (source !== undefined) given[aesthetic] = nameOf(source) ?? "";
  }
  return given;
}

/** What a geom is given. `idScope` keeps ids apart between the plots of one React tree. */
export function drawContext(
  model: Model,
  layer: Layer,
  placed: PlacedPanel,
  idScope: string,
  options = layer.spec.geomOptions,
): DrawContext {
  const { spec } = layer;
  const { conventions, theme } = model.plot;
  const { panel } = placed;
  return {
    series: seriesOf(model, layer, placed),
    options,
    panel,
    theme,
    given: givenOf(spec),
    text(series, name, i, format) {
      const value = series.value(name, i);
      if (value === undefined || (name === "label" && value === MISSING)) return "";
      const aesthetic = AESTHETICS.find((known) => known === name);
      const label =
        typeof value === "string" && aesthetic && labelled(labelsFor(model.plot, spec, aesthetic), value);
      if (typeof label === "string") return label;
      const source =
        name === "label" && isAfterStat(spec.mapping.label) ? spec.mapping.label.afterStat : name;
      if (format === undefined && (source === "x" || source === "y"))
        return showsShares(layer)
          ? layerWriter(model, layer, source)(value)
          : panel[`${source}Scale`].format(value);
      return valueWriter(conventions, format, spec.name)(value);
    },
    extent(axis) {
      const [low, high] = layer.extents.reduce((all, each) => unite(all, each[axis]), NO_EXTENT);
      const { toValue } = placed[axis].view.transform;
      return [toValue(low), toValue(high)];
    },
    id: (content) => hashId(`${idScope} ${panel.index} ${content}`),
  };
}

/** For each group of a layer whose geom covers rectangles, those of its points. */
export function boxesOf(model: Model, layer: Layer, placed: PlacedPanel): ((i: number) => Box)[] {
  const { geom } = layer.spec;
  const context = geom.boxes && drawContext(model, layer, placed, "");
  return context?.series.flatMap((series) => geom.boxes?.(series, context) ?? []) ?? [];
}
