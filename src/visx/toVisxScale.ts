import { scaleBand, scaleLinear, scaleLog, scaleSqrt, scaleUtc } from "@visx/scale";
import { invalidProp } from "../core/error.js";
import type { PanelScale } from "../grammar/definitions/panel.js";
import { SCALE_TYPES } from "../grammar/units/transform.js";

/** The scale of `@visx/scale` that matches each type of a panel's scale. */
interface VisxScales {
  linear: ReturnType<typeof scaleLinear<number>>;
  log: ReturnType<typeof scaleLog<number>>;
  sqrt: ReturnType<typeof scaleSqrt<number>>;
  time: ReturnType<typeof scaleUtc<number>>;
  discrete: ReturnType<typeof scaleBand<string>>;
}

/** The share of each step that lies between two bands, as between two bars. */
const BAND_GAP = 0.1;

/** A lone category has 0.6 of a step on either side of it. */
const STEPS_OF_LONE_CATEGORY = 1.2;

function toBands(scale: PanelScale): VisxScales["discrete"] {
  const domain = scale.domain.map(String);
  const [low, high] = scale.range;
  if (!domain.length) return scaleBand({ domain, range: [low, high] });
  const [first, last] = [scale(domain[0]), scale(domain[domain.length - 1])];
  const step =
    domain.length > 1 ? (last - first) / (domain.length - 1) : (high - low) / STEPS_OF_LONE_CATEGORY;
  return scaleBand({
    domain,
    range: [first - step / 2, last + step / 2],
    paddingInner: BAND_GAP,
    paddingOuter: BAND_GAP / 2,
  });
}

function convert(scale: PanelScale): VisxScales[PanelScale["type"]] {
  if (scale.type === "discrete") return toBands(scale);
  const domain = scale.domain.map(Number);
  if (scale.type === "linear") return scaleLinear<number>({ domain, range: [...scale.range] });
  // An end may lie a little inside the panel's edge: times are whole milliseconds, and roots stop at zero.
  const range = scale.domain.map((end) => scale(end));
  return { log: scaleLog, sqrt: scaleSqrt, time: scaleUtc }[scale.type]<number>({ domain, range });
}

/**
 * Turns a panel's x or y scale into the matching scale of `@visx/scale`, for a visx component inside a plot. Categories
 * give a band scale, with each category in the middle of its band. Name the `type` that you expect, and the result
 * has that type; a scale of another is then an error.
 */
export function toVisxScale<Type extends PanelScale["type"] = PanelScale["type"]>(
  scale: PanelScale,
  type?: Type,
): VisxScales[Type] {
  if (typeof scale !== "function" || !SCALE_TYPES.includes(scale.type))
    throw invalidProp("toVisxScale", "the first argument", scale, "the xScale or the yScale of a panel");
  if (type !== undefined && type !== scale.type)
    throw invalidProp("toVisxScale", "type", type, `"${scale.type}", or set the type of the plot's scale`);
  // The scale's type is `Type`, as checked above.
  return convert(scale) as VisxScales[Type];
}
