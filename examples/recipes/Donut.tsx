import { Pie, Plot } from "react-pointless";

// Seattle, 2012 to 2015. Source: NOAA.
const counts = { weather: ["Rain", "Sun", "Fog", "Drizzle", "Snow"], days: [641, 640, 101, 53, 26] };

export default function Donut() {
  return (
    <Plot data={counts} mapping={{ fill: "weather", y: "days" }} title="Days" height={300} tooltip>
      <Pie label="share" center="total" />
    </Plot>
  );
}
