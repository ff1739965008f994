import { distinctItems } from "../core/lists.js";
import { AXES, STYLE_AESTHETICS } from "../grammar/aesthetics.js";
import { departsFromRows, drawsRows, type Layer } from "../grammar/marks/layer.js";
import { sameValue } from "../grammar/memo/same.js";
import { partsOf } from "../grammar/model.js";
import { typeOf } from "../grammar/spec/position.js";
import type { Figure } from "./figure.js";

function valuesOf({ model: { scales, layers }, panels }: Figure): unknown {
  return [
    layers.filter(({ spec }) => spec.ownScale).map(({ spec, extents }) => [spec.ownScale?.settings, extents]),
    STYLE_AESTHETICS.map((name) => [scales[name]?.kind, scales[name]?.levels, scales[name]?.extent]),
    panels.map((layout) => [
      layout.panel.box,
      layout.clipId,
      AXES.map((axis) => {
        const { view, ...projection } = layout[axis];
        return [projection, view.low, view.high, view.grain.period];
      }),
    ]),
  ];
}

/** Whether other layers may take their direction or their places from this one. */
function mayLead(layer: Layer): boolean {
  return layer.spec.flipped || !!layer.spec.position || !!layer.parts[0].origin || departsFromRows(layer);
}

/** All that a layer may take from the others. It is empty for the usual plot, whose layers show their rows as they are. */
function leadsOf({ model }: Figure): unknown[] {
  const layers = model.layers.filter((layer) => drawsRows(layer) && !layer.spec.stat.picks);
  return (layers.some(mayLead) ? layers : []).flatMap((layer) => {
    const { spec, parts, results } = layer;
    const points = mayLead(layer) ? distinctItems(results) : [];
    return [
      [spec.flipped, typeOf(spec.position), spec.geom.joins, spec.rules, spec.series, spec.wrappers],
      ...parts.map(({ columns, grouping }) => [
        columns.x,
        columns.y,
        columns.fill,
        ...grouping.map(({ column }) => column),
      ]),
      ...points.map(({ x, y, width, unmoved }) => [x, y, width, unmoved]),
    ];
  });
}

/** Whether any layer would be drawn alike in both figures, and a child would find the same panels. */
export function sameScales(a: Figure, b: Figure): boolean {
  if (a === b) return true;
  const parts = partsOf(b.model);
  return (
    partsOf(a.model).every((part, i) => part === parts[i]) &&
    sameValue(valuesOf(a), valuesOf(b)) &&
    sameValue(leadsOf(a), leadsOf(b))
  );
}
