import { Bar, Plot, Top } from "react-pointless";

// December 2015. Source: U.S. Bureau of Labor Statistics.
const rows = Object.entries({
  Construction: 6632,
  Finance: 8188,
  Government: 22100,
  Information: 2762,
  Leisure: 15408,
  Manufacturing: 12360,
  Mining: 745,
  Retail: 15678,
}).map(([industry, jobs]) => ({ industry, jobs }));

export default function TopFive() {
  return (
    <Plot
      data={rows}
      mapping={{ x: "jobs", y: "industry" }}
      yScale={{ sort: "descending", label: null }}
      title="US jobs in eight industries, thousands"
      height={300}
    >
      <Top n={5} other="Other">
        <Bar label format="," />
      </Top>
    </Plot>
  );
}
