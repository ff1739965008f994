import { Bar, Plot } from "react-pointless";

function Rain({ rows }: { rows?: { month: string; mm: number }[] }) {
  return (
    <Plot
      data={rows}
      mapping={{ x: "month", y: "mm" }}
      empty={rows ? "No readings" : "Loading…"}
      height={130}
    >
      <Bar />
    </Plot>
  );
}

// Seattle, 2015. Source: NOAA.
const loaded = [
  { month: "Nov", mm: 213 },
  { month: "Dec", mm: 285 },
];

export default function Loading() {
  return [undefined, [], loaded].map((rows, i) => <Rain key={i} rows={rows} />);
}
