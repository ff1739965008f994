import type { TrendOptions } from "../../core/statistics/trend.js";
import type { StrokeProps } from "../../draw/geoms/stroke.js";
import type { ReadLayer } from "../../grammar/columns/layerColumns.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import type { Cache } from "../../grammar/memo/cache.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import { withTraits } from "../../layout/traits.js";
import { solidColor } from "../filled/paint.js";
import { withEvenStyles } from "../summaries/evenStyles.js";
import { leadOnEachCurve } from "../summaries/leading.js";
import { trendGeom } from "./geom.js";
import { claimsEnds, describeTrends, trendEntries, trendInBrief } from "./reading.js";
import { trendStat } from "./stat.js";

export interface TrendProps extends TrendOptions, StrokeProps {
  /** Shades the 95% confidence band of a linear fit. Default: false. */
  band?: boolean | undefined;
  /** The axis that the trend runs along. With `"y"`, x is fitted to y. Default: `"x"`, unless y holds categories. */
  orientation?: "x" | "y" | undefined;
}

/** The usual colour of a trend is that of bars too. On those it takes the text's. */
function inSightOnBars(
  cache: Cache,
  { theme }: PlotSpec,
  layer: ReadLayer,
  others: readonly ReadLayer[],
): ReadLayer {
  const { spec, parts } = layer;
  const hasColor = parts[0].columns.color ?? spec.constants.color ?? spec.colorsSeries;
  if (hasColor || !others.some((other) => other.spec.rules.solid)) return layer;
  return {
    ...layer,
    spec: cache.intern("trend on bars", {
      ...spec,
      constants: { ...spec.constants, color: theme.textColor },
    }),
  };
}

export const trendLayer: LayerDefinition = {
  name: "Trend",
  stat: trendStat,
  geom: withTraits(trendGeom, {
    rules: { summarises: true },
    reshape: (cache, plot, layer, others) => inSightOnBars(cache, plot, withEvenStyles(cache, layer), others),
    entries: trendEntries,
    inBrief: trendInBrief,
    describe: describeTrends,
    claims: claimsEnds,
    lead: leadOnEachCurve,
  }),
  defaults: (theme) => ({ color: solidColor(theme), lineWidth: 2 }),
  props: (props, holds) => ({
    ...props,
    orientation: props.orientation ?? (holds("y") === "category" && holds("x") !== "category" ? "y" : "x"),
  }),
};
