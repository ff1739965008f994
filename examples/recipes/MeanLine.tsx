import { Bar, HLine, Plot, Summarize } from "react-pointless";

// Seattle, 4 October to 7 November 2015. Source: NOAA.
const rows = [
  0, 0, 0, 9.9, 0, 0.3, 28.7, 0, 4.6, 1.3, 0, 0, 0, 0.3, 3.8, 0.3, 0, 0, 0, 0, 0, 8.9, 6.9, 0, 3.3, 1.8, 19.3,
  33, 26.2, 0.3, 0.8, 0, 1.3, 0, 12.7,
].map((rain, i) => ({ day: new Date(Date.UTC(2015, 9, 4 + i)), rain }));

export default function MeanLine() {
  return (
    <Plot data={rows} mapping={{ x: "day", y: "rain" }} title="Rain each day, mm" height={300} tooltip>
      <Bar />
      <Summarize reduce="mean">
        <HLine mapping={{ y: "rain" }} label="Mean" lineType="dashed" />
      </Summarize>
    </Plot>
  );
}
