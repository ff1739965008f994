import type { ReactElement } from "react";
import { Plot, Tile, shadcnTheme } from "react-pointless";
import type { Flight } from "../data";
import { hourOf, type ChartProps } from "./props";

const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const weekday = new Intl.DateTimeFormat("en-US", { weekday: "short", timeZone: "UTC" });
const weekdayOf = ({ date }: Flight): string =>
  weekday.format(new Date(date.slice(0, 10).replaceAll("/", "-")));

export function Hours(props: ChartProps): ReactElement {
  return (
    <Plot
      {...props}
      theme={shadcnTheme}
      mapping={{ x: hourOf, y: weekdayOf }}
      title="Departures by day and hour"
      yScale={{ domain: WEEKDAYS, reverse: true }}
      xScale={{ label: "Hour of departure" }}
      fillScale={{ label: "Flights" }}

      height={320}
      tooltip
    >
      <Tile />
    </Plot>
  );
}
