import { Hover } from "react-pointless/hover";
import { renderToSvg } from "react-pointless/static";
import { loadReadings, Temperatures } from "../Temperatures";

export async function GET() {
  return new Response(
    renderToSvg(
      <Temperatures data={await loadReadings(365)} width={640}>
        <Hover />
      </Temperatures>,
    ),
  );
}
