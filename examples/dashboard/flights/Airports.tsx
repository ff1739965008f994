import type { ReactElement } from "react";
import { Bar, Plot, Selection, shadcnTheme, Top } from "react-pointless";
import type { ChartProps } from "./props";

interface AirportsProps extends ChartProps {
  selected: readonly string[];
  onSelect: (airports: string[]) => void;
}

export function Airports({ data, selected, onSelect }: AirportsProps): ReactElement {
  return (
    <Plot
      data={data}
      theme={shadcnTheme}
      mapping={{ y: "origin" }}
      title="Flights from the ten busiest airports"
      subtitle="Click one to filter the other charts"
      xScale={{ axis: false }}
      yScale={{ sort: "descending" }}
      height={440}
      tooltip
    >
      <Top n={10}>
        <Bar label />
      </Top>
      <Selection value={selected} onChange={onSelect} />
    </Plot>
  );
}
