// Compiled by `tsc` and by `types.test.ts`. A line that stops being an error makes its directive one.
import {
  Bar,
  Cumulative,
  ErrorBar,
  Pie,
  Plot,
  Rolling,
  SecondAxis,
  Summarize,
  Tile,
  Top,
} from "react-pointless";

declare const orders: { placed: Date; amount: number; region: string }[];

export const right = (
  <Plot data={orders} mapping={{ x: "placed", y: "amount" }} fillScale={{ sort: "descending" }}>
    <Top n={3} of="fill" other="Other">
      <Summarize every="month" reduce="p95" range={["min", (values) => values[0]]}>
        <Bar label="total" gap={2} />
        <ErrorBar capWidth={4} />
        <Rolling window={{ days: 7 }} align="middle">
          <Cumulative />
        </Rolling>
      </Summarize>
    </Top>
    <SecondAxis format=".0%" domain={[0, null]} />
    <Tile binWidth={["month", 10]} label={({ value }) => value.toFixed(1)} />
    <Pie center="total" label="share" />
  </Plot>
);

export const wrong = [
  // @ts-expect-error There is no such period.
  <Summarize every="fortnight" />,
  // @ts-expect-error There is no such reducer.
  <Summarize reduce="average" />,
  // @ts-expect-error It needs a window.
  <Rolling />,
  // @ts-expect-error Months differ in length.
  <Rolling window={{ months: 3 }} />,
  // @ts-expect-error It needs a number of categories.
  <Top other="Other" />,
  // @ts-expect-error It shows only numbers.
  <SecondAxis type="time" />,
  // @ts-expect-error A pie's total goes in its centre.
  <Pie label="total" />,
];
