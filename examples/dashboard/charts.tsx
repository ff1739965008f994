import type { ReactElement } from "react";
import {
  afterStat,
  Arch,
  Catenary,
  HLine,
  Line,
  Plot,
  Point,
  Pointless,
  Segment,
  type PlotProps,
} from "react-pointless";

export interface Observation {
  date: string;
  variable: string;
  value: string;
}

/** What the page and the downloads each set for themselves. */
export interface ChartProps extends Pick<PlotProps, "width" | "theme"> {
  economics: readonly Observation[];
  tooltip?: boolean;
}

const SERIES_NAMES: Record<string, string> = {
  pce: "Personal consumption, $ billion",
  pop: "Population, thousands",
  psavert: "Personal saving rate, %",
  uempmed: "Median weeks unemployed",
  unemploy: "Unemployed, thousands",
};

const POSTS = [1, 1, 0, 2].map((y, i) => ({ x: i + 1, y }));
const PIERS = [0, 1.5, 2.5, 3.5, 5].map((x) => ({ x, y: x % 5 ? 1 : 0 }));
const UNTITLED = { label: null };

function Economics({ economics, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={economics}
      mapping={{ x: "date", y: "value" }}
      facet={{ by: (row) => SERIES_NAMES[row.variable], columns: 1, scales: "free-y" }}
      title="The US economy, 1967 to 2015"
      subtitle="Each monthly series at its lowest and its highest"
      caption="Source: FRED, Federal Reserve Bank of St. Louis"
      xScale={UNTITLED}
      yScale={UNTITLED}
      colorScale={UNTITLED}
      legend="top"
      height={780}
      {...props}
    >
      <Line lineWidth={1.2} />
      <Pointless location={["minimum", "maximum"]} mapping={{ color: afterStat("location") }} />
    </Plot>
  );
}

function Chain({ economics, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={POSTS}
      mapping={{ x: "x", y: "y" }}
      title="A hanging chain"
      subtitle="Each span is twice as long as the distance between its posts"
      xScale={UNTITLED}
      yScale={UNTITLED}
      height={440}
      {...props}
    >
      <Catenary color="#0072b2" lineWidth={2.5} />
      <Point size={5} />
    </Plot>
  );
}

function RiceHouse({ economics, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={PIERS}
      mapping={{ x: "x", y: "y" }}
      title="Rice House"
      subtitle="An arch is a chain upside down"
      xScale={UNTITLED}
      yScale={UNTITLED}
      unitRatio={1}
      height={250}
      {...props}
    >
      <Arch archHeight={0.15} lineWidth={4} />
      <Segment yEnd={0} />
      <HLine yIntercept={0} color="forestgreen" lineWidth={5} />
    </Plot>
  );
}

export const CHARTS = new Map([
  ["economics", Economics],
  ["chain", Chain],
  ["rice-house", RiceHouse],
]);
