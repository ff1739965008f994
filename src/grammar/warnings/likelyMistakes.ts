// Where a chart is drawn as asked but is probably not what was meant. Each such warning is given once for the whole plot.
import { quote } from "../../core/error.js";
import type { PlotWarning } from "../../core/warnings.js";
import { AXES, axesOf } from "../aesthetics.js";
import type { LayerColumns } from "../columns/layerColumns.js";
import type { Layer } from "../marks/layer.js";
import type { Cache } from "../memo/cache.js";
import type { Column } from "../read/column.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import { checkColumnsOfLayer, type NoteColumn } from "./columns.js";
import { checkLine } from "./lines.js";

function checkRepeatedText(plot: PlotSpec, { spec, rows, columns }: LayerColumns): PlotWarning[] {
  const { x, y, label } = spec.fixed;
  if (!x && !y) return [];
  const along = AXES.find((axis) => spec.inherited.includes(axis) && !spec.fixed[axis]);
  const texts = label ?? (typeof spec.mapping.label === "function" ? columns.label?.levels : undefined);
  if (texts?.length !== 1 || (x ?? y)?.length !== 1 || !along || rows !== plot.rows || rows.length < 2)
    return [];
  const message = `It writes ${quote(texts[0])} ${rows.length} times, as ${along} comes from the plot's rows. To write it once, set ${along} too.`;
  return [{ code: "repeated-text", layer: spec.name, message }];
}

/** Values beside shares stretch the axis so far that the shares cannot be seen. */
function checkShares(layers: readonly Layer[]): PlotWarning[] {
  const shares = layers.find((layer) => layer.showsShares);
  if (!shares) return [];
  const [, across] = axesOf(shares.spec);
  const isBeyond = ({ spec, showsShares, extents }: Layer): boolean =>
    !showsShares &&
    !spec.ownScale === !shares.spec.ownScale &&
    extents.some(({ [across]: [low, high] }) => low < -1.5 || high > 1.5);
  const message = `Its values are on the axis of the shares of <${shares.spec.name}>, which end at 1. Put it in <SecondAxis>; or, to make shares of both, put them in <Relative to="total"> and leave position="fill" out.`;
  return layers.filter(isBeyond).map(({ spec }) => ({ code: "mixed-units", layer: spec.name, message }));
}

export function findLikelyMistakes(cache: Cache, plot: PlotSpec, layers: readonly Layer[]): PlotWarning[] {
  const warnings: PlotWarning[] = [];
  const reported = new Map<Column, Set<string>>();
  const report: NoteColumn = (layer, name, column, note) => {
    if (!note || reported.get(column)?.has(note.code)) return;
    reported.set(column, new Set(reported.get(column)).add(note.code));
    warnings.push({ code: note.code, layer, message: `${name} ${note.text}` });
  };
  for (const layer of layers) {
    for (const part of (layer.parts[0].origin?.source ?? layer).parts)
      checkColumnsOfLayer(cache, plot, part, report);
    checkLine(cache, plot, layer, report);
    warnings.push(...checkRepeatedText(plot, layer.parts[0]));
  }
  return warnings.concat(checkShares(layers));
}
