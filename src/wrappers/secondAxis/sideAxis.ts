// What the pipeline and the layout ask of a second y scale.

import type { PanelAxes } from "../../grammar/groups/freeLevels.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { nameOfUnit } from "../../grammar/read/amounts.js";
import { unitFormat } from "../../grammar/scales/unitFormats.js";
import type { AxisSpec, PlotSpec } from "../../grammar/spec/plotSpec.js";
import { makeTransform } from "../../grammar/units/transform.js";
import { findViews } from "../../layout/axes/view.js";
import { placePanel, type PlacedPanel } from "../../layout/panels/panel.js";
import type { SideAxis } from "../../layout/sideAxis.js";
import { depthOfAxis, drawSecondAxis } from "./draw.js";
import { fitSecondAxis } from "./fit.js";
import { findOwnViews, fromZeroLike, showsShares, withRoomForZero } from "./views.js";

/** Its labels' format: the one given, or else the unit that all its numbers were written with. */
function formatOf(y: AxisSpec, layers: readonly Layer[]): AxisSpec["format"] {
  const units = layers.flatMap(({ parts, showsShares }) =>
    parts.flatMap(({ columns }) => (!showsShares && columns.y?.unit) || []),
  );
  return (
    y.format ?? (new Set(units.map(nameOfUnit)).size === 1 ? unitFormat(units[0], y.conventions) : undefined)
  );
}

function isModel(whole: object): whole is Model {
  return "layers" in whole;
}

/** Computes once for each object. */
function forEach<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => known.get(key) ?? (known.set(key, compute(key)).get(key) as Result);
}

export function sideAxisFor(y: AxisSpec): SideAxis {
  const transform = makeTransform(y.type ?? "linear", y.reverse, []);
  const transforms = [transform];
  const applied = new WeakSet<object>();

  const withScale = forEach((whole: { plot: PlotSpec } & Partial<PanelAxes>) => {
    const layers = isModel(whole) ? whole.layers.filter(({ spec }) => spec.ownScale) : undefined;
    const own = {
      ...whole,
      ...(layers && { layers }),
      plot: { ...whole.plot, y: layers ? { ...y, format: formatOf(y, layers) } : y },
      transform: whole.transform && { ...whole.transform, y: transform },
      panelTransforms: whole.panelTransforms && { ...whole.panelTransforms, y: transforms },
    };
    applied.add(own);
    return own;
  });
  // The result has the fields of `whole`, and others only as `undefined`.
  const applyTo: SideAxis["applyTo"] = (whole) => (applied.has(whole) ? whole : (withScale(whole) as never));

  const layoutOf = forEach((model: Model) => {
    const own = applyTo(model);
    const main = { ...model, layers: model.layers.filter(({ spec }) => !spec.ownScale) };
    const mainViews = findViews(main, "y");
    const views = fromZeroLike(mainViews, findOwnViews(own), showsShares(own));
    const fit = forEach((placed: PlacedPanel) => {
      const { index, box } = placed.panel;
      const fitted = fitSecondAxis(main, own, placed.y, views[index]);
      return { ...fitted, placed: placePanel(own, index, box, placed.x, fitted.projection) };
    });
    return { own, mainViews, views, fit };
  });

  return {
    settings: JSON.stringify({ ...y, type: transform.type }),
    applyTo,
    mainViews: (model) => withRoomForZero(layoutOf(model).mainViews, layoutOf(model).views),
    place(model, placed) {
      if (placed.y.view.transform === transform) return placed;
      const own = layoutOf(model).fit(placed).placed;
      return { ...own, panel: { ...own.panel, clipPath: placed.panel.clipPath } };
    },
    depth: (model, panels) => depthOfAxis(layoutOf(model).own, panels.map(layoutOf(model).fit)),
    draw: (model, panels, panel) =>
      drawSecondAxis(layoutOf(model).own, panels.map(layoutOf(model).fit), panel),
  };
}
