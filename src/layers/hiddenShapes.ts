// Bars and rectangles that are drawn but cannot be seen. Any geom with `boxes` may have them.
import type { PlotWarning } from "../core/warnings.js";
import { AXES, axesOf, END_OF } from "../grammar/aesthetics.js";
import type { Layer } from "../grammar/marks/layer.js";
import type { Model } from "../grammar/model.js";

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

function faultOf(model: Model, layer: Layer, earlier: readonly Layer[]): string | undefined {
  const { spec, columns } = layer;
  if (spec.rules.region) {
    const flat = AXES.find(
      (axis) => columns[axis] && columns[axis] === columns[END_OF[axis]] && columns[axis].kind !== "category",
    );
    return (
      flat &&
      `${flat} and ${flat}End are the same, so the rectangles are only lines. For a cell at each value, set ${flat}Scale's type to "discrete".`
    );
  }
  const isOpaque = spec.rules.solid && (spec.constants.alpha ?? 1) === 1 && spec.constants.fill !== "none";
  return isOpaque && earlier.some((back) => covers(model, layer, back))
    ? `Its bars cover those of an earlier layer. To stack them, map a list of fields in one layer; to set them side by side, give each layer a name and position="dodge".`
    : undefined;
}

export function warnOfHiddenShapes(model: Model): PlotWarning[] {
  return model.layers.flatMap((layer, i) => {
    const message = faultOf(model, layer, model.layers.slice(0, i));
    return message ? [{ code: "hidden-shapes", layer: layer.spec.name, message }] : [];
  });
}
