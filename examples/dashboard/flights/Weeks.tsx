import type { ReactElement } from "react";
import {
  Area,
  Bar,
  Brush,
  Crosshair,
  Line,
  Plot,
  Rolling,
  shadcnTheme,
  Summarize,
  Zoom,
} from "react-pointless";
import type { ChartProps } from "./props";

export function Weeks(props: ChartProps): ReactElement {
  return (
    <Plot
      {...props}
      theme={shadcnTheme}
      mapping={{ x: "date", y: "distance" }}
      title="Miles flown each week"
      yScale={{ format: ",.0f" }}
      legend="top"
      height={340}
    >
      <Summarize every="week" boundary="2001-01-01" covers={["2001-01-01", "2001-03-31"]}>
        <Bar name="Week" />
        <Rolling window={3}>
          <Line name="Mean of three weeks" lineWidth={3} />
        </Rolling>
      </Summarize>
      <Crosshair />
      <Zoom sync="dates" />
    </Plot>
  );
}

/** An overview, whose brush zooms the chart of weeks. */
export function Days({ data }: ChartProps): ReactElement {
  return (
    <Plot
      data={data}
      theme={shadcnTheme}
      mapping={{ x: "date" }}
      caption="Flights each day. Drag to choose the dates."
      yScale={{ axis: false }}
      height={100}
    >
      <Summarize every="day" reduce="count">
        <Area alpha={0.25} lineWidth={1} />
      </Summarize>
      <Brush sync="dates" />
    </Plot>
  );
}
