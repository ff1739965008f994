import { AXES, END_OF } from "../../grammar/aesthetics.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import { rectGeom } from "../rect/geom.js";
import { rectLayer } from "../rect/rect.js";
import { withAdvice, type Advice } from "./advice.js";

const adviseOnFlatRects: Advice = (_, { columns }) => {
  const flat = AXES.find(
    (axis) => columns[axis] && columns[axis] === columns[END_OF[axis]] && columns[axis].kind !== "category",
  );
  const message = `${flat} and ${flat}End are the same, so the rectangles are only lines. For a cell at each value, set ${flat}Scale's type to "discrete".`;
  return flat && { code: "hidden-shapes", message };
};

export const advisedRectLayer: LayerDefinition = {
  ...rectLayer,
  geom: withAdvice(rectGeom, adviseOnFlatRects),
};
