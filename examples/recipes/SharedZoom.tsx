import { Bar, Crosshair, Line, Plot, Pointless, Zoom } from "react-pointless";

const days = {
  date: Array.from({ length: 31 }, (_, i) => new Date(Date.UTC(2015, 9, i + 1))),
  high: [
    21.1, 15.6, 19.4, 22.8, 23.3, 18.3, 16.1, 18.9, 19.4, 21.1, 17.8, 18.3, 16.7, 15, 21.1, 20, 19.4, 15,
    17.2, 17.8, 16.1, 16.1, 12.8, 15, 19.4, 12.2, 16.1, 13.9, 15, 17.2, 15.6,
  ],
  rain: [
    0, 0, 0, 0, 0, 0, 9.9, 0, 0.3, 28.7, 0, 4.6, 1.3, 0, 0, 0, 0.3, 3.8, 0.3, 0, 0, 0, 0, 0, 8.9, 6.9, 0, 3.3,
    1.8, 19.3, 33,
  ],
};

const aligned = {
  data: days,
  margin: { left: 36, right: 12 },
  xScale: { domain: ["2015-10-01", "2015-10-31"], label: null },
  yScale: { label: null },
  height: 200,
} as const;

export default function SharedZoom() {
  return (
    <>
      <Plot {...aligned} mapping={{ x: "date", y: "high" }} title="Seattle's high, °C">
        <Line />
        <Pointless location="maximum" label />
        <Crosshair sync="seattle" />
        <Zoom sync="seattle" />
      </Plot>
      <Plot {...aligned} mapping={{ x: "date", y: "rain" }} title="Rain, mm" caption="Source: NOAA">
        <Bar />
        <Crosshair sync="seattle" />
        <Zoom sync="seattle" />
      </Plot>
    </>
  );
}
