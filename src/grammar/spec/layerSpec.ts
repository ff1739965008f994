import { invalidProp } from "../../core/error.js";
import { booleanOption, colorOption, readOptions, type Options } from "../../core/options.js";
import type { PlotWarning } from "../../core/warnings.js";
import { AESTHETICS, isAfterStat, POSITION_AESTHETICS, STYLE_AESTHETICS } from "../aesthetics.js";
import type { Aesthetic, MarkStyle, PositionAesthetic, Source, StyleAesthetic } from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import type { Geom, KeyGlyph, LayerDefinition, Stat } from "../definitions.js";
import { readPosition, type PositionSpec } from "../positions/adjustments.js";
import type { Rows } from "../read/fields.js";
import { ownCopy } from "../memo/mutable.js";
import { isRecord } from "../memo/same.js";
import { checkKeys } from "./suggest.js";
import { checkColors } from "./colors.js";
import { readMapping, readRows } from "./mapping.js";
import type { PlotSpec } from "./plotSpec.js";
import { STYLE_OPTIONS } from "./styles.js";

/** Whether a layer shows in legends: for all aesthetics, or for each. Unset, it shows where it maps one. */
export type ShowLegend = boolean | Partial<Record<StyleAesthetic, boolean>>;

/** A layer's props, checked and merged with the plot's. It is compared by value. */
export interface LayerSpec {
  definition: LayerDefinition;
  name: string;
  stat: Stat;
  geom: Geom;
  keyGlyph: KeyGlyph;
  statOptions: object;
  geomOptions: object;
  ownOptions: object;
  position: PositionSpec;
  mapping: Partial<Record<Aesthetic, Source>>;
  /** The aesthetics in `mapping` that come from the plot. */
  inherited: readonly Aesthetic[];
  /** Positions that a variable of the stat replaces. The stat itself still reads what the plot maps to them. */
  replace: Partial<Record<PositionAesthetic, string>>;
  /** Positions and labels set by props: one value, or one for each row. */
  fixed: Partial<Record<Aesthetic, readonly unknown[]>>;
  constants: Partial<MarkStyle>;
  naRm: boolean;
  interactive: boolean;
  showLegend: ShowLegend | undefined;
  warnings: readonly PlotWarning[];
}

export interface LayerInput {
  spec: LayerSpec;
  rows: Rows;
}

const FIXABLE = [...POSITION_AESTHETICS, "label"] as const;

const COMMON_OPTIONS: Options<{
  naRm: boolean;
  interactive: boolean;
  inheritAes: boolean;
  showLegend: ShowLegend | undefined;
}> = {
  naRm: booleanOption(false),
  interactive: booleanOption(true),
  inheritAes: booleanOption(true),
  showLegend(value, reject) {
    if (value === undefined || typeof value === "boolean") return value;
    const fits = ([name, shown]: [string, unknown]): boolean =>
      STYLE_AESTHETICS.some((known) => known === name) && (shown == null || typeof shown === "boolean");
    return isRecord(value) && Object.entries(value).every(fits)
      ? { ...value }
      : reject("true, false, or an object such as { color: false }");
  },
};

const COMMON_PROPS = [
  ...["data", "mapping", "geom", "stat", "position", "keyGlyph"],
  ...Object.keys({ ...COMMON_OPTIONS, ...STYLE_OPTIONS }),
  ...FIXABLE,
];

function applyData(select: (rows: Rows) => unknown, rows: Rows): unknown {
  return select(rows);
}

function layerRows(cache: Cache, plot: PlotSpec, layer: string, data: unknown): Rows {
  if (typeof data !== "function") return data == null ? plot.rows : readRows(cache, layer, data);
  // What the function returns is checked by `readRows`.
  return readRows(
    cache,
    layer,
    cache.run(applyData, data as (rows: Rows) => unknown, plot.rows) ?? "undefined",
  );
}

function annotationRows(count: number): Rows {
  return Array.from({ length: count }, () => ({}));
}

