// Compiled by `tsc` and by `types.test.ts`. A line that stops being an error makes its directive one.
import { useState } from "react";
import {
  Crosshair,
  LegendToggle,
  Zoom,
  afterStat,
  Bar,
  Histogram,
  type PlotProps,
  type CommonLayerProps,
  Sparkline,
  createPlot,
  defineStat,
  Catenary,
  Fourier,
  Line,
  numberOption,
  Plot,
  Point,
  PointGlow,
  Pointless,
  type PointlessMark,
  useCatenary,
} from "react-pointless";

interface Row {
  date: string;
  value: number;
}
declare const rows: Row[];
declare const loading: Row[] | undefined;

const typed = createPlot<Row>();
const scaled = defineStat({
  name: "scaled",
  options: { by: numberOption(2) },
  compute: ({ x, y }, { by }) => ({ x, y: y.map((value) => value * by) }),
});

export const accepted = (
  <Plot
    data={loading}
    mapping={{ x: "date", y: (row) => row.value * 2 }}
    facet={{ by: "date", scales: "free-y" }}
    yScale={{ format: (value: number) => value.toFixed(1), domain: [0, null] }}
    tooltip={({ row }) => row.date.trim()}
    onPointClick={({ row }) => row.value.toFixed()}
    className="chart"
  >
    <Line mapping={{ y: "any field, as no row type is given" }} />
    <Line<Row> mapping={{ y: "value" }} arrow={{ ends: "both" }} />
    <Catenary sag={[2, null]} space="screen" />
    <Pointless
      location={["minimum", "all"]}
      mapping={{ color: afterStat("location") }}
      label={({ series }) => series}
    />
    <Pointless geom="text" hjust={-1} />
    <Pointless
      label={({ y }: PointlessMark<Date, number>) => y.toFixed(1)}
      color={undefined}
      mapping={{ color: undefined }}
    />
    <Pointless geom={PointGlow} glowSize={9} />
    <Point stat="catenary" sag={1} />
    <Point stat={Fourier} nHarmonics={2} />
    <Line stat={scaled} by={3} />
    <typed.Line mapping={{ y: "value" }} data={(all) => all.filter((row) => row.value > 0)} />
    <typed.Point data={[{ goal: 1 }]} mapping={{ y: "goal" }} />
  </Plot>
);

export const options = (
  <Plot
    data={rows}
    readLocale="de-DE"
    xScale={{ epoch: "excel", outside: "skip", format: { month: "short" } }}
    yScale={{ format: { style: "currency", currency: "EUR" } }}
    colorScale={{ labels: { a: "A" } }}
  >
    <Pointless ties="first" keyGlyph={PointGlow} label={({ locations }) => locations.join()} />
  </Plot>
);

/** As people first write them. */
export function Unannotated() {
  const [range, setRange] = useState<[Date, Date] | null>(null);
  const [x, setX] = useState<number | null>(null);
  const [hidden, setHidden] = useState<string[]>([]);
  return (
    <Plot
      data={rows}
      xScale={{ format: (date) => date.getFullYear().toString() }}
      yScale={{ format: (v) => v.toFixed(0) }}
      height="100%"
    >
      <Line mapping={{ y: (row) => row.value * 2 }} data={(all) => all.filter((row) => row.value > 0)} />
      <Line mapping={{ y: (row: Row) => row.value * 2 }} />
      <Pointless
        label={({ y }) => y.toFixed(1)}
        format={(v) => (typeof v === "string" ? v.trim() : `${+v}`)}
      />
      <Pointless<Row> geom={PointGlow} glowSize={9} mapping={{ y: "value" }} />
      <Point<Row> stat={scaled} />
      <Point<Row> stat={Fourier} nHarmonics={2} />
      <Point<Row, { by: number }> stat={scaled} by={3} />
      <typed.Pointless geom={PointGlow} glowSize={9} />
      <Zoom value={range} onChange={setRange} />
      <Crosshair
        value={x}
        onChange={setX}
        content={({ x, points }) => `${x.toFixed()} ${points[0].row.value}`}
      />
      <LegendToggle value={hidden} onChange={setHidden} />
    </Plot>
  );
}

