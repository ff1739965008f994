import { invalidProp } from "../core/error.js";
import { isObject, isRecord } from "../core/unknown.js";
import { keyGlyphs } from "../draw/geoms/keys.js";
import { pointGeom } from "../draw/geoms/point.js";
import { textGeom } from "../draw/geoms/text.js";
import type { Axis } from "../grammar/aesthetics.js";
import { holdings } from "../grammar/columns/holdings.js";
import type { Geom, KeyGlyph } from "../grammar/definitions/geom.js";
import type { Holds, LayerDefinition } from "../grammar/definitions/layer.js";
import { identityStat, type Stat } from "../grammar/definitions/stat.js";
import type { Cache } from "../grammar/memo/cache.js";
import type { Input } from "../grammar/pipeline.js";
import type { PlotSpec } from "../grammar/spec/plotSpec.js";
import { readLayer, type LayerParts } from "../grammar/spec/readLayer.js";
import { archStat, catenaryStat } from "../layers/catenary/stat.js";
import { fadingSegmentGeom, fullLineGeom, fullPathGeom } from "../layers/lines.js";
import { markRules } from "../layers/markRules.js";
import { followMarks } from "../layers/pointless/follow.js";
import { pointlessStat } from "../layers/pointless/stat.js";
import type { Step } from "../wrappers/step.js";
import { traitsOf } from "../layout/traits.js";

/** The definition behind each component that `defineLayer` has made. */
export const DEFINITIONS = new WeakMap<object, LayerDefinition>();

export function definitionOf(component: unknown): LayerDefinition | undefined {
  return isObject(component) ? DEFINITIONS.get(component) : undefined;
}

// Whatever has a name is in every bundle, so other layers lend their halves as components instead.
const NAMED_GEOMS: readonly Geom[] = [pointGeom, fullLineGeom, fullPathGeom, fadingSegmentGeom, textGeom];
const NAMED_STATS: readonly Stat[] = [identityStat, catenaryStat, archStat, pointlessStat];

/** A layer element: what it is, and what it was given. */
export interface LayerElement {
  definition: LayerDefinition;
  props: object;
  /** The innermost wrapper around it. */
  wrapping?: Wrapping | undefined;
  /** Set if a wrapper counts the different values along this axis, so that the layer is to take them for numbers. */
  counted?: Axis | undefined;
}

/** A wrapper with its props, and those around it. */
export interface Wrapping {
  name: string;
  steps: readonly Step[];
  /** Reads a layer that is inside them. */
  read(cache: Cache, plot: PlotSpec, element: LayerElement): Input;
}

function choosePart<Part extends Geom | Stat>(
  definition: LayerDefinition,
  prop: "geom" | "stat",
  value: unknown,
  named: readonly Part[],
  partOf: (definition: LayerDefinition) => Part,
): Part {
  const own = partOf(definition);
  if (value == null) return own;
  const lender = definitionOf(value);
  if (lender) return partOf(lender);
  // Its one required method is all that can be checked.
  if (isRecord(value) && typeof value[prop === "geom" ? "draw" : "compute"] === "function")
    return value as Part;
  const found = [own, ...named].find(({ name }) => name === value);
  if (found) return found;
  const names = named.map(({ name }) => `"${name}"`).join(", ");
  const maker = prop === "geom" ? "defineGeom" : "defineStat";
  throw invalidProp(
    definition.name,
    prop,
    value,
    `one of ${names}, a layer such as ${prop}={${prop === "geom" ? "PointGlow" : "Fourier"}}, or an object from ${maker}`,
  );
}

function chooseKey(definition: LayerDefinition, geom: Geom, value: unknown): KeyGlyph {
  if (value == null) return (geom === definition.geom && definition.keyGlyph) || (geom.keyGlyph ?? "point");
  const lender = definitionOf(value);
  if (lender) return chooseKey(lender, lender.geom, undefined);
  const isComponent = typeof value === "function" || (isRecord(value) && "$$typeof" in value);
  // Checked by the condition.
  if (isComponent || (typeof value === "string" && Object.hasOwn(keyGlyphs, value))) return value as KeyGlyph;
  throw invalidProp(
    definition.name,
    "keyGlyph",
    value,
    `one of "${Object.keys(keyGlyphs).join('", "')}", a layer, or a component`,
  );
}

/** Checks a layer's props, and looks up the stat, geom and key that they name. */
export function readElement(
  cache: Cache,
  plot: PlotSpec,
  { definition, props: given, wrapping, counted }: LayerElement,
): Input {
  if (wrapping) return wrapping.read(cache, plot, { definition, props: given });
  // Any props object is one of names and values.
  const named = given as Record<string, unknown>;
  const ofRows = holdings(cache, plot, definition.name, named);
  const holds: Holds = (position) => (position === counted ? "number" : ofRows(position));
  const props = definition.props?.({ ...named }, holds, plot.theme) ?? named;
  const geom = choosePart(definition, "geom", props.geom, NAMED_GEOMS, (layer) => layer.geom);
  const chosen = choosePart(
    definition,
    "stat",
    props.stat,
    NAMED_STATS,
    (layer) => layer.stat ?? identityStat,
  );
  const stat = traitsOf(geom).stat?.(chosen) ?? chosen;
  const parts: LayerParts = {
    geom,
    stat,
    keyGlyph: chooseKey(definition, geom, props.keyGlyph),
    fallbacks: traitsOf(geom).mapping,
    rulesFor: (geomOptions) => markRules(stat, geom, geomOptions),
  };
  const { spec, rows } = readLayer(cache, plot, definition, parts, props);
  const { adjust, reshape, follow } = traitsOf(geom);
  return { spec, rows, adjust, reshape, follow: stat.picks ? followMarks : follow };
}
