import { wrappingOf } from "../compose/wrapping.js";
import type { WrapperComponent } from "../layers/layerProps.js";
import { compareWrapper, type CompareProps } from "../wrappers/compare/compare.js";
import { cumulativeWrapper, type CumulativeProps } from "../wrappers/cumulative.js";
import type { WrapperDefinition } from "../wrappers/custom/definition.js";
import { wrapperOfDefinition } from "../wrappers/custom/wrapper.js";
import { relativeWrapper, type RelativeProps } from "../wrappers/relative.js";
import { rollingWrapper, type RollingProps } from "../wrappers/rolling/rolling.js";
import { secondAxisWrapper, type SecondAxisProps } from "../wrappers/secondAxis/secondAxis.js";
import type { Wrapper } from "../wrappers/step.js";
import { summarizeWrapper, type SummarizeProps } from "../wrappers/summarize/summarize.js";
import { topWrapper, type TopProps } from "../wrappers/top/top.js";
import { STATIC_WRAPPERS } from "./children.js";
import { outsideStaticPlot } from "./defineLayer.js";
import type { PlotChildren } from "./Plot.js";

function wrapperComponent<Props>(wrapper: Wrapper): WrapperComponent<Props, PlotChildren> {
  // Its plot reads its props, so it is rendered only where it does not belong.
  function StaticWrapper(): never {
    throw outsideStaticPlot(wrapper.name);
  }
  STATIC_WRAPPERS.set(StaticWrapper, (props, outer) => wrappingOf(wrapper, props, outer));
  return Object.assign(StaticWrapper, { displayName: wrapper.name });
}

/** Makes a wrapper's component of its definition. `Props` types the props that its options take. */
export function defineWrapper<Settings extends object = object, Props = Partial<Settings>>(
  definition: WrapperDefinition<Settings>,
): WrapperComponent<Props, PlotChildren> {
  return wrapperComponent(wrapperOfDefinition(definition));
}

/** One mark for each x, or for each period or bin of x: the sum, mean or another summary of its rows. */
export const Summarize: WrapperComponent<SummarizeProps, PlotChildren> =
  /* @__PURE__ */ wrapperComponent(summarizeWrapper);

/** Each value from a window of its series, such as the mean of the last seven days. */
export const Rolling: WrapperComponent<RollingProps, PlotChildren> =
  /* @__PURE__ */ wrapperComponent(rollingWrapper);

/** The running total of each series, in the order of x. */
export const Cumulative: WrapperComponent<CumulativeProps, PlotChildren> =
  /* @__PURE__ */ defineWrapper(cumulativeWrapper);

/** Each value against a base, such as its series' first: as a change, a share, an index or a difference. */
export const Relative: WrapperComponent<RelativeProps, PlotChildren> =
  /* @__PURE__ */ defineWrapper(relativeWrapper);

/** Draws its layers a second time from earlier rows, such as last year's, moved forward to the time shown. */
export const Compare: WrapperComponent<CompareProps, PlotChildren> =
  /* @__PURE__ */ wrapperComponent(compareWrapper);

/** Keeps the categories with the highest totals, and merges or leaves out the rest. */
export const Top: WrapperComponent<TopProps, PlotChildren> = /* @__PURE__ */ wrapperComponent(topWrapper);

/** Gives its layers a y scale of their own, with its axis on the right. */
export const SecondAxis: WrapperComponent<SecondAxisProps, PlotChildren> =
  /* @__PURE__ */ wrapperComponent(secondAxisWrapper);
