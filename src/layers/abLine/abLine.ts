import { invalidProp } from "../../core/error.js";
import { readOptions } from "../../core/options.js";
import { keysOf } from "../../core/unknown.js";
import type { ReadLayer } from "../../grammar/columns/layerColumns.js";
import { valueWriter } from "../../grammar/conventions/format.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import type { Model } from "../../grammar/model.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import type { Mark } from "../../layout/text/markWords.js";
import { withTraits } from "../../layout/traits.js";
import { blankRows } from "../rules/blankRows.js";
import type { RuleProps } from "../rules/rules.js";
import { abLineGeom, EQUATION_OPTIONS, equationOf, type Equations } from "./geom.js";
import { labelLines } from "./labels.js";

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
