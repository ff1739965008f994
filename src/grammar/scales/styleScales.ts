import { invalidProp, quote } from "../../core/error.js";
import { readOptions } from "../../core/options.js";
import type { Warn } from "../../core/warnings.js";
import {
  LINE_TYPES,
  nameOf,
  SHAPES,
  STYLE_AESTHETICS,
  type Source,
  type StyleAesthetic,
} from "../aesthetics.js";
import { levelsOfDomain, mixedTypes } from "../axes/chooseTransform.js";
import { columnName } from "../columns/readNamed.js";
import type { Conventions } from "../conventions/locale.js";
import { nameOfSource } from "../conventions/words.js";
import type { Layer } from "../marks/layer.js";
import { extentOf, MISSING, unionOfLevels, type Column } from "../read/column.js";
import { isCssColor } from "../spec/colors.js";
import type { PlotSpec } from "../spec/plotSpec.js";
import type { StyleOutput, StyleScaleSpec } from "../spec/scales.js";
import { STYLE_OPTIONS } from "../spec/styles.js";
import type { Theme } from "../theme.js";
import { NO_EXTENT, unite, type Extent } from "../units/extent.js";
import { readLoneValue } from "../units/transform.js";
import { blendColors, blendNumbers, furtherColor } from "./blend.js";

/** How one aesthetic follows data across all layers. */
export interface StyleScale {
  aesthetic: StyleAesthetic;
  spec: StyleScaleSpec;
  /** What the first layer maps to it. */
  source: Source | undefined;
  title: string;
  kind: Column["kind"];
  levels: readonly string[];
  extent: Extent;
  /** The output for a category, or for a number or time. `undefined` leaves the default. */
  output: (value: string | number) => StyleOutput | undefined;
}

export type StyleScales = Partial<Record<StyleAesthetic, StyleScale>>;

const NUMBER_RANGES: Partial<Record<StyleAesthetic, readonly number[]>> = {
  size: [2, 9],
  alpha: [0.2, 1],
  lineWidth: [0.75, 5],
};

/** A continuous output takes this many steps, which no eye can tell apart, so that dense marks share styles. */
const STEPS = 255;

/** For categories past the palette. Each is about as far as can be, in Lab, from the default palette and those before it. */
const FURTHER_COLORS = [
  "#ed3558",
  "#1e7304",
  "#e65bd8",
  "#356c6b",
  "#77509b",
  "#868f6b",
  "#8b92b6",
  "#da7572",
];

export function isColor(aesthetic: StyleAesthetic): boolean {
  return aesthetic === "color" || aesthetic === "fill";
}

/** The output at each share of the way through a range. */
function ramp(aesthetic: StyleAesthetic, spec: StyleScaleSpec, theme: Theme): (share: number) => StyleOutput {
  const range = spec.range ?? NUMBER_RANGES[aesthetic] ?? theme.gradient;
  const stops = range.map(String);
  if (range.length < 2 || (isColor(aesthetic) && !stops.every(isCssColor))) {
    const prop = spec.range ? `${aesthetic}Scale.range` : "theme.gradient";
    const things = isColor(aesthetic) ? "CSS colours" : "numbers";
    throw invalidProp("Plot", prop, range, `two or more ${things}, as the scale is continuous`);
  }
  if (isColor(aesthetic)) {
    const scale = blendColors(stops);
    const colors: string[] = [];
    return (share) => {
      const step = Math.round(share * STEPS);
      return (colors[step] ??= scale(step / STEPS));
    };
  }
  // A point's area, not its radius, grows evenly with the value.
  const power = aesthetic === "size" ? 2 : 1;
  const scale = blendNumbers(range.map((value) => Number(value) ** power));
  return (share) => Math.round(scale(share) ** (1 / power) * 100) / 100;
}

function discreteRange(
  aesthetic: StyleAesthetic,
  spec: StyleScaleSpec,
  levels: readonly string[],
  theme: Theme,
): readonly StyleOutput[] {
  const count = levels.length;
  if (NUMBER_RANGES[aesthetic] && (!spec.range || (spec.range.length === 2 && count > 2))) {
    const at = ramp(aesthetic, spec, theme);
    return levels.map((_, i) => at(count > 1 ? i / (count - 1) : 0.5));
  }
  if (spec.range) return spec.range;
  if (isColor(aesthetic)) {
    const colors = [...new Set([...theme.palette, ...FURTHER_COLORS])];
    return levels.map((_, i) => theme.palette[i] ?? colors[i] ?? furtherColor(i));
  }
  const names: readonly string[] = aesthetic === "shape" ? SHAPES : LINE_TYPES;
  // Categories that are themselves called "dotted" or "square" look as they are called.
  return levels.every((level) => names.includes(level)) ? levels : names;
}

function continuousExtent(
  prop: string,
  domain: readonly unknown[] | undefined,
  columns: readonly Column[],
  conventions: Conventions,
): Extent {
  const found = columns.reduce((extent, column) => unite(extent, extentOf(column.values)), NO_EXTENT);
  if (!domain) return found;
  const kind = columns[0].kind === "time" ? "time" : "number";
  const [low, high] = found.map((end, i) =>
    domain[i] == null ? end : readLoneValue(domain[i], kind, conventions),
  );
  if (Number.isFinite(low) && Number.isFinite(high)) {
    if (low <= high) return [low, high];
    if (domain[0] == null) return [high, high];
    if (domain[1] == null) return [low, low];
  }
  throw invalidProp(
    "Plot",
    prop,
    domain,
    '[min, max] with the lower first; to list categories, also set type to "discrete"',
  );
}

