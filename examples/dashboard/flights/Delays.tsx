import type { ReactElement } from "react";
import { Bar, Crosshair, Line, Plot, shadcnTheme, SecondAxis, Summarize } from "react-pointless";
import type { Flight } from "../data";
import { hourOf, type ChartProps } from "./props";

const isLate = ({ delay }: Flight): number => (delay > 15 ? 1 : 0);

export function Delays(props: ChartProps): ReactElement {
  return (
    <Plot
      {...props}
      theme={shadcnTheme}
      mapping={{ x: hourOf }}
      title="Flights and delays through the day"
      xScale={{ label: "Hour of departure" }}

      legend="top"
      height={320}
    >
      <Bar name="Flights" />
      <SecondAxis format=".0%" domain={[0, null]}>
        <Summarize reduce="mean">
          <Line name="Over 15 minutes late" mapping={{ y: isLate }} lineWidth={3} />
        </Summarize>
      </SecondAxis>
      <Crosshair />
    </Plot>
  );
}
