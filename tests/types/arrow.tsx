import { tableFromArrays } from "apache-arrow";
import { Line, Plot } from "react-pointless";

const arrowTable = tableFromArrays({ day: Float64Array.of(1, 2), price: Float64Array.of(3, 4) });
export const fromArrow = (
  <Plot data={arrowTable} mapping={{ x: "day", y: "price" }}>
    <Line data={arrowTable} mapping={{ y: (row) => row.price }} />
  </Plot>
);
