import { Cumulative, Line, Plot, Pointless } from "react-pointless";

// Seattle. Source: NOAA.
const rain = {
  month: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "),
  "2014": [94, 155, 240, 106, 80, 19, 20, 46, 57, 172, 123, 122],
  "2015": [93, 134, 113, 52, 15, 6, 2, 83, 21, 122, 213, 285],
};

export default function RunningTotal() {
  return (
    <Plot data={rain} mapping={{ x: "month", y: ["2014", "2015"] }} title="Rain so far, mm" height={300}>
      <Cumulative>
        <Line lineWidth={2} />
        <Pointless label format="," />
      </Cumulative>
    </Plot>
  );
}