export function Generic<Item extends object>({
  items,
  field,
}: {
  items: Item[];
  field: keyof Item & string;
}) {
  return <Plot data={items} mapping={{ y: field }} />;
}

declare const nested: { at: Date; stats: { p95: number; by: { cpu: number } } | null; pair: number[] }[];
const columns = { time: new Float64Array(2), value: [1, 2], name: ["a", "b"] };

export const shapesOfData = [
  <Plot data={rows} mapping={{ x: "date", y: ["value", "date"] }} />,
  <Plot data={nested} mapping={{ x: "pair.0", y: ["stats.p95", "stats.by.cpu"] }} tooltip={["stats.p95"]} />,
  <Plot
    data={columns}
    mapping={{ x: "time", y: (row) => row.value * 2 }}
    tooltip={({ row }) => row.name.trim()}
  >
    <Bar
      data={columns}
      mapping={{ y: "value" }}
      name="Value"
      position="fill"
      label={({ series }) => series}
    />
    <Histogram binWidth="month" boundary={new Date()} />
    <Line curve="monotone" fade="both" connectGaps orientation="y" />
    <Point geom="line" curve="step" />
  </Plot>,
  <Sparkline data={[3, null, 4]} domain={[0, null]} location="all" className="cell" />,
];

/** Code that reads the released props' `data` still finds rows there. */
export const countRows = (plot: PlotProps<Row>, layer: CommonLayerProps<Row>) => [
  plot.data?.map((row) => row.value),
  typeof layer.data === "function" ? 0 : layer.data?.length,
];

export const refused = [
  // @ts-expect-error in an accessor of a layer that is told its rows
  <Line<Row> mapping={{ y: (row) => row.vlaue }} />,
  // @ts-expect-error a field beside a lent geom
  <Pointless<Row> geom={PointGlow} mapping={{ y: "vlaue" }} />,
  // @ts-expect-error a misspelt prop of a layer that is told its rows
  <Pointless<Row> locaton="all" />,
  // @ts-expect-error a range of one value
  <Zoom value={3} />,
  // @ts-expect-error in a list of fields
  <Plot data={rows} mapping={{ y: ["value", "vlaue"] }} />,
  // @ts-expect-error a list for what is no position
  <Plot data={rows} mapping={{ color: ["value"] }} />,
  // @ts-expect-error in a path
  <Plot data={nested} mapping={{ y: "stats.p99" }} />,
  // @ts-expect-error among columns
  <Plot data={columns} mapping={{ y: "vlaue" }} />,
  // @ts-expect-error a misspelt curve
  <Line curve="smooth" />,
  // @ts-expect-error text for a sparkline
  <Sparkline data={["3"]} />,
  // @ts-expect-error a misspelt field
  <Plot data={rows} mapping={{ y: "vlaue" }} />,
  // @ts-expect-error in a facet
  <Plot data={rows} facet={{ by: "dat" }} />,
  // @ts-expect-error in a tooltip
  <Plot data={rows} tooltip={["vlaue"]} />,
  // @ts-expect-error in a layer that is told its rows
  <Line<Row> mapping={{ y: "vlaue" }} />,
  // @ts-expect-error in a layer with rows of its own
  <Line data={rows} mapping={{ y: "vlaue" }} />,
  // @ts-expect-error in a layer from createPlot
  <typed.Line mapping={{ y: "vlaue" }} />,
  // @ts-expect-error a misspelt location
  <Pointless location="maximun" />,
  // @ts-expect-error a misspelt aesthetic
  <Line mapping={{ colour: "date" }} />,
  // @ts-expect-error a misspelt prop
  <Catenary chainLenght={2} />,
  // @ts-expect-error of the plot
  <Plot data={rows} xscale={{}} />,
  // @ts-expect-error of a lent geom
  <Pointless geom={PointGlow} glowSise={9} />,
  // @ts-expect-error a wrong type
  <Catenary sag="2" />,
  // @ts-expect-error a wrap and a grid at once
  <Plot data={rows} facet={{ by: "date", row: "value" }} />,
];

export function useRefused() {
  // @ts-expect-error in a hook
  return useCatenary<Row>({ mapping: { y: "vlaue" } });
}
