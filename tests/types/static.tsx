// Compiled by `tsc` and by `types.test.ts`.
import { afterStat, Catenary, Line, Plot, PointGlow, Pointless, renderToSvg } from "react-pointless/static";

declare const rows: { date: string; cents: number }[];

export const accepted: string = renderToSvg(
  <Plot data={rows} mapping={{ x: "date", y: (row) => row.cents / 100 }} className="wide">
    {({ box }) => <rect {...box} />}
    <Catenary sag={1} />
    <Pointless geom={PointGlow} glowSize={9} mapping={{ color: afterStat("location") }} />
    {({ facet }) => facet.by === "a" && <Line />}
  </Plot>,
);

export const refused = [
  // @ts-expect-error a misspelt field
  <Plot data={rows} mapping={{ y: "cnets" }} />,
  // @ts-expect-error it needs a script
  <Plot data={rows} tooltip />,
  // @ts-expect-error a misspelt prop
  <Catenary chainLenght={2} />,
];
