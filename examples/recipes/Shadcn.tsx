import { Bar, Crosshair, Plot, shadcnTheme } from "react-pointless";

// Source: NOAA.
const rain = {
  month: ["Sep", "Oct", "Nov", "Dec"],
  "2014": [57, 172, 123, 122],
  "2015": [21, 122, 213, 285],
};

export default function Shadcn() {
  return (
    <section className="rounded-xl border p-6">
      <h2 className="font-semibold">Rain in Seattle, mm</h2>
      <Plot data={rain} mapping={{ x: "month", y: ["2014", "2015"] }} theme={shadcnTheme} height={260}>
        <Bar position="dodge" />
        <Crosshair />
      </Plot>
    </section>
  );
}
