import type { ReactElement } from "react";
import { Bar, Plot, Top } from "react-pointless";
import { type ChartProps } from "./props";

export function Airports(props: ChartProps): ReactElement {
  return (
    <Plot
      {...props}
      mapping={{ y: "origin" }}
      title="Flights from the ten busiest airports"
      xScale={{ axis: false }}
      yScale={{ label: null, sort: "descending", grid: false }}
      height={340}
      tooltip
    >
      <Top n={10}>
        <Bar label />
      </Top>
    </Plot>
  );
}
