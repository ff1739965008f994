import { Line, Plot, Pointless, Relative } from "react-pointless";

// Iowa's electricity in gigawatt hours. Source: U.S. Energy Information Administration.
const rows = Object.entries({
  "Fossil Fuels": [35361, 36234, 36883, 41389, 38620, 39361, 34873, 32319, 29329],
  "Nuclear Energy": [3853, 3988, 4538, 4519, 4679, 5215, 5321, 5243, 5214],
  Renewables: [1437, 1885, 2724, 3870, 8560, 11795, 16476, 19091, 21933],
}).flatMap(([source, amounts]) => amounts.map((power, i) => ({ source, year: 2001 + 2 * i, power })));

export default function ShareOfTotal() {
  return (
    <Plot
      data={rows}
      mapping={{ x: "year", y: "power", color: "source" }}
      title="Iowa's power by source"
      legend="top"
      height={320}
    >
      <Relative to="total">
        <Line lineWidth={2} />
        <Pointless label />
      </Relative>
    </Plot>
  );
}
