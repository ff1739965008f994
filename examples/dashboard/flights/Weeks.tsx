import type { ReactElement } from "react";
import { Bar, Crosshair, Line, Plot, Rolling, Summarize } from "react-pointless";
import { type ChartProps } from "./props";

export function Weeks(props: ChartProps): ReactElement {
  return (
    <Plot
      {...props}
      mapping={{ x: "date", y: "distance" }}
      title="Miles flown each week"
      xScale={{ label: null, expand: 0.01 }}
      yScale={{ label: null, format: ",.0f" }}
      legend="top"
      height={340}
    >
      <Summarize every="week" boundary="2001-01-01">
        <Bar name="Week" />
        <Rolling window={3}>
          <Line name="Mean of three weeks" lineWidth={2.5} />
        </Rolling>
      </Summarize>
      <Crosshair />
    </Plot>
  );
}
