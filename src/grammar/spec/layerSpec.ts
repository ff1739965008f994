import { invalidProp } from "../../core/error.js";
import { booleanOption, colorOption, readOptions, type Options } from "../../core/options.js";
import type { PlotWarning } from "../../core/warnings.js";
import { AESTHETICS, isAfterStat, POSITION_AESTHETICS, STYLE_AESTHETICS } from "../aesthetics.js";
import type { Aesthetic, MarkStyle, PositionAesthetic, Source, StyleAesthetic } from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import type { Geom, KeyGlyph, LayerDefinition, Stat } from "../definitions.js";
import { readPosition, type PositionSpec } from "../positions/position.js";
import type { Rows } from "../read/fields.js";
import { ownCopy } from "../memo/mutable.js";
import { isRecord } from "../memo/same.js";
import { draws } from "./draws.js";
import { checkKeys } from "./suggest.js";
import { checkColors } from "./colors.js";
import { layerRows, NO_ROWS, readMapping } from "./mapping.js";
import { textOption } from "./scales.js";
import { readSeries, type SeriesSpec } from "./series.js";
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
  /** Whether x and y trade places for the stat and the position. */
  flipped: boolean;
  position: PositionSpec;
  /** Whether a prop chose `position`. */
  hasOwnPosition: boolean;
  /** Whether its own mapping takes the colour, the fill or the group away. */
  ungroups: boolean;
  /** A list of fields stands here as its first. */
  mapping: Partial<Record<Aesthetic, Source>>;
  series: readonly SeriesSpec[] | undefined;
  /** Whether `series` take their colours from the colour scale. */
  colorsSeries: boolean;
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
  ...["data", "mapping", "geom", "stat", "position", "keyGlyph", "name"],
  ...Object.keys({ ...COMMON_OPTIONS, ...STYLE_OPTIONS }),
  ...FIXABLE,
];

function isList(source: unknown): source is readonly string[] {
  return Array.isArray(source);
}

/** A mapped colour is kept, though a name beats one that comes from the plot. So is an area's mapped fill. */
function colorsSeries({ geom, mapping, inherited, constants }: LayerSpec, isNamed: boolean): boolean {
  const isTaken = (aesthetic: "color" | "fill"): boolean =>
    isNamed
      ? !!mapping[aesthetic] && (aesthetic === "fill" || !inherited.includes(aesthetic))
      : !!(mapping[aesthetic] ?? constants[aesthetic]);
  const isArea = geom.aesthetics.includes("fill") && !geom.aesthetics.includes("shape");
  return geom.aesthetics.includes("color") && !isTaken("color") && !(isArea && isTaken("fill"));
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
  const lists = new Map<Aesthetic, readonly string[]>();
  const map = (aesthetic: Aesthetic, source: Source | readonly string[]): void => {
    if (isList(source)) lists.set(aesthetic, source);
    mapping[aesthetic] = isList(source) ? (source[0] ?? "") : source;
  };
  for (const aesthetic of AESTHETICS) {
    const source = aesthetic in own || !inheritAes ? own[aesthetic] : plot.mapping[aesthetic];
    if (source != null) map(aesthetic, source);
  }
  const replace: LayerSpec["replace"] = {};
  for (const position of POSITION_AESTHETICS) {
    const [source, ofPlot] = [mapping[position], plot.mapping[position]];
    if (!isAfterStat(source) || props[position] != null) continue;
    replace[position] = source.afterStat;
    if (inheritAes && ofPlot != null && !isAfterStat(ofPlot)) map(position, ofPlot);
    else delete mapping[position];
  }
  const fixed: LayerSpec["fixed"] = {};
  for (const aesthetic of FIXABLE) {
    const value = props[aesthetic];
    if (value == null || aesthetic in (definition.options ?? {})) continue;
    if (typeof value === "function")
      throw invalidProp(name, aesthetic, value, `a value; a function belongs in mapping.${aesthetic}`);
    if (typeof value === "boolean" && aesthetic === "label" && definition.labels) {
      if (value && !mapping.label) throw invalidProp(name, aesthetic, value, "the text to show");
      continue;
    }
    fixed[aesthetic] = Array.isArray(value) ? value : [value];
    delete mapping[aesthetic];
  }

  // With every position set by a prop the layer is an annotation, drawn once rather than once for each row.
  const placedBy = POSITION_AESTHETICS.filter((position) => parts.geom.aesthetics.includes(position));
  const isAnnotation =
    props.data == null &&
    placedBy.some((position) => fixed[position]) &&
    !placedBy.some((position) => mapping[position]);
  const inherited = AESTHETICS.filter(
    (aesthetic) => mapping[aesthetic] !== undefined && (!(aesthetic in own) || aesthetic in replace),
  );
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
  const [statOptions, geomOptions] = [read(parts.stat.options), read(parts.geom.options)];
  const spec: LayerSpec = {
    name,
    definition,
    ...parts,
    statOptions: cache.intern("statOptions", statOptions),
    geomOptions,
    ownOptions: read(definition.options),
    flipped: !!(parts.geom.flipped?.(geomOptions) || parts.stat.flipped?.(statOptions)),
    hasOwnPosition: props.position != null,
    ungroups: [own.color, own.fill, own.group].includes(null),
    series: undefined,
    colorsSeries: false,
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
  // A layer of the user's may have a `name` of its own.
  const seriesName = takers.some((part) => part?.options && "name" in part.options)
    ? undefined
    : read({ name: textOption }).name;
  const used = (["y", "x", "yEnd", "xEnd"] as const).flatMap((position) => {
    const fields = lists.get(position);
    return fields && position in mapping && draws(spec, position) ? [[position, fields] as const] : [];
  });
  const series = readSeries(name, seriesName, used);
  if (series?.length) Object.assign(spec, { series, colorsSeries: colorsSeries(spec, !!seriesName) });
  return { spec: cache.intern(`layer ${name}`, spec), rows: series?.length === 0 ? NO_ROWS : rows };
}
