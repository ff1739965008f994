import type { ReactElement } from "react";
import { Bar, Crosshair, LegendToggle, Plot, Pointless } from "react-pointless";
import type { ChartProps } from "./props";

export function Electricity({ data, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={data.electricity}
      mapping={{ x: "year", y: "gigawattHours", fill: "source" }}
      title="Iowa's electricity, gigawatt hours"
      caption="Source: U.S. Energy Information Administration"
      xScale={{ label: null }}
      yScale={{ label: null }}
      fillScale={{ label: null }}
      legend="top"
      height={340}
      {...props}
    >
      <Bar radius={2} />
      <Pointless location="maximum" mapping={{ fill: null }} label />
      <Crosshair />
      <LegendToggle />
    </Plot>
  );
}
