import { axesOf } from "../../grammar/aesthetics.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import type { LayerDefinition } from "../../grammar/definitions/layer.js";
import { histogramLayer } from "../histogram/histogram.js";
import { binStat } from "../histogram/stat.js";
import { withAdvice, type Advice } from "./advice.js";
import { advisedBarLayer } from "./bar.js";

/** The plot maps a value that no layer shows. It is told for the first layer that passes it over. */
const adviseOnUnusedValue: Advice = ({ plot, layers }, layer) => {
  const [, across] = axesOf(layer.spec);
  const inheriting = layers.filter(({ spec }) => spec.inherited.includes(across));
  if (
    inheriting.some(({ columns }) => columns[across]) ||
    inheriting.find(({ spec }) => spec.stat === layer.spec.stat) !== layer
  )
    return undefined;
  const message = `It counts rows, so ${columnName(across, plot.mapping[across])} is not used. To add that up, put a <Bar> in <Summarize every={width}>; to count, set mapping={{ ${across}: null }}.`;
  return { code: "ignored-aesthetic", message };
};

export const advisedHistogramLayer: LayerDefinition = {
  ...histogramLayer,
  geom: advisedBarLayer.geom,
  stat: withAdvice(binStat, adviseOnUnusedValue),
};
