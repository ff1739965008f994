import { Bar, Crosshair, Line, Plot, SecondAxis } from "react-pointless";

// Source: NOAA.
const months = {
  month: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "),
  rain: [93, 134, 113, 52, 15, 6, 2, 83, 21, 122, 213, 285],
  high: [10.2, 12.5, 14.4, 15.5, 20, 26.1, 28.1, 26.1, 20.3, 17.5, 9.7, 8.4],
};

export default function TwoAxes() {
  return (
    <Plot data={months} mapping={{ x: "month" }} yScale={{ label: "mm" }} title="Seattle, 2015" height={300}>
      <Bar name="Rain" mapping={{ y: "rain" }} />
      <SecondAxis label="°C" domain={[0, null]}>
        <Line name="Mean high" mapping={{ y: "high" }} lineWidth={2.5} />
      </SecondAxis>
      <Crosshair />
    </Plot>
  );
}
