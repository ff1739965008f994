import { booleanOption, colorOption, readOptions, type Options } from "../../core/options.js";
import { checkKeys } from "../../core/suggest.js";
import { isRecord } from "../../core/unknown.js";
import { STYLE_AESTHETICS } from "../aesthetics.js";
import type { Geom } from "../definitions/geom.js";
import type { LayerDefinition } from "../definitions/layer.js";
import type { Stat } from "../definitions/stat.js";
import type { Cache } from "../memo/cache.js";
import { ownCopy } from "../memo/ownCopy.js";
import { checkColors } from "./colors.js";
import { draws } from "./draws.js";
import type { LayerInput, LayerSpec, MarkRules, ShowLegend } from "./layerSpec.js";
import { NO_ROWS } from "./mapping.js";
import type { PlotSpec } from "./plotSpec.js";
import { readPosition } from "./position.js";
import { textOption } from "./scales.js";
import { readSeries } from "./series.js";
import { FIXABLE, readSources } from "./sources.js";
import { STYLE_OPTIONS } from "./styles.js";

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
  ...["data", "mapping", "geom", "stat", "position", "keyGlyph", "name", "className"],
  ...Object.keys({ ...COMMON_OPTIONS, ...STYLE_OPTIONS }),
  ...FIXABLE,
];

/** A mapped colour is kept, though a name beats one that comes from the plot. So is an area's mapped fill. */
function colorsSeries({ geom, mapping, inherited, constants }: LayerSpec, isNamed: boolean): boolean {
  const isTaken = (aesthetic: "color" | "fill"): boolean =>
    isNamed
      ? !!mapping[aesthetic] && (aesthetic === "fill" || !inherited.includes(aesthetic))
      : !!(mapping[aesthetic] ?? constants[aesthetic]);
  const isArea = geom.aesthetics.includes("fill") && !geom.aesthetics.includes("shape");
  return geom.aesthetics.includes("color") && !isTaken("color") && !(isArea && isTaken("fill"));
}

/** What a layer with this stat and geom takes. It is worked out once for each such three. */
interface Takes {
  props: readonly string[];
  colors: readonly string[];
  /** The options of its own. A `name` or a `className` among them is not the common prop. */
  own: readonly string[];
}

const takes = new WeakMap<LayerDefinition, WeakMap<Stat, WeakMap<Geom, Takes>>>();

function takenBy(definition: LayerDefinition, stat: Stat, geom: Geom): Takes {
  const byStat = takes.get(definition) ?? new WeakMap<Stat, WeakMap<Geom, Takes>>();
  const byGeom = byStat.get(stat) ?? new WeakMap<Geom, Takes>();
  let known = byGeom.get(geom);
  if (!known) {
    const options = [definition, definition.stat, definition.geom, stat, geom].flatMap((part) =>
      Object.entries(part?.options ?? {}),
    );
    const names = options.map(([name]) => name);
    const colors = options.filter(([, option]) => option === colorOption).map(([name]) => name);
    known = {
      props: [...COMMON_PROPS, ...names],
      colors: ["color", "fill", ...colors],
      own: names,
    };
    takes.set(definition, byStat.set(stat, byGeom.set(geom, known)));
  }
  return known;
}

const SERIES_NAME = { name: textOption };
const CLASS_NAME = { className: textOption };
const LISTED = ["y", "x", "yEnd", "xEnd"] as const;

/** The styles that props set, and a warning for each prop that should be a colour and is none. */
function readConstants(
  name: string,
  props: Record<string, unknown>,
  colorProps: readonly string[],
): Pick<LayerSpec, "constants" | "warnings"> {
  const given = Object.keys(props).filter((prop) => props[prop] != null);
  const styles = given.filter((prop) => Object.hasOwn(STYLE_OPTIONS, prop));
  const colors = given.filter((prop) => colorProps.includes(prop));
  const only = (keys: readonly string[], from: object): Record<string, never> =>
    Object.fromEntries(keys.map((key) => [key, Reflect.get(from, key) as never]));
  return {
    constants: styles.length ? ownCopy(readOptions(name, only(styles, STYLE_OPTIONS), props)) : {},
    warnings: colors.length ? checkColors(name, only(colors, props)) : [],
  };
}

/** The stat, geom and key that a layer's props chose, their names already looked up. */
export interface LayerParts extends Pick<LayerSpec, "stat" | "geom" | "keyGlyph"> {
  rulesFor: (geomOptions: object) => MarkRules;
  /** What aesthetics are mapped to if nothing else maps them. */
  fallbacks: LayerSpec["mapping"] | undefined;
}

export function readLayer(
  cache: Cache,
  plot: PlotSpec,
  definition: LayerDefinition,
  { stat, geom, keyGlyph, rulesFor, fallbacks }: LayerParts,
  props: Record<string, unknown>,
): LayerInput {
  const { name } = definition;
  const taken = takenBy(definition, stat, geom);
  checkKeys(name, props, taken.props);
  const { inheritAes, naRm, interactive, showLegend } = readOptions(name, COMMON_OPTIONS, props);
  const { mapping, inherited, replace, fixed, lists, ungroups, rows } = readSources(
    cache,
    plot,
    definition,
    geom,
    props,
    inheritAes,
  );

  const read = <Values extends object>(options: Options<Values> | undefined): Values =>
    ownCopy(readOptions(name, options, props));
  const { constants, warnings } = readConstants(name, props, taken.colors);
  const statOptions = read(stat.options);
  const geomOptions = read(geom.options);
  const spec: LayerSpec = {
    name,
    definition,
    stat,
    geom,
    keyGlyph,
    statOptions: cache.intern("statOptions", statOptions),
    geomOptions,
    ownOptions: read(definition.options),
    rules: rulesFor(geomOptions),
    flipped: !!(geom.flipped?.(geomOptions) || stat.flipped?.(statOptions)),
    position: readPosition(name, props.position ?? definition.position),
    hasOwnPosition: props.position != null,
    ungroups,
    series: undefined,
    colorsSeries: false,
    mapping: fallbacks ? { ...fallbacks, ...mapping } : mapping,
    inherited,
    replace,
    fixed,
    constants,
    naRm,
    interactive,
    showLegend,
    className: taken.own.includes("className") ? undefined : read(CLASS_NAME).className,
    words: plot.conventions.words,
    locale: plot.conventions.locale,
    warnings,
  };
  if (!lists && props.name == null) return { spec: cache.intern(`layer ${name}`, spec), rows };

  const seriesName = taken.own.includes("name") ? undefined : read(SERIES_NAME).name;
  const used = LISTED.flatMap((position) => {
    const fields = lists?.[position];
    return fields && position in mapping && draws(spec, position) ? [[position, fields] as const] : [];
  });
  const series = readSeries(name, seriesName, used);
  if (series?.length) Object.assign(spec, { series, colorsSeries: colorsSeries(spec, !!seriesName) });
  return { spec: cache.intern(`layer ${name}`, spec), rows: series?.length === 0 ? NO_ROWS : rows };
}
