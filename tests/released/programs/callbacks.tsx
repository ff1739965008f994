// Written for 4a4c37d: every callback, with each field that it is given.
import {
  Bar,
  Brush,
  Crosshair,
  LegendToggle,
  Plot,
  Pointless,
  Selection,
  Zoom,
  type PlotPoint,
  type PlotProps,
  type ZoomRange,
} from "react-pointless";

interface Sale {
  id: string;
  fruit: string;
  shop: string;
  kilos: number;
}

const sales: Sale[] = [
  { id: "A", fruit: "apples", shop: "north", kilos: 30 },
  { id: "B", fruit: "apples", shop: "south", kilos: 10 },
  { id: "C", fruit: "pears", shop: "north", kilos: 5 },
  { id: "D", fruit: "pears", shop: "south", kilos: 15 },
  { id: "E", fruit: "plums", shop: "north", kilos: 8 },
];

/** Hears what a callback was given, under the callback's name. */
type Report = (callback: string, fields: unknown) => void;

function Sales(props: PlotProps<Sale>) {
  return (
    <Plot
      data={sales}
      mapping={{ x: "fruit", y: "kilos", fill: "shop" }}
      width={600}
      height={400}
      {...props}
    />
  );
}

function fieldsOf(point: PlotPoint<Sale>) {
  const { value, text, share, rows, row, index, x, y, series, facet, layer } = point;
  return {
    value,
    text,
    share,
    rows: rows.map(({ id }) => id),
    row: row.id,
    index,
    x,
    y,
    series,
    facet,
    layer,
  };
}

export function Pointing({ report }: { report: Report }) {
  return (
    <Sales
      tooltip={(point) => {
        report("tooltip", fieldsOf(point));
        return `${point.row.id} has ${point.text}`;
      }}
      onPointClick={(point, event) => {
        report("onPointClick", fieldsOf(point));
        report("pixel", point.pixel);
        report("event", event.type);
      }}
    >
      <Bar />
    </Sales>
  );
}

export function Labels() {
  return (
    <Sales>
      <Bar label={({ value, text, share, rows }) => [value, text, share, rows.length].join("/")} />
      <Pointless
        location="maximum"
        label={({ location, value, text, share, rows }) =>
          [location, value, text, share, rows.length].join("/")
        }
      />
    </Sales>
  );
}

export function Card({ report }: { report: Report }) {
  return (
    <Sales fillScale={{ range: ["red", "blue"] }}>
      <Bar />
      <Crosshair
        onChange={(x) => report("Crosshair", x)}
        content={({ x, points }) =>
          `${String(x)}: ${points.map(({ series, value, color }) => `${series} ${value} ${color}`).join(", ")}`
        }
      />
    </Sales>
  );
}

export function Choosing({ report }: { report: Report }) {
  return (
    <Sales>
      <Bar />
      <Selection onChange={(names: readonly string[]) => report("Selection", names)} />
      <LegendToggle onChange={(names: readonly string[]) => report("LegendToggle", names)} />
    </Sales>
  );
}

export function Ranging({ report, brush }: { report: Report; brush?: boolean }) {
  const Control = brush ? Brush : Zoom;
  return (
    <Sales>
      <Bar />
      <Control onChange={(range: ZoomRange | null) => report("range", range)} />
    </Sales>
  );
}

export function Warning({ report }: { report: Report }) {
  return (
    <Sales
      data={[...sales, { id: "F", fruit: "plums", shop: "south", kilos: NaN }]}
      onWarning={({ code, layer, message }) => report("onWarning", { code, layer, message })}
    >
      <Bar />
    </Sales>
  );
}
