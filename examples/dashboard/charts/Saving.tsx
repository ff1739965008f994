import type { ReactElement } from "react";
import { Crosshair, HLine, Line, Plot, Rect, Ribbon, Summarize } from "react-pointless";
import type { ChartProps } from "./props";

export function Saving({ data, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={data.economics.filter(({ variable }) => variable === "psavert")}
      mapping={{ x: "date", y: "value" }}
      title="US personal saving, % of income"
      caption="Sources: FRED, Federal Reserve Bank of St. Louis; NBER"
      xScale={{ label: null, expand: 0.01 }}
      yScale={{ label: null, domain: [0, null], format: ".1~f" }}
      legend="top"
      height={340}
      {...props}
    >
      <Rect x="2007-12" xEnd="2009-06" label="Recession" />
      <Summarize every="year" reduce="mean" range={["min", "max"]}>
        <Ribbon name="Lowest to highest month" curve="monotone" />
        <Line name="Mean" curve="monotone" color="#0072b2" lineWidth={2} />
      </Summarize>
      <HLine yIntercept={10} label="Target: 10%" lineType="dashed" />
      <Crosshair />
    </Plot>
  );
}
