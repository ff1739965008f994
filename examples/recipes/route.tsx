import { Line, Plot, Pointless, renderToSvg } from "react-pointless/static";

const readings = [
  406.1, 406.6, 407.1, 408.9, 409.9, 409.1, 407.2, 405.2, 403.3, 403.6, 405.2, 406.8, 408.1, 408.3, 409.2,
  410.3, 411.3, 410.9, 408.9, 407.1, 405.6, 406, 408.1, 409.2, 410.9, 411.7, 412, 413.5, 414.8, 414, 411.9,
  410.1, 408.6, 408.4, 410.3, 411.9,
];
const rows = readings.map((ppm, i) => ({ month: new Date(Date.UTC(2017, i)), ppm }));

export function GET() {
  const svg = renderToSvg(
    <Plot
      data={rows}
      mapping={{ x: "month", y: "ppm" }}
      title="Carbon dioxide at Mauna Loa"
      caption="Source: Scripps CO2 Program"
      xScale={{ label: null }}
      width={640}
      height={320}
      theme={{ background: "white" }}
    >
      <Line color="#009e73" lineWidth={2} />
      <Pointless location={["minimum", "maximum"]} label />
    </Plot>,
  );
  return new Response(svg, { headers: { "Content-Type": "image/svg+xml", "Cache-Control": "max-age=3600" } });
}
