import { HLine, Line, Plot, Pointless, Rect } from "react-pointless";

const fromYear = (first: number, values: number[]) =>
  values.map((balance, i) => ({ year: first + i, balance }));
const actual = fromYear(
  1998,
  [0.092, 0.165, 0.302, 0.16, -0.194, -0.452, -0.48, -0.357, -0.269, -0.17, -0.467, -1.436],
);
const forecast = fromYear(
  2009,
  [-1.436, -1.556, -1.25, -0.803, -0.692, -0.659, -0.689, -0.7, -0.688, -0.682, -0.775, -0.841],
);

export default function Forecast() {
  return (
    <Plot
      data={actual}
      mapping={{ x: "year", y: "balance" }}
      title="US budget balance, trillions of 2010 dollars"
      caption="Source: Office of Management and Budget"
      xScale={{ label: null }}
      yScale={{ label: null }}
      height={340}
    >
      <Rect x={2009} label="Forecast in 2010" />
      <HLine yIntercept={0} label="Target: no deficit" color="#009e73" />
      <Line lineWidth={2} />
      <Line data={forecast} lineWidth={2} lineType="dashed" />
      <Pointless data={forecast} label format=".2f" />
    </Plot>
  );
}
