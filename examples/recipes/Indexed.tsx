import { HLine, Line, Plot, Pointless, Relative } from "react-pointless";

// US jobs each January, in thousands. Source: U.S. Bureau of Labor Statistics.
const rows = Object.entries({
  Construction: [7601, 7725, 7476, 6567, 5580, 5427, 5626, 5746, 5981, 6332],
  Government: [21847, 22095, 22388, 22579, 22491, 22258, 21946, 21869, 21810, 21955],
  "Education and health": [17946, 18415, 18978, 19482, 19820, 20153, 20574, 20956, 21225, 21741],
}).flatMap(([industry, counts]) => counts.map((jobs, i) => ({ industry, year: 2006 + i, jobs })));

export default function Indexed() {
  return (
    <Plot
      data={rows}
      mapping={{ x: "year", y: "jobs", color: "industry" }}
      title="Jobs, 2006 = 100"
      legend="top"
      height={320}
    >
      <HLine yIntercept={100} />
      <Relative as="index">
        <Line lineWidth={2} />
        <Pointless label format=".0f" />
      </Relative>
    </Plot>
  );
}
