import { HLine, Line, Plot, Pointless } from "react-pointless";

const fertility = {
  Kenya: [7.5, 7.7, 8, 8, 7.9, 7.6, 7, 6.1, 5.4, 5.1, 4.8],
  India: [5.9, 5.9, 5.9, 5.6, 5.2, 4.8, 4.4, 4, 3.6, 3.4, 3],
  Brazil: [6.1, 6.1, 5.7, 5, 4.4, 4, 3.5, 2.9, 2.6, 2.3, 2],
  Iran: [7, 7.2, 7.1, 6.7, 6, 6.6, 6.3, 4.9, 2.9, 2, 1.8],
  France: [2.7, 2.7, 2.8, 2.5, 1.9, 2, 1.8, 1.8, 1.7, 1.9, 1.9],
  "South Korea": [6.1, 6, 5, 4.4, 3.4, 2.7, 1.8, 1.6, 1.6, 1.4, 1.1],
};
const rows = Object.entries(fertility).flatMap(([country, values]) =>
  values.map((children, i) => ({ country, year: 1955 + 5 * i, children })),
);

export default function SmallMultiples() {
  return (
    <Plot
      data={rows}
      mapping={{ x: "year", y: "children" }}
      facet={{ by: "country" }}
      title="Children per woman"
      subtitle="At 2.1, the dotted line, a population replaces itself"
      caption="Source: Gapminder"
      xScale={{ label: null }}
      yScale={{ label: null, domain: [0, null], format: ".1f" }}
      height={420}
    >
      <HLine yIntercept={2.1} lineType="dotted" lineWidth={1} />
      <Line color="#0072b2" lineWidth={2} />
      <Pointless label color="#0072b2" />
    </Plot>
  );
}
