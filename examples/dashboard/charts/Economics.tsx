import type { ReactElement } from "react";
import { afterStat, Line, Plot, Pointless } from "react-pointless";
import type { ChartProps } from "./props";

const SERIES_NAMES: Record<string, string> = {
  pce: "Personal consumption, $ billion",
  pop: "Population, thousands",
  psavert: "Personal saving rate, %",
  uempmed: "Median weeks unemployed",
  unemploy: "Unemployed, thousands",
};

export function Economics({ data, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={data.economics}
      mapping={{ x: "date", y: "value" }}
      facet={{ by: (row) => SERIES_NAMES[row.variable], columns: 1, scales: "free-y" }}
      title="The US economy, 1967 to 2015"
      subtitle="Each monthly series at its lowest and its highest"
      caption="Source: FRED, Federal Reserve Bank of St. Louis"
      xScale={{ label: null, expand: 0.01 }}
      yScale={{ label: null }}
      colorScale={{ label: null }}
      legend="top"
      height={780}
      tooltip
      {...props}
    >
      <Line lineWidth={1.2} />
      <Pointless location={["minimum", "maximum"]} mapping={{ color: afterStat("location") }} />
    </Plot>
  );
}
