import type { ReadLayer } from "../../grammar/columns/layerColumns.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { LayerSpec } from "../../grammar/spec/layerSpec.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import { typeOf, type PositionSpec } from "../../grammar/spec/position.js";
import { withTraits, type Traits } from "../../layout/traits.js";
import { orientationOfBand } from "../filled/orientation.js";
import { errorBarGeom } from "./geom.js";
import { barsUnder, followStacks } from "./onBars.js";

export interface ErrorBarProps {
  /** The length of the cap at each end, in pixels. Default: 8. */
  capWidth?: number | undefined;
  /** The axis that the bars stand along. Default: `"y"` if it has an `xEnd` and no `yEnd`, or y holds the categories; else `"x"`. */
  orientation?: "x" | "y" | undefined;
}

/** On bars it takes their dodge. It does not take their colours, in which it could not be seen. */
function specOnBars(spec: LayerSpec, position: PositionSpec): LayerSpec {
  const follows = !spec.hasOwnPosition && typeOf(position) === "dodge";
  return { ...spec, position: follows ? position : spec.position, colorsSeries: false };
}

function followBars(cache: Cache, _: PlotSpec, layer: ReadLayer, others: readonly ReadLayer[]): ReadLayer {
  const { spec } = layer;
  const bars = barsUnder(layer, others);
  if (!bars) return layer;
  const parts = layer.parts.map((part) => {
    const { color: _color, ...columns } = part.columns;
    return spec.inherited.includes("color") ? { ...part, columns } : part;
  });
  return { ...layer, spec: cache.intern("error bars", specOnBars(spec, bars.spec.position)), parts };
}

const TRAITS: Traits = {
  rules: { hasTwoValues: true, ordered: true },
  reshape: followBars,
  follow: followStacks,
};

/** The two need different ends. */
const GEOMS = { x: withTraits(errorBarGeom("x"), TRAITS), y: withTraits(errorBarGeom("y"), TRAITS) };

export const errorBarLayer: LayerDefinition = {
  name: "ErrorBar",
  geom: GEOMS.x,
  props: (props, holds) =>
    orientationOfBand(props, holds) === "y" ? { ...props, geom: props.geom ?? GEOMS.y } : props,
};
