import { wrappingOf } from "../compose/wrapping.js";
import type { WrapperComponent } from "../layers/layerProps.js";
import { cumulativeWrapper, type CumulativeProps } from "../wrappers/cumulative.js";
import { rollingWrapper, type RollingProps } from "../wrappers/rolling.js";
import { secondAxisWrapper, type SecondAxisProps } from "../wrappers/secondAxis/secondAxis.js";
import type { Wrapper } from "../wrappers/step.js";
import { summarizeWrapper, type SummarizeProps } from "../wrappers/summarize.js";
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

/** One mark for each x, or for each period or bin of x: the sum, mean or another summary of its rows. */
export const Summarize: WrapperComponent<SummarizeProps, PlotChildren> =
  /* @__PURE__ */ wrapperComponent(summarizeWrapper);

/** Each value from a window of its series, such as the mean of the last seven days. */
export const Rolling: WrapperComponent<RollingProps, PlotChildren> =
  /* @__PURE__ */ wrapperComponent(rollingWrapper);

/** The running total of each series, in the order of x. */
export const Cumulative: WrapperComponent<CumulativeProps, PlotChildren> =
  /* @__PURE__ */ wrapperComponent(cumulativeWrapper);

/** Keeps the categories with the highest totals, and merges or leaves out the rest. */
export const Top: WrapperComponent<TopProps, PlotChildren> = /* @__PURE__ */ wrapperComponent(topWrapper);

/** Gives its layers a y scale of their own, with its axis on the right. */
export const SecondAxis: WrapperComponent<SecondAxisProps, PlotChildren> =
  /* @__PURE__ */ wrapperComponent(secondAxisWrapper);
