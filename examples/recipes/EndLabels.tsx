import { Line, Plot, Pointless } from "react-pointless";

const lifespans = {
  Japan: [66.1, 68.3, 70.9, 72.7, 74.8, 76.6, 78.2, 79.4, 80.2, 81.6, 82.5],
  "South Korea": [55.9, 59.1, 61.4, 63.6, 65.7, 67.3, 69.9, 72.1, 74.3, 76.3, 78.8],
  India: [45.8, 45.8, 45.7, 49.3, 51.6, 55.2, 57.3, 59.6, 61.7, 62.9, 65.4],
  "South Africa": [53, 53.9, 55.2, 56.7, 58.3, 59.5, 61.9, 64.2, 62.9, 55.6, 52.1],
};
const rows = Object.entries(lifespans).flatMap(([country, values]) =>
  values.map((years, i) => ({ country, year: 1955 + 5 * i, years })),
);

export default function EndLabels() {
  return (
    <Plot
      data={rows}
      mapping={{ x: "year", y: "years", color: "country" }}
      title="Life expectancy at birth"
      caption="Source: Gapminder"
      xScale={{ label: null }}
      legend="none"
      height={340}
    >
      <Line lineWidth={2} />
      <Pointless label="series" />
    </Plot>
  );
}
