import type { ReactElement } from "react";
import { Arch, Catenary, HLine, Plot, Point, Segment } from "react-pointless";
import type { ChartProps } from "./props";

const POSTS = [1, 1, 0, 2].map((y, i) => ({ x: i + 1, y }));
const PIERS = [0, 1.5, 2.5, 3.5, 5].map((x) => ({ x, y: x % 5 ? 1 : 0 }));

export function Chain({ data, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={POSTS}
      mapping={{ x: "x", y: "y" }}
      title="A hanging chain"
      subtitle="Each span is twice as long as the distance between its posts"
      xScale={{ label: null }}
      yScale={{ label: null }}
      height={440}
      tooltip
      {...props}
    >
      <Catenary color="#0072b2" lineWidth={2.5} />
      <Point size={5} />
    </Plot>
  );
}

export function RiceHouse({ data, ...props }: ChartProps): ReactElement {
  return (
    <Plot
      data={PIERS}
      mapping={{ x: "x", y: "y" }}
      title="Rice House"
      subtitle="An arch is a chain upside down"
      xScale={{ label: null }}
      yScale={{ label: null }}
      unitRatio={1}
      height={250}
      tooltip
      {...props}
    >
      <Arch archHeight={0.15} lineWidth={4} />
      <Segment yEnd={0} />
      <HLine yIntercept={0} color="forestgreen" lineWidth={5} />
    </Plot>
  );
}
