import { Plot, Tile } from "react-pointless";

// Source: NOAA.
const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const rows = Object.entries({
  2013: [106, 40, 70, 150, 60, 33, 0, 34, 157, 39, 96, 42],
  2014: [94, 155, 240, 106, 80, 19, 20, 46, 57, 172, 123, 122],
  2015: [93, 134, 113, 52, 15, 6, 2, 83, 21, 122, 213, 285],
}).flatMap(([year, values]) => values.map((mm, i) => ({ year, month: months[i], mm })));

export default function HeatMap() {
  return (
    <Plot
      data={rows}
      mapping={{ x: "month", y: "year", fill: "mm" }}
      yScale={{ sort: "name" }}
      fillScale={{ range: ["#e3f1fa", "#0072b2"] }}
      title="Rain in Seattle"
      height={220}
    >
      <Tile label />
    </Plot>
  );
}
