import { Line, Plot, Pointless, Ribbon } from "react-pointless";

const months = {
  month: ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"],
  coolest: [5, 9.4, 10.6, 11.1, 12.2, 16.1, 21.1, 18.3, 15.6, 12.2, 1.7, 4.4],
  mean: [10.2, 12.5, 14.4, 15.5, 20, 26.1, 28.1, 26.1, 20.3, 17.5, 9.7, 8.4],
  warmest: [17.2, 16.7, 20.6, 25, 27.8, 33.3, 35, 33.3, 27.2, 23.3, 15.6, 15.6],
};

export default function Band() {
  return (
    <Plot
      data={months}
      mapping={{ x: "month" }}
      title="Seattle's daily highs in 2015, °C"
      caption="Source: NOAA"
      xScale={{ label: null }}
      legend="top"
      height={340}
    >
      <Ribbon name="Coolest to warmest day" mapping={{ y: "coolest", yEnd: "warmest" }} curve="monotone" />
      <Line name="Mean" mapping={{ y: "mean" }} curve="monotone" color="#0072b2" lineWidth={2} />
      <Pointless mapping={{ y: "mean" }} location="maximum" label />
    </Plot>
  );
}
