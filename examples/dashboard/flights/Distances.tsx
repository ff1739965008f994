import type { ReactElement } from "react";
import { Pie, Plot, shadcnTheme } from "react-pointless";
import type { Flight } from "../data";
import { type ChartProps } from "./props";

const LENGTHS = ["Under 500", "500 to 1,500", "Over 1,500"];
const lengthOf = ({ distance }: Flight): string => LENGTHS[distance < 500 ? 0 : distance <= 1500 ? 1 : 2];

export function Distances(props: ChartProps): ReactElement {
  return (
    <Plot
      {...props}
      theme={shadcnTheme}
      mapping={{ fill: lengthOf }}
      title="Flights by length, in miles"
      fillScale={{ domain: LENGTHS }}

      height={320}
      tooltip
    >
      <Pie label="share" center="total" />
    </Plot>
  );
}
