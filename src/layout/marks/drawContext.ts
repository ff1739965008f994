import { AESTHETICS, isAfterStat, isStatVariable, type Axis, type Value } from "../../grammar/aesthetics.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import { sayNames } from "../../grammar/conventions/words.js";
import type { DrawContext } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { MISSING } from "../../grammar/read/column.js";
import { givenOf } from "../../grammar/spec/draws.js";
import { labelled, labelsFor } from "../../grammar/spec/labels.js";
import { NO_EXTENT, unite } from "../../grammar/units/extent.js";
import type { PanelLayout } from "../figure.js";
import { hashId } from "../ids.js";
import type { PlacedPanel } from "../panels/panel.js";
import { placedFor } from "../sideAxis.js";
import { layerWriter } from "../text/writers.js";
import { markSeriesOf, seriesOf } from "./series.js";

/** Built-in geoms also get their layer, and the panel as the layout has it. That has its ticks once the layout is done. */
export type InnerDrawContext<Settings = object> = DrawContext<Settings> & {
  layer?: Layer;
  layout?: PlacedPanel & Partial<PanelLayout>;
};

/** A page with more elements than this is too heavy, however few of them each panel has. */
const MOST_ELEMENTS = 200_000;

/** What a geom is given. `idScope` keeps ids apart between the plots of one React tree. */
export function drawContext(
  model: Model,
  layer: Layer,
  shared: PlacedPanel,
  idScope: string,
  options = layer.spec.geomOptions,
): InnerDrawContext {
  const { spec } = layer;
  const { conventions, theme } = model.plot;
  const placed = placedFor(model, layer, shared);
  const { panel } = placed;
  const writers: Partial<Record<Axis, (value: Value) => string>> = {};
  return {
    series: seriesOf(model, layer, shared),
    options,
    panel,
    layer,
    layout: shared,
    theme,
    given: givenOf(spec),
    dense: layer.results.length > 1 && layer.pointCount > MOST_ELEMENTS,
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
        return (writers[source] ??= layerWriter(model, layer, source))(value);
      const isComputed = typeof value === "string" && isStatVariable(aesthetic && spec.mapping[aesthetic]);
      return valueWriter(conventions, format, spec.name)(isComputed ? sayNames(spec, value) : value);
    },
    extent(axis) {
      const [low, high] = layer.extents.reduce((all, each) => unite(all, each[axis]), NO_EXTENT);
      const { toValue } = placed[axis].view.transform;
      return [toValue(low), toValue(high)];
    },
    id: (content) => hashId(`${idScope} ${panel.index} ${content}`),
  };
}

/** For each group of a layer whose geom covers rectangles, those of its marks. */
export function boxesOf(model: Model, layer: Layer, placed: PlacedPanel): ((i: number) => Box)[] {
  const { geom } = layer.spec;
  if (!geom.boxes) return [];
  const context = drawContext(model, layer, placed, "");
  return markSeriesOf(model, layer, placed).flatMap((series) => geom.boxes?.(series, context) ?? []);
}
