import type { ReactElement } from "react";
import { Bar, Crosshair, LegendToggle, Line, Plot, Pointless, Zoom } from "react-pointless";
import { INDUSTRIES } from "../data";
import type { ChartProps } from "./props";

/** Two plots line up if they have the same side margins and x scale, and no legend at the side. */
const ALIGNED = {
  margin: { left: 56, right: 12 },
  xScale: { domain: ["2006-01", "2015-12"], expand: 0.01, format: "%b %Y", label: null },
  yScale: { label: null, format: "," },
  caption: "Source: U.S. Bureau of Labor Statistics",
} as const;

export function JobsByIndustry({ data, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={data.jobs}
      mapping={{ x: "month", y: ["leisure", "manufacturing", "finance", "construction"] }}
      title="US jobs by industry, thousands"
      subtitle="Drag to zoom, or click a name to hide it"
      colorScale={{ labels: INDUSTRIES }}
      legend="top"
      height={380}
      {...ALIGNED}
      {...props}
    >
      <Line lineWidth={2} />
      <Pointless location="minimum" label />
      <Crosshair sync="jobs" />
      <Zoom sync="jobs" />
      <LegendToggle />
    </Plot>
  );
}

export function JobsGained({ data, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={data.jobs}
      mapping={{ x: "month", y: "change" }}
      title="Jobs gained and lost each month, thousands"
      height={260}
      {...ALIGNED}
      {...props}
    >
      <Bar />
      <Pointless location={["minimum", "maximum"]} label />
      <Crosshair sync="jobs" />
      <Zoom sync="jobs" />
    </Plot>
  );
}
