import { invalidProp } from "../../core/error.js";
import { readOptions } from "../../core/options.js";
import { keysOf } from "../../core/unknown.js";
import type { ReadLayer } from "../../grammar/columns/layerColumns.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import type { DrawContext } from "../../grammar/definitions/geom.js";
import type { LayerDefinition, MarkLabel } from "../../grammar/definitions/layer.js";
import type { Model } from "../../grammar/model.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import type { Mark } from "../../layout/text/markWords.js";
import { withTraits } from "../../layout/traits.js";
import { blankRows } from "../rules/blankRows.js";
import type { RuleProps } from "../rules/rules.js";
import { abLineGeom, EQUATION_OPTIONS, equationOf, tracesOf, type Equations } from "./geom.js";

export interface ABLineProps extends RuleProps {
  /** The line's y at an x of zero, or one for each of several lines. Default: 0. */
  intercept?: number | readonly number[] | undefined;
  /** How far y rises for each unit of x, or for each day; or one for each of several lines. Default: 1. */
  slope?: number | readonly number[] | undefined;
}

function equationsOf({ name, geomOptions }: LayerSpec): Equations {
  return readOptions(name, EQUATION_OPTIONS, geomOptions);
}

function checkLists(layer: ReadLayer): ReadLayer {
  const { spec, rows } = layer;
  const equations = equationsOf(spec);
  const name = keysOf(equations).find((each) => ![1, rows.length].includes(equations[each].length));
  if (!name || !rows.length) return layer;
  throw invalidProp(
    spec.name,
    name,
    equations[name],
    `one number, or one for each of the ${rows.length} lines`,
  );
}

/** The description gives a labelled line's equation. */
function equationText({ plot }: Model, { layer, marks, index }: Mark): string {
  const [intercept, slope] = equationOf(equationsOf(layer.spec), marks.points.rows[index]);
  const write = valueWriter(plot.conventions);
  return `y = ${write(intercept)} ${slope < 0 ? "−" : "+"} ${write(Math.abs(slope))} × x`;
}

/** How far along its visible part a line is labelled. Right at the edge, the label would have no room. */
const LABEL_AT = 0.9;

function labelLines({
  series: all,
  options,
  panel,
  given,
  text,
  theme,
}: DrawContext<Equations>): MarkLabel[] {
  if (!("label" in given)) return [];
  return all.flatMap((series) =>
    tracesOf(series, options, panel).flatMap((trace, i): MarkLabel[] => {
      if (!trace.length) return [];
      const place = LABEL_AT * (trace.length - 1);
      const [from, to] = [trace[Math.floor(place)], trace[Math.floor(place) + 1]];
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const { color, lineWidth } = series.style(i);
      // Text beside a slanting line is clear of it only if it starts where the line has left its height.
      const rises = dx * dy < 0;
      const y = from.y + (place % 1) * dy + (rises ? -0.7 : 0.7) * theme.fontSize * Number(dy !== 0);
      const label = {
        text: text(series, "label", i),
        x: from.x + (place % 1) * dx,
        y,
        radius: lineWidth / 2,
      };
      const look = { color: color === theme.color ? undefined : color };
      return [{ ...label, ...look, side: dy ? "left" : "above", otherSides: dy ? [] : ["below"] }];
    }),
  );
}

export const abLineLayer: LayerDefinition<Equations> = {
  name: "ABLine",
  geom: withTraits(abLineGeom, {
    reshape: (_cache, _plot, layer) => checkLists(layer),
    inBrief: equationText,
  }),
  options: EQUATION_OPTIONS,
  labels: labelLines,
  defaults: () => ({ lineWidth: 1 }),
  props(props) {
    const lengths = [props.intercept, props.slope, props.label].map((value) =>
      Array.isArray(value) ? value.length : 1,
    );
    const data = props.data ?? blankRows(lengths.includes(0) ? 0 : Math.max(...lengths));
    return { ...props, data, inheritAes: props.inheritAes ?? false };
  },
};