/** A computed column has its kind even if no value could be computed. */
function hasValues({ kind, values }: Column): boolean {
  return kind === "category" || extentOf(values)[0] < Infinity;
}

function trainStyleScale(
  aesthetic: StyleAesthetic,
  spec: StyleScaleSpec,
  layers: readonly Layer[],
  theme: Theme,
  conventions: Conventions,
  warn: Warn,
): StyleScale | undefined {
  const uses = layers.flatMap(({ spec: { name, mapping, colorsSeries }, columns }) => {
    const column = columns[aesthetic];
    const isNames = colorsSeries && aesthetic === "color";
    const source = isNames ? undefined : mapping[aesthetic];
    return column && hasValues(column)
      ? [
          {
            layer: name,
            name: isNames ? "the series' name" : columnName(aesthetic, nameOf(source)),
            column,
            source,
          },
        ]
      : [];
  });
  if (!uses.length) return undefined;
  const prop = `${aesthetic}Scale`;
  const [
    {
      source,
      column: { kind },
    },
  ] = uses;
  const other = uses.find(({ column }) => column.kind !== kind);
  if (other) throw mixedTypes(prop, uses[0], other);
  if (kind === "category" && spec.type === "continuous") {
    throw invalidProp("Plot", `${prop}.type`, spec.type, `"discrete", as ${uses[0].name} holds categories`);
  }
  const columns = [...new Set(uses.map(({ column }) => column))];
  const missing = isColor(aesthetic) ? theme.missingColor : undefined;
  const title = spec.label ?? (theme.fieldTitles === false ? "" : (nameOfSource(conventions, source) ?? ""));
  const shared = { aesthetic, spec, source, kind, title };
  if (spec.type === "identity") {
    const all = columns.flatMap<string | number>(({ levels, values }) =>
      kind === "category" ? levels : extentOf(values),
    );
    const values = all.filter((value) => value !== MISSING);
    for (const value of values)
      readOptions(uses[0].layer, { [uses[0].name]: STYLE_OPTIONS[aesthetic] }, { [uses[0].name]: value });
    const wrong = values.filter((value) => missing && !isCssColor(String(value)));
    warn(
      `unknown-color ${aesthetic}`,
      wrong.length,
      () => `${uses[0].name} holds ${quote(wrong)}, which are no CSS colours, and are drawn as missing.`,
    );
    const output: StyleScale["output"] = (value) =>
      value === MISSING || Number.isNaN(value) || wrong.includes(value) ? missing : value;
    return {
      ...shared,
      levels: unionOfLevels(columns),
      extent: continuousExtent(prop, undefined, columns, conventions),
      output,
    };
  }

  if (kind !== "category") {
    const extent = continuousExtent(`${prop}.domain`, spec.domain, columns, conventions);
    const at = ramp(aesthetic, spec, theme);
    // Halves cannot overflow.
    const [low, span] = [extent[0] / 2, extent[1] / 2 - extent[0] / 2];
    const output = (value: string | number): StyleOutput | undefined =>
      typeof value === "string" || Number.isNaN(value)
        ? missing
        : at(span ? Math.max(0, Math.min(1, (value / 2 - low) / span)) : 0.5);
    return { ...shared, levels: [], extent, output };
  }

  const found = unionOfLevels(columns);
  const named = spec.domain
    ? levelsOfDomain(`${prop}.domain`, spec.domain, conventions)
    : found.filter((level) => !missing || level !== MISSING);
  const range = discreteRange(aesthetic, spec, named, theme);
  const outputs = new Map(named.map((level, i) => [level, range[i % range.length]]));
  // The first layer of a name may set the colour for all of that name.
  for (const { spec } of aesthetic === "color" ? [...layers].reverse() : []) {
    const name = spec.colorsSeries && spec.series?.[0].names[0];
    if (name && outputs.has(name))
      outputs.set(name, spec.constants.color ?? range[named.indexOf(name) % range.length]);
  }
  const unlisted = found.filter((level) => !outputs.has(level) && level !== MISSING);
  warn(
    `outside-domain ${aesthetic}`,
    unlisted.length,
    () => `${prop}.domain does not list ${quote(unlisted)}, drawn as missing.`,
  );
  if (range.length < named.length) {
    warn(
      `range-repeats ${aesthetic}`,
      1,
      () => `${prop} has ${range.length} values for ${named.length} categories, so they repeat.`,
    );
  }
  return {
    ...shared,
    levels: found.includes(MISSING) && !outputs.has(MISSING) ? [...named, MISSING] : named,
    extent: NO_EXTENT,
    output: (level) => outputs.get(String(level)) ?? missing,
  };
}

export function trainStyleScales(
  { styles, theme, conventions }: PlotSpec,
  layers: readonly Layer[],
  warn: Warn,
): StyleScales {
  const scales: StyleScales = {};
  for (const aesthetic of STYLE_AESTHETICS) {
    const isMapped = layers.some(({ columns }) => columns[aesthetic]);
    const scale = isMapped && trainStyleScale(aesthetic, styles[aesthetic], layers, theme, conventions, warn);
    if (scale) scales[aesthetic] = scale;
  }
  return scales;
}
