import { Bar, Line, Plot, Pointless } from "react-pointless";

const changes = [
  8, -81, -55, -229, -184, -154, -213, -277, -443, -475, -759, -707, -787, -704, -802, -704, -354, -469, -342,
  -196, -229, -209, 12, -277, 18, -73, 193, 221, 522, -140, -78, -16, -63, 267, 129, 73,
];
const rows = changes.map((change, i) => ({ month: new Date(Date.UTC(2008, i)), change }));
const means = rows.slice(5).map(({ month }, i) => ({
  month,
  change: changes.slice(i, i + 6).reduce((sum, change) => sum + change) / 6,
}));

export default function BarsWithLine() {
  return (
    <Plot
      data={rows}
      mapping={{ x: "month", y: "change" }}
      title="US jobs gained and lost, thousands"
      caption="Source: U.S. Bureau of Labor Statistics"
      xScale={{ label: null }}
      yScale={{ label: null }}
      legend="top"
      height={340}
    >
      <Bar name="Each month" />
      <Line name="Mean of six months" data={means} lineWidth={2.5} />
      <Pointless location={["minimum", "maximum"]} label />
    </Plot>
  );
}
