import { weekMismatch } from "../../bins/weeks.js";
import { fieldOf } from "../../core/unknown.js";
import { axesOf } from "../../grammar/aesthetics.js";
import { columnName } from "../../grammar/columns/readNamed.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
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

const adviseOnWeeks: Advice = ({ plot }, { spec, results }) => {
  const start = results.flat()[0]?.variables?.binStart?.[0];
  if (fieldOf(spec.statOptions, "binWidth") !== "week" || start === undefined) return undefined;
  const message = weekMismatch(
    plot[axesOf(spec)[0]].format,
    zoneOf(plot.conventions.timeZone).toWall(Number(start)),
  );
  return message ? { code: "other-weeks", message } : undefined;
};

export const advisedHistogramLayer: LayerDefinition = {
  ...histogramLayer,
  geom: advisedBarLayer.geom,
  stat: withAdvice(
    binStat,
    (model, layer) => adviseOnUnusedValue(model, layer) ?? adviseOnWeeks(model, layer),
  ),
};
