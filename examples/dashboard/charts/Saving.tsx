import type { ReactElement } from "react";
import { Crosshair, HLine, Line, Plot, Rect, Ribbon } from "react-pointless";
import type { ChartProps } from "./props";

export function Saving({ data, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={data.saving}
      mapping={{ x: "year" }}
      title="US personal saving, % of income"
      caption="Sources: FRED, Federal Reserve Bank of St. Louis; NBER"
      xScale={{ label: null, format: "%Y" }}
      yScale={{ domain: [0, null] }}
      legend="top"
      height={340}
      {...props}
    >
      <Rect x="2007-12" xEnd="2009-06" label="Recession" />
      <Ribbon name="Lowest to highest month" mapping={{ y: "low", yEnd: "high" }} curve="monotone" />
      <Line name="Mean" mapping={{ y: "mean" }} curve="monotone" color="#0072b2" lineWidth={2} />
      <HLine yIntercept={10} label="Target: 10%" lineType="dashed" />
      <Crosshair />
    </Plot>
  );
}
