import { quote } from "../../core/error.js";
import { AXES, axesOf } from "../../grammar/aesthetics.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import { MISSING } from "../../grammar/read/column.js";
import { mayBePlaceholder } from "../../grammar/read/placeholders.js";
import { barLayer } from "../bar/bar.js";
import { barGeom } from "../bar/geom.js";
import { withAdvice, type Advice } from "./advice.js";

/** The ends of a layer's bars in one panel, by their place and their side of zero. */
function endsOf({ marks }: Layer, panel: number, zero: number): Map<string, number> {
  const ends = new Map<string, number>();
  for (const { points, along, across } of marks[panel]) {
    points[along].forEach((place, i) => {
      const length = points[across][i] - zero;
      const key = `${place} ${length < 0}`;
      if (length) ends.set(key, Math.max(ends.get(key) ?? 0, Math.abs(length)));
    });
  }
  return ends;
}

/** Whether a bar of `front` wholly covers one of `back`. A shorter or narrower one leaves it in sight, as in a bullet chart. */
function covers({ transform }: Model, front: Layer, back: Layer): boolean {
  const [along, across] = axesOf(front.spec);
  const [own, other] = [front, back].map(({ results }) => results.flat()[0]?.width?.[0]);
  const isOtherValue = !!front.columns[across] && back.columns[across] !== front.columns[across];
  if (
    !back.spec.rules.solid ||
    !back.spec.ownScale !== !front.spec.ownScale ||
    !isOtherValue ||
    back.columns[along] !== front.columns[along] ||
    own !== other
  )
    return false;
  // Bars on a log scale all rise from below any value.
  const zero = transform[across].type === "log" ? -400 : 0;
  return front.marks.some((_, panel) => {
    const inFront = endsOf(front, panel, zero);
    return [...endsOf(back, panel, zero)].some(([key, length]) => (inFront.get(key) ?? 0) >= length);
  });
}

const adviseOnCoveredBars: Advice = (model, layer) => {
  const { alpha = 1, fill } = layer.spec.constants;
  const earlier = model.layers.slice(0, model.layers.indexOf(layer));
  if (alpha < 1 || fill === "none" || !earlier.some((back) => covers(model, layer, back))) return undefined;
  const message = `Its bars cover those of an earlier layer. To stack them, map a list of fields in one layer; to set them side by side, give each layer a name and position="dodge".`;
  return { code: "hidden-shapes", message };
};

/** Values that cannot be read are categories, which turns the bars and makes lengths of the years beside them. */
const adviseOnTurnedBars: Advice = ({ plot }, { spec, columns: { x, y } }) => {
  if (!spec.flipped || plot.x.type || x?.kind !== "number" || y?.kind !== "category") return undefined;
  const isYear = (value: number): boolean => Number.isInteger(value) && value >= 1900 && value <= 2100;
  const isValue = (level: string): boolean =>
    /^\W*\d/.test(level) || level === MISSING || mayBePlaceholder(level);
  if (x.values.length < 2 || !x.values.every(isYear) || !y.levels.every(isValue)) return undefined;
  const [lengths, places] = AXES.map((axis) => columnName(axis, spec.mapping[axis]));
  const message = `The bars lie flat with ${lengths} as their lengths, though it looks like years, because ${places} holds text such as ${quote(y.levels[0])}. Convert that to numbers; or, if this is right, set xScale.type to "linear".`;
  return { code: "looks-like-years", message };
};

export const advisedBarLayer: LayerDefinition = {
  ...barLayer,
  geom: withAdvice(
    barGeom,
    (model, layer) => adviseOnTurnedBars(model, layer) ?? adviseOnCoveredBars(model, layer),
  ),
};
