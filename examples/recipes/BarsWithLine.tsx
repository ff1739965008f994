import { Bar, Line, Plot, Pointless, Rolling } from "react-pointless";

const changes = [
  8, -81, -55, -229, -184, -154, -213, -277, -443, -475, -759, -707, -787, -704, -802, -704, -354, -469, -342,
  -196, -229, -209, 12, -277, 18, -73, 193, 221, 522, -140, -78, -16, -63, 267, 129, 73,
];
const rows = changes.map((change, i) => ({ month: new Date(Date.UTC(2008, i)), change }));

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
      <Rolling window={6}>
        <Line name="Mean of six months" lineWidth={2.5} />
      </Rolling>
      <Pointless location={["minimum", "maximum"]} label />
    </Plot>
  );
}
