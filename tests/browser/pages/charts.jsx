// One chart, for a server and for a browser that has its own idea of locales.
import { Line, Plot, Pointless } from "react-pointless";

const data = ["1,250", "2,500", "1,750"].map((value, i) => ({ date: `2024-0${3 * i + 1}-15`, value }));

export const chart = (props) => (
  <main>
    <h1>Kept</h1>
    <Plot data={data} mapping={{ x: "date", y: "value" }} locale="en-US" {...props}>
      <Line />
      <Pointless label />
    </Plot>
  </main>
);
