import { invalidProp } from "../../core/error.js";
import { choiceOption, colorOption, isFiniteNumber, numberOption, readOptions } from "../../core/options.js";
import type { Option, Options } from "../../core/options.js";
import {
  AXES,
  axisOf,
  POSITION_AESTHETICS,
  STYLE_AESTHETICS,
  type Aesthetic,
  type AnyRow,
  type Field,
  type Mapping,
  type StyleAesthetic,
} from "../aesthetics.js";
import { Cache } from "../memo/cache.js";
import type { Conventions } from "../conventions/locale.js";
import type { Rows } from "../read/fields.js";
import { isRecord } from "../memo/same.js";
import { defaultTheme, type Theme } from "../theme.js";
import { zoneOf } from "../conventions/zone.js";
import { readMapping, readNested, readRows } from "./mapping.js";
import { OWN_PROPS, type PlotProps } from "./plotProps.js";
import { POSITION_SCALE_OPTIONS, styleScaleOptions, textOption } from "./scales.js";
import type { PositionScaleSpec, StyleScaleSpec } from "./scales.js";
import { pixelsOption } from "./styles.js";
import { checkKeys } from "./suggest.js";
import type { GroupedRows } from "../groups/groupRows.js";
import type { LayerColumns } from "../read/layerColumns.js";
import type { LayerResults } from "../stats/groupResult.js";
import type { LayerSpec } from "./layerSpec.js";

const FREEDOMS = ["fixed", "free", "free-x", "free-y"] as const;
export type Sides = Record<"top" | "right" | "bottom" | "left", number>;

/** The `facet` prop: panels wrapped `by` one field, or a grid of `row` and `column`. */
export type FacetOptions<Row = AnyRow> = {
  /** Which scales each panel trains for itself. In a grid, x is free by column and y by row. Default: `"fixed"`. */
  scales?: (typeof FREEDOMS)[number];
} & (
  | { by: Field<Row>; columns?: number; row?: never; column?: never }
  | { row?: Field<Row>; column?: Field<Row>; by?: never; columns?: never }
);

export interface FacetSpec {
  by: Field<AnyRow> | undefined;
  row: Field<AnyRow> | undefined;
  column: Field<AnyRow> | undefined;
  columns: number | undefined;
  scales: (typeof FREEDOMS)[number];
}

/** What surrounds the panels. */
export interface FrameSpec {
  height: number;
  /** Whether the `<svg>` is as high as its container. */
  followsHeight: boolean;
  margin: Partial<Sides>;
  unitRatio: number | undefined;
  title: string | undefined;
  subtitle: string | undefined;
  caption: string | undefined;
  legend: "right" | "bottom" | "top" | "none" | undefined;
}

export interface AxisSpec extends PositionScaleSpec {
  /** The plot's, with this scale's epoch. */
  conventions: Conventions;
  /** Whether the domain is the reader's choice, for which the format was not made. */
  isZoomed?: boolean;
}

/** The categories that a control hides, and the way to leave them out before a layer's stat and after it. */
export interface Hiding {
  categories: readonly string[];
  rows(cache: Cache, plot: PlotSpec, part: LayerColumns, grouped: GroupedRows): GroupedRows;
  points(cache: Cache, spec: LayerSpec, results: LayerResults): LayerResults;
}

/** A plot's props, checked. Each part of the model keeps its identity for as long as it keeps its value. */
export interface PlotSpec {
  rows: Rows;
  mapping: Mapping;
  conventions: Conventions;
  facet: FacetSpec;
  x: AxisSpec;
  y: AxisSpec;
  styles: Record<StyleAesthetic, StyleScaleSpec>;
  theme: Theme;
  frame: FrameSpec;
  hiding?: Hiding;
  /** `undefined` if the plot follows its container. */
  width: number | undefined;
  onWarning: PlotProps["onWarning"];
  /** The props that go to the `<svg>`. */
  svgProps: Record<string, unknown>;
}

/** The scale that shows an aesthetic, if it has one. */
export function scaleSpecOf(plot: PlotSpec, aesthetic: Aesthetic): AxisSpec | StyleScaleSpec | undefined {
  const position = POSITION_AESTHETICS.find((name) => name === aesthetic);
  const style = STYLE_AESTHETICS.find((name) => name === aesthetic);
  return position ? plot[axisOf(position)] : style && plot.styles[style];
}

/** The width of a plot that follows its container, until that has been measured. */
export const UNMEASURED_WIDTH = 640;

