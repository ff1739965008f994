import { Area, Bar, Crosshair, Line, Pie, Plot, shadcnTheme } from "react-pointless";

// Rain in Seattle, in millimetres. Source: NOAA.
const data = {
  month: ["Sep", "Oct", "Nov", "Dec"],
  "2014": [57, 172, 123, 122],
  "2015": [21, 122, 213, 285],
};

const layers = {
  Bars: <Bar position="dodge" />,
  Areas: <Area curve="monotone" />,
  Lines: <Line curve="monotone" />,
  "Donut of 2015": <Pie mapping={{ x: null, y: "2015", fill: "month" }} center="total" format="," />,
};

export default function Shadcn() {
  return (
    <div className="grid gap-4 md:grid-cols-2">
      {Object.entries(layers).map(([title, layer]) => (
        <section key={title} className="rounded-xl border p-6">
          <h2 className="font-semibold">{title}</h2>
          <Plot data={data} mapping={{ x: "month", y: ["2014", "2015"] }} theme={shadcnTheme} height={220}>
            {layer}
            <Crosshair />
          </Plot>
        </section>
      ))}
    </div>
  );
}
