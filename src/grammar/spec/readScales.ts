import { invalidProp } from "../../core/error.js";
import { readOptions, type Option, type Options } from "../../core/options.js";
import { fieldOf, isRecord } from "../../core/unknown.js";
import { AXES, STYLE_AESTHETICS } from "../aesthetics.js";
import type { Conventions } from "../conventions/locale.js";
import { readWords } from "../conventions/words.js";
import { zoneOf } from "../conventions/zone.js";
import { Cache } from "../memo/cache.js";
import { readNested } from "./mapping.js";
import type { PlotSpec } from "./plotSpec.js";
import { POSITION_SCALE_OPTIONS, styleScaleOptions, type StyleScaleSpec } from "./scales.js";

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

const STYLE_SCALE_OPTIONS = STYLE_AESTHETICS.map(styleScaleOptions);

/** In a scale, `label: null` means no title, which `readOptions` would take for not given. */
function readScale<
  Spec extends Pick<StyleScaleSpec, "label" | "labels" | "sort"> & {
    type: string | undefined;
    epoch?: unknown;
  },
>(prop: string, value: unknown, options: Options<Spec>): Spec {
  let spec = readNested("Plot", prop, value, options);
  if (value == null) return spec;
  for (const [option, type] of [
    ["labels", "discrete"],
    ["sort", "discrete"],
    ["epoch", "time"],
  ] as const) {
    if (!spec[option]) continue;
    if ((spec.type ?? type) !== type)
      throw invalidProp("Plot", `${prop}.type`, spec.type, `"${type}" together with ${option}`);
    spec = { ...spec, type };
  }
  if (spec.type === "identity" && (fieldOf(spec, "domain") ?? fieldOf(spec, "range")))
    throw invalidProp("Plot", `${prop}.type`, spec.type, "it without a domain or a range");
  return isRecord(value) && value.label === null ? { ...spec, label: "" } : spec;
}

type Scales = Pick<PlotSpec, "conventions" | "x" | "y" | "styles">;

const SCALE_PROPS = [
  ...[...AXES, ...STYLE_AESTHETICS].map((name) => `${name}Scale`),
  ...Object.keys(CONVENTION_OPTIONS),
  "words",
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
  conventions.words = readWords("Plot", props.words);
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
export function scalesOf(cache: Cache, props: Record<string, unknown>): Scales {
  if (SCALE_PROPS.some((prop) => props[prop] != null)) return readScales(cache, props);
  const { conventions, x, y, styles } = (defaultScales ??= readScales(new Cache(), {}));
  return {
    conventions: cache.intern("conventions", conventions),
    x: cache.intern("x", x),
    y: cache.intern("y", y),
    styles: cache.intern("styles", styles),
  };
}
