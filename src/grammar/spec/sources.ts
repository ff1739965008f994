// Where a layer's rows and each of its aesthetics come from: its own props, its own mapping, or the plot's.
import { invalidProp } from "../../core/error.js";
import { AESTHETICS, isAfterStat, POSITION_AESTHETICS, type Aesthetic, type Source } from "../aesthetics.js";
import type { Geom } from "../definitions/geom.js";
import type { LayerDefinition } from "../definitions/layer.js";
import type { Cache } from "../memo/cache.js";
import { ownCopy } from "../memo/ownCopy.js";
import type { Rows } from "../read/columnRows.js";
import type { LayerSpec } from "./layerSpec.js";
import { layerRows, readMapping } from "./mapping.js";
import type { PlotSpec } from "./plotSpec.js";

export const FIXABLE = [...POSITION_AESTHETICS, "label"] as const;

interface Sources extends Pick<LayerSpec, "mapping" | "inherited" | "replace" | "fixed" | "ungroups"> {
  /** The positions that are mapped to a list of fields, if any are. */
  lists: Partial<Record<Aesthetic, readonly string[]>> | undefined;
  rows: Rows;
}

export function isList(source: unknown): source is readonly string[] {
  return Array.isArray(source);
}

function annotationRows(count: number): Rows {
  return Array.from({ length: count }, () => ({}));
}

/** Takes what props set out of `mapping`; `undefined` if they set nothing. */
function readFixedProps(
  { name, options, labels }: LayerDefinition,
  props: Record<string, unknown>,
  mapping: LayerSpec["mapping"],
): LayerSpec["fixed"] | undefined {
  let fixed: LayerSpec["fixed"] | undefined;
  for (const aesthetic of FIXABLE) {
    const value = props[aesthetic];
    if (value == null || (options && aesthetic in options)) continue;
    if (typeof value === "function")
      throw invalidProp(name, aesthetic, value, `a value; a function belongs in mapping.${aesthetic}`);
    if (typeof value === "boolean" && aesthetic === "label" && labels) {
      if (value && !mapping.label) throw invalidProp(name, aesthetic, value, "the text to show");
      continue;
    }
    (fixed ??= {})[aesthetic] = Array.isArray(value) ? value : [value];
    delete mapping[aesthetic];
  }
  return fixed && ownCopy(fixed);
}

export function readSources(
  cache: Cache,
  plot: PlotSpec,
  definition: LayerDefinition,
  geom: Geom,
  props: Record<string, unknown>,
  inheritAes: boolean,
): Sources {
  const { name } = definition;
  const own = readMapping(name, props.mapping);
  const [mapping, replace]: [LayerSpec["mapping"], LayerSpec["replace"]] = [{}, {}];
  const fromPlot: Aesthetic[] = [];
  let lists: Sources["lists"];
  for (const aesthetic of AESTHETICS) {
    let source: Source | readonly string[] | null | undefined = own[aesthetic];
    let inherits = source === undefined && inheritAes;
    if (inherits) source = plot.mapping[aesthetic];
    if (source == null) continue;
    const position =
      isAfterStat(source) &&
      props[aesthetic] == null &&
      POSITION_AESTHETICS.find((each) => each === aesthetic);
    if (position && isAfterStat(source)) {
      replace[position] = source.afterStat;
      source = inheritAes ? plot.mapping[position] : undefined;
      inherits = true;
      if (source == null || isAfterStat(source)) continue;
    }
    if (isList(source)) (lists ??= {})[aesthetic] = source;
    mapping[aesthetic] = isList(source) ? (source[0] ?? "") : source;
    if (inherits) fromPlot.push(aesthetic);
  }
  const ungroups = own.color === null || own.fill === null || own.group === null;
  const fixed = readFixedProps(definition, props, mapping);
  if (!fixed)
    return {
      mapping,
      inherited: fromPlot,
      replace,
      fixed: {},
      lists,
      ungroups,
      rows: layerRows(cache, plot, name, props.data),
    };

  // With every position set by a prop the layer is an annotation, drawn once rather than once for each row.
  const placedBy = POSITION_AESTHETICS.filter((position) => geom.aesthetics.includes(position));
  const isAnnotation =
    props.data == null &&
    placedBy.some((position) => fixed[position]) &&
    !placedBy.some((position) => mapping[position]);
  const inherited = fromPlot.filter((aesthetic) => aesthetic in mapping);
  if (isAnnotation) for (const aesthetic of inherited) delete mapping[aesthetic];

  const lengths = Object.values(fixed).map((values) => values.length);
  const rows = isAnnotation
    ? cache.run(annotationRows, lengths.includes(0) ? 0 : Math.max(...lengths))
    : layerRows(cache, plot, name, props.data);
  for (const [aesthetic, values] of Object.entries(fixed)) {
    if (rows.length && values.length !== 1 && values.length !== rows.length)
      throw invalidProp(name, aesthetic, values, `one value, or one for each of the ${rows.length} rows`);
  }
  return { mapping, inherited, replace, fixed, lists, ungroups, rows };
}
