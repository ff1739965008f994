import { Bar, ErrorBar, Plot, Summarize } from "react-pointless";

// Six penguins of each species. Source: Palmer Station Antarctica LTER.
const rows = Object.entries({
  Adelie: [3750, 3800, 3250, 3450, 3650, 3625],
  Chinstrap: [3500, 3900, 3650, 3525, 3725, 3950],
  Gentoo: [4500, 5700, 4450, 5700, 5400, 4550],
}).flatMap(([species, masses]) => masses.map((grams) => ({ species, grams })));

export default function ErrorBars() {
  return (
    <Plot data={rows} mapping={{ x: "species", y: "grams" }} title="Mass, with 95% intervals" height={300}>
      <Summarize reduce="mean" range="ci95">
        <Bar width={0.6} />
        <ErrorBar />
      </Summarize>
    </Plot>
  );
}
