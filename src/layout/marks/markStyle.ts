import { STYLE_AESTHETICS, type MarkStyle, type StyleAesthetic } from "../../grammar/aesthetics.js";
import { drawsRows, type Layer } from "../../grammar/marks/layer.js";
import type { Theme } from "../../grammar/theme.js";
import type { Model } from "../../grammar/model.js";
import type { StyleOutput } from "../../grammar/spec/scales.js";
import { cellsAt } from "../../grammar/stats/afterStat.js";
import type { GroupResult } from "../../grammar/stats/groupResult.js";

/** The look of a mark that nothing sets or maps. */
export function plainStyle({ color, size, lineWidth }: Theme): MarkStyle {
  return {
    color,
    fill: undefined,
    alpha: 1,
    size,
    shape: "circle",
    strokeWidth: undefined,
    lineWidth,
    lineType: "solid",
  };
}

/** A layer's look before any mapping. */
export function baseStyle({ plot: { theme }, layers }: Model, layer: Layer): MarkStyle {
  const { spec } = layer;
  const { color, seriesColor } = theme;
  // On bars, a line in their colour could not be seen.
  const isSeries =
    color === "currentColor" && drawsRows(layer) && !layers.some((other) => other.spec.rules.solid);
  const plain = plainStyle(theme);
  if (isSeries && seriesColor) plain.color = seriesColor;
  return Object.assign(plain, spec.definition.defaults?.(theme), spec.constants);
}

export function setStyle(style: MarkStyle, aesthetic: StyleAesthetic, output: StyleOutput | undefined): void {
  // A scale's range was checked against its aesthetic when the props were read.
  if (output !== undefined) (style as Record<StyleAesthetic, unknown>)[aesthetic] = output;
}

/** The style with the largest point and the widest line that a layer draws. */
export function largestStyle(model: Model, layer: Layer): MarkStyle {
  const style = baseStyle(model, layer);
  if (layer.columns.shape) style.shape = "star";
  for (const aesthetic of ["size", "lineWidth"] as const) {
    const scale = layer.columns[aesthetic] && model.scales[aesthetic];
    if (!scale) continue;
    const inputs: readonly (string | number)[] = scale.kind === "category" ? scale.levels : scale.extent;
    style[aesthetic] = inputs.reduce(
      (most: number, input) => Math.max(most, Number(scale.output(input) ?? 0)),
      0,
    );
  }
  return style;
}

/** Says which of a group's points are dimmed: all, none, or those that pass a test. */
export type Dimmer = (layer: Layer, result: GroupResult) => boolean | ((i: number) => boolean);

/** The style of each of a group's points. */
export function styleOfPoints(
  model: Model,
  layer: Layer,
  base: MarkStyle,
  result: GroupResult,
): { style: (i: number) => MarkStyle; varies: boolean } {
  const fixed = { ...base };
  const varying: ((style: MarkStyle, i: number) => void)[] = [];
  const { rows } = result;
  for (const aesthetic of STYLE_AESTHETICS) {
    const column = layer.columns[aesthetic];
    const scale = model.scales[aesthetic];
    if (!column || !scale || !rows.length) continue;
    if (aesthetic === "color" && layer.spec.colorsSeries) {
      if (!layer.spec.constants.color)
        setStyle(fixed, aesthetic, scale.output(result.source.series?.names[0] ?? ""));
      continue;
    }
    const { levels, kind } = column;
    const at = cellsAt(column, result);
    const apply = (style: MarkStyle, i: number): void =>
      setStyle(style, aesthetic, scale.output(kind === "category" ? levels[at(i)] : at(i)));
    const first = at(0);
    let same = 1;
    while (same < rows.length && Object.is(at(same), first)) same++;
    if (same < rows.length) varying.push(apply);
    else apply(fixed, 0);
  }
  const { restyle, isPartial } = layer.parts[0].origin ?? {};
  if (restyle && isPartial && rows.some(isPartial)) varying.push((style, i) => restyle(style, rows, i));
  else if (rows.length) restyle?.(fixed, rows, 0);
  // Only the control sets it.
  const isDimmed = (model.plot.frame.dimmer as Dimmer | undefined)?.(layer, result);
  if (isDimmed === true) fixed.dimmed = true;
  else if (isDimmed) varying.push((style, i) => (style.dimmed = isDimmed(i)));
  if (!varying.length) return { style: () => fixed, varies: false };
  return {
    varies: true,
    style(i) {
      const style = { ...fixed };
      for (const apply of varying) apply(style, i);
      return style;
    },
  };
}

/** How far a layer's marks may stick out of the panel; `null` if it is not clipped. */
export function bleedOf(model: Model, layer: Layer): number | null {
  const { geom, geomOptions } = layer.spec;
  return geom.bleed ? geom.bleed(largestStyle(model, layer), geomOptions) : 0;
}