export const USUAL_HEIGHT = 400;

const fieldOption: Option<Field<AnyRow> | undefined> = (value, reject) =>
  value === undefined || typeof value === "string" || typeof value === "function"
    ? // What a function takes cannot be checked.
      (value as Field<AnyRow> | undefined)
    : reject("a field name or a function of the row");

const FACET_OPTIONS: Options<FacetSpec> = {
  by: fieldOption,
  row: fieldOption,
  column: fieldOption,
  columns: numberOption(undefined, { min: 1, integer: true }),
  scales: choiceOption(FREEDOMS, "fixed"),
};

function readFacet(value: unknown): FacetSpec {
  const facet = readNested("Plot", "facet", value, FACET_OPTIONS);
  if ((facet.by !== undefined || facet.columns) && (facet.row ?? facet.column) !== undefined) {
    throw invalidProp("Plot", "facet", value, "either { by, columns } or { row, column }");
  }
  return facet;
}

function themeOption(fallback: Theme[keyof Theme]): Option<unknown> {
  if (typeof fallback === "number") return numberOption(fallback, { min: 0, max: 1000 });
  if (typeof fallback === "string") return (value, reject) => textOption(value, reject) ?? fallback;
  return (value = fallback, reject) =>
    Array.isArray(value) && value.length
      ? Array.from(value, (color) => colorOption(color ?? null, () => reject("an array of CSS colours")))
      : reject("an array of CSS colours");
}

// Each key's option is chosen by the type of its default, which `fromEntries` cannot express.
const THEME_OPTIONS = Object.fromEntries(
  Object.entries(defaultTheme).map(([key, fallback]) => [key, themeOption(fallback)]),
) as Options<Theme>;

const STYLE_SCALE_OPTIONS = STYLE_AESTHETICS.map(styleScaleOptions);

/** An option that `Intl` vouches for by not throwing. */
function intlOption(check: (name: string) => unknown, expected: string): Option<string | undefined> {
  return (value, reject) => {
    if (value === undefined) return undefined;
    try {
      if (typeof value === "string" && check(value)) return value;
    } catch {
      // Rejected below, with a better message than Intl's.
    }
    return reject(expected);
  };
}

const localeOption = intlOption(Intl.getCanonicalLocales, 'a language tag such as "en-GB" or "de-DE"');

const CONVENTION_OPTIONS: Options<Pick<Conventions, "locale" | "readLocale" | "timeZone">> = {
  locale: localeOption,
  readLocale: localeOption,
  timeZone: (value, reject) =>
    intlOption(zoneOf, 'an IANA time zone such as "Europe/Berlin"')(value, reject) ?? "UTC",
};

const FRAME_OPTIONS: Options<Omit<FrameSpec, "margin" | "followsHeight">> = {
  height: (value, reject) =>
    numberOption(USUAL_HEIGHT, { min: 0, max: 100_000 })(value === "100%" ? undefined : value, (pixels) =>
      reject(`${pixels}, or "100%"`),
    ),
  unitRatio: (value, reject) =>
    value === undefined || (isFiniteNumber(value) && value > 0) ? value : reject("a finite number above 0"),
  title: textOption,
  subtitle: textOption,
  caption: textOption,
  legend: choiceOption(["right", "bottom", "top", "none"], undefined),
};

const NO_MARGIN: Partial<Sides> = {};

function readMargin(margin: unknown): Partial<Sides> {
  if (margin == null) return NO_MARGIN;
  const sides = { top: pixelsOption, right: pixelsOption, bottom: pixelsOption, left: pixelsOption };
  if (isRecord(margin)) return readNested("Plot", "margin", margin, sides);
  const { margin: all } = readOptions("Plot", { margin: pixelsOption }, { margin });
  return { top: all, right: all, bottom: all, left: all };
}

/** In a scale, `label: null` means no title, which `readOptions` would take for not given. */
function readScale<
  Spec extends Pick<StyleScaleSpec, "label" | "labels"> & { type: string | undefined; epoch?: unknown },
>(prop: string, value: unknown, options: Options<Spec>): Spec {
  let spec = readNested("Plot", prop, value, options);
  if (value == null) return spec;
  for (const [option, type] of [
    ["labels", "discrete"],
    ["epoch", "time"],
  ] as const) {
    if (!spec[option]) continue;
    if ((spec.type ?? type) !== type)
      throw invalidProp("Plot", `${prop}.type`, spec.type, `"${type}" together with ${option}`);
    spec = { ...spec, type };
  }
  return isRecord(value) && value.label === null ? { ...spec, label: "" } : spec;
}

