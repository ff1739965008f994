import { Bar, Plot } from "react-pointless";

const rows = [
  { country: "Norway", income: 64304 },
  { country: "United States", income: 53354 },
  { country: "Germany", income: 44053 },
  { country: "Poland", income: 24787 },
  { country: "Brazil", income: 15441 },
  { country: "India", income: 5903 },
];
const dollars = { style: "currency", currency: "USD" } as const;

export default function Currency() {
  return (
    <Plot
      data={rows}
      mapping={{ x: "income", y: "country" }}
      title="GDP per person, at equal purchasing power"
      caption="Source: Gapminder"
      xScale={{ label: null, format: { ...dollars, notation: "compact" } }}
      yScale={{ label: null, sort: "descending" }}
      height={280}
    >
      <Bar radius={3} label format={{ ...dollars, maximumFractionDigits: 0 }} />
    </Plot>
  );
}