/** `parts` are the stat, geom and key that the props chose, their names already looked up. */
export function readLayer(
  cache: Cache,
  plot: PlotSpec,
  definition: LayerDefinition,
  parts: Pick<LayerSpec, "stat" | "geom" | "keyGlyph">,
  props: Record<string, unknown>,
): LayerInput {
  const { name } = definition;
  const takers = [definition, definition.stat, definition.geom, parts.stat, parts.geom];
  checkKeys(name, props, COMMON_PROPS.concat(...takers.map((part) => Object.keys(part?.options ?? {}))));
  const { naRm, interactive, inheritAes, showLegend } = readOptions(name, COMMON_OPTIONS, props);

  const own = readMapping(name, props.mapping);
  const mapping: LayerSpec["mapping"] = {};
  for (const aesthetic of AESTHETICS) {
    const source = aesthetic in own || !inheritAes ? own[aesthetic] : plot.mapping[aesthetic];
    if (source != null) mapping[aesthetic] = source;
  }
  const replace: LayerSpec["replace"] = {};
  for (const position of POSITION_AESTHETICS) {
    const [source, ofPlot] = [mapping[position], plot.mapping[position]];
    if (!isAfterStat(source) || props[position] != null) continue;
    replace[position] = source.afterStat;
    if (inheritAes && ofPlot != null && !isAfterStat(ofPlot)) mapping[position] = ofPlot;
    else delete mapping[position];
  }
  const fixed: LayerSpec["fixed"] = {};
  for (const aesthetic of FIXABLE) {
    const value = props[aesthetic];
    if (value == null || aesthetic in (definition.options ?? {})) continue;
    if (typeof value === "function")
      throw invalidProp(name, aesthetic, value, `a value; a function belongs in mapping.${aesthetic}`);
    fixed[aesthetic] = Array.isArray(value) ? value : [value];
    delete mapping[aesthetic];
  }

  // With every position set by a prop the layer is an annotation, drawn once rather than once for each row.
  const placedBy = POSITION_AESTHETICS.filter((position) => parts.geom.aesthetics.includes(position));
  const isAnnotation =
    props.data == null &&
    placedBy.some((position) => fixed[position]) &&
    !placedBy.some((position) => mapping[position]);
  const inherited = AESTHETICS.filter((aesthetic) => mapping[aesthetic] !== undefined && !(aesthetic in own));
  if (isAnnotation) for (const aesthetic of inherited) delete mapping[aesthetic];

  const lengths = Object.values(fixed).map((values) => values.length);
  const rows = isAnnotation
    ? cache.run(annotationRows, lengths.includes(0) ? 0 : Math.max(...lengths))
    : layerRows(cache, plot, name, props.data);
  for (const [aesthetic, values] of Object.entries(fixed)) {
    if (rows.length && values.length !== 1 && values.length !== rows.length) {
      throw invalidProp(name, aesthetic, values, `one value, or one for each of the ${rows.length} rows`);
    }
  }

  const read = <Values extends object>(options: Options<Values> | undefined): Values =>
    ownCopy(readOptions(name, options, props));
  const constants = Object.entries(read(STYLE_OPTIONS)).filter(([, value]) => value !== undefined);
  const colors = Object.entries(props).filter(
    ([prop]) =>
      prop === "color" ||
      prop === "fill" ||
      takers.some((part) => Object(part?.options)[prop] === colorOption),
  );
  const spec: LayerSpec = {
    name,
    definition,
    ...parts,
    statOptions: cache.intern("statOptions", read(parts.stat.options)),
    geomOptions: read(parts.geom.options),
    ownOptions: read(definition.options),
    position: readPosition(name, props.position ?? definition.position),
    mapping,
    inherited,
    replace,
    fixed: ownCopy(fixed),
    constants: Object.fromEntries(constants),
    naRm,
    interactive,
    showLegend,
    warnings: checkColors(name, Object.fromEntries(colors)),
  };
  return { spec: cache.intern(`layer ${name}`, spec), rows };
}
