import { focusOnShape } from "../draw/focus.js";
import { withNamedPlaces } from "../grammar/columns/namedPlaces.js";
import type { Geom } from "../grammar/definitions/geom.js";
import type { Stat } from "../grammar/definitions/stat.js";
import { rangeWithMarks, underEachMark } from "../layout/axes/barTicks.js";
import { EXTRAS, type Extras } from "../layout/extras.js";
import { ruleStrokes } from "../layout/marks/ruleStrokes.js";
import { solidInk } from "../layout/marks/solids.js";
import { targetInShape, boxesOfMarks } from "../layout/pointing/shapes.js";
import { regionsInWords, describeAnnotations } from "../layout/text/regions.js";
import { adviseOn } from "./advice/advice.js";
import { claimed, ledByGeom } from "./pointless/ownLeaders.js";

/** Returns a part of a layer, once the layout has the steps that marks other than lines and points need. */
export function withExtras<Part>(part: Part): Part {
  Object.assign(EXTRAS, {
    withNamedPlaces,
    rangeWithMarks,
    underEachMark,
    solidInk,
    ruleStrokes,
    targetInShape,
    boxesOfMarks,
    regionsInWords,
    describeAnnotations,
    claimed,
    ledByGeom,
    adviseOn,
    focusOnShape,
  } satisfies Extras);
  return part;
}

/** Makes a geom, for `defineLayer` or a layer's `geom` prop. Define it once, outside any component. */
export function defineGeom<Settings = object>(geom: Geom<Settings>): Geom<Settings> {
  return withExtras(geom);
}

/** Makes a stat, for `defineLayer` or a layer's `stat` prop. Define it once, outside any component. */
export function defineStat<Settings = object>(stat: Stat<Settings>): Stat<Settings> {
  return withExtras(stat);
}
