import { invalidProp } from "../../core/error.js";
import {
  choiceOption,
  isFiniteNumber,
  numberOption,
  readOptions,
  type Option,
  type Options,
} from "../../core/options.js";
import { checkKeys } from "../../core/suggest.js";
import { isRecord } from "../../core/unknown.js";
import type { AnyRow, Field } from "../aesthetics.js";
import type { Cache } from "../memo/cache.js";
import { readMapping, readNested, readRows } from "./mapping.js";
import { FREEDOMS, OWN_PROPS, type Sides } from "./plotProps.js";
import { USUAL_HEIGHT, type FacetSpec, type FrameSpec, type PlotSpec } from "./plotSpec.js";
import { scalesOf } from "./readScales.js";
import { legendOption, readTheme } from "./readTheme.js";
import { textOption } from "./scales.js";
import { pixelsOption } from "./styles.js";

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

/** A length in pixels; `fallback` if it is not given, or follows the container. */
function lengthOption<Fallback extends number | undefined>(fallback: Fallback): Option<number | Fallback> {
  return (value, reject) =>
    numberOption(fallback, { min: 0, max: 100_000 })(value === "100%" ? undefined : value, (pixels) =>
      reject(`${pixels}, or "100%"`),
    );
}

const FRAME_OPTIONS: Options<Omit<FrameSpec, "margin" | "followsHeight">> = {
  height: lengthOption(USUAL_HEIGHT),
  unitRatio: (value, reject) =>
    value === undefined || (isFiniteNumber(value) && value > 0) ? value : reject("a finite number above 0"),
  title: textOption,
  subtitle: textOption,
  caption: textOption,
  empty: textOption,
  legend: legendOption,
};

const NO_MARGIN: Partial<Sides> = {};

function readMargin(margin: unknown): Partial<Sides> {
  if (margin == null) return NO_MARGIN;
  const sides = { top: pixelsOption, right: pixelsOption, bottom: pixelsOption, left: pixelsOption };
  if (isRecord(margin)) return readNested("Plot", "margin", margin, sides);
  const { margin: all } = readOptions("Plot", { margin: pixelsOption }, { margin });
  return { top: all, right: all, bottom: all, left: all };
}

const WIDTH_OPTION = { width: lengthOption(undefined) };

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
    rows: readRows(cache, "Plot", props.data, conventions),
    mapping: readMapping("Plot", props.mapping),
    conventions,
    facet: cache.intern("facet", facet),
    x,
    y,
    styles,
    theme: cache.intern("theme", readTheme(props.theme)),
    frame: cache.intern("frame", frame),
    width: readOptions("Plot", WIDTH_OPTION, props).width,
    // Checked above.
    onWarning: props.onWarning as PlotSpec["onWarning"],
    svgProps: readSvgProps(props),
  };
}
