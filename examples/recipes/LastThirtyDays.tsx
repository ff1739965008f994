import { Compare, Crosshair, Line, Plot, Pointless } from "react-pointless";

// Seattle, 2 November to 31 December 2015. Source: NOAA.
const rows = [
  11.1, 10.6, 10, 11.7, 15.6, 12.2, 11.1, 10, 11.1, 11.1, 11.1, 13.3, 9.4, 8.9, 8.9, 13.3, 8.9, 8.9, 8.3, 8.9,
  10, 6.7, 6.7, 7.2, 9.4, 9.4, 7.2, 1.7, 5.6, 10, 10.6, 15.6, 10.6, 10, 12.8, 11.1, 15.6, 12.2, 11.7, 9.4,
  8.9, 7.8, 7.8, 6.7, 6.1, 6.7, 8.9, 8.3, 7.8, 5.6, 7.8, 5, 5.6, 5, 4.4, 4.4, 5, 7.2, 5.6, 5.6,
].map((high, i) => ({ day: new Date(Date.UTC(2015, 10, 2 + i)), high }));

export default function LastThirtyDays() {
  return (
    <Plot data={rows} mapping={{ x: "day", y: "high" }} title="Daily highs, °C" legend="top" height={300}>
      <Compare shift={{ days: 30 }} name="30 days before">
        <Line lineWidth={2} />
        <Pointless label />
      </Compare>
      <Crosshair />
    </Plot>
  );
}