const WIDTH_OPTION = { width: numberOption(undefined, { min: 0, max: 100_000 }) };

/** The props that the plot does not use itself. One that is a misspelling of its own is refused. */
function readSvgProps(props: Record<string, unknown>): Record<string, unknown> {
  const others: Record<string, unknown> = {};
  for (const name in props) {
    if (props[name] === undefined || OWN_PROPS.includes(name)) continue;
    if (/^[a-z]+scale$|^(facets|readlocale|mappings|timezone|subtitle|tooltips?)$/i.test(name))
      checkKeys("Plot", { [name]: props[name] }, OWN_PROPS);
    others[name] = props[name];
  }
  return others;
}

export function checkHandler(prop: string, handler: unknown): void {
  if (handler != null && typeof handler !== "function")
    throw invalidProp("Plot", prop, handler, "a function");
}

type Scales = Pick<PlotSpec, "conventions" | "x" | "y" | "styles">;

const SCALE_PROPS = [
  ...[...AXES, ...STYLE_AESTHETICS].map((name) => `${name}Scale`),
  ...Object.keys(CONVENTION_OPTIONS),
];

function readScales(cache: Cache, props: Record<string, unknown>): Scales {
  // Filled for every style aesthetic by the loop.
  const styles = {} as PlotSpec["styles"];
  STYLE_AESTHETICS.forEach((name, i) => {
    const prop = SCALE_PROPS[AXES.length + i];
    styles[name] = readScale(prop, props[prop], STYLE_SCALE_OPTIONS[i]);
  });
  const conventions: Conventions = readOptions("Plot", CONVENTION_OPTIONS, props);
  conventions.zoneIsSet = props.timeZone != null;
  const shared = cache.intern("conventions", conventions);
  const [x, y] = AXES.map((axis, i) => {
    const scale = readScale(SCALE_PROPS[i], props[SCALE_PROPS[i]], POSITION_SCALE_OPTIONS);
    const own = scale.epoch ? cache.intern("conventions", { ...shared, epoch: scale.epoch }) : shared;
    return cache.intern(axis, Object.assign({ conventions: own }, scale));
  });
  return { conventions: shared, x, y, styles: cache.intern("styles", styles) };
}

let defaultScales: Scales | undefined;

/** Most plots of a dashboard set no scale, and so need not check any. */
function scalesOf(cache: Cache, props: Record<string, unknown>): Scales {
  if (SCALE_PROPS.some((prop) => props[prop] != null)) return readScales(cache, props);
  const { conventions, x, y, styles } = (defaultScales ??= readScales(new Cache(), {}));
  return {
    conventions: cache.intern("conventions", conventions),
    x: cache.intern("x", x),
    y: cache.intern("y", y),
    styles: cache.intern("styles", styles),
  };
}

/** `measuredHeight` is that of the element, once it is known. */
export function readPlot(cache: Cache, props: Record<string, unknown>, measuredHeight?: number): PlotSpec {
  checkHandler("onWarning", props.onWarning);
  const facet = readFacet(props.facet);
  const frame = Object.assign(readOptions("Plot", FRAME_OPTIONS, props), {
    margin: readMargin(props.margin),
    followsHeight: props.height === "100%",
  });
  if (frame.followsHeight && measuredHeight) frame.height = measuredHeight;
  if (frame.unitRatio && facet.scales !== "fixed") {
    throw invalidProp(
      "Plot",
      "facet.scales",
      facet.scales,
      '"fixed" together with unitRatio, or leave unitRatio out',
    );
  }
  const { conventions, x, y, styles } = scalesOf(cache, props);
  return {
    rows: readRows(cache, "Plot", props.data),
    mapping: readMapping("Plot", props.mapping),
    conventions,
    facet: cache.intern("facet", facet),
    x,
    y,
    styles,
    theme: cache.intern(
      "theme",
      props.theme == null ? defaultTheme : readNested("Plot", "theme", props.theme, THEME_OPTIONS),
    ),
    frame: cache.intern("frame", frame),
    width: readOptions("Plot", WIDTH_OPTION, props).width,
    // Checked above.
    onWarning: props.onWarning as PlotSpec["onWarning"],
    svgProps: readSvgProps(props),
  };
}
