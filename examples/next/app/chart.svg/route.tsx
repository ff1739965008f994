import { renderToSvg } from "react-pointless/static";
import { loadReadings, Temperatures } from "../Temperatures";

export async function GET(request: Request): Promise<Response> {
  const width = Number(new URL(request.url).searchParams.get("width") ?? 640);
  if (!(width >= 200 && width <= 2000))
    return new Response("width must be from 200 to 2000.", { status: 400 });

  const data = await loadReadings(10_000);
  // A file has no page to take its colours from.
  const svg = renderToSvg(<Temperatures data={data} width={width} theme={{ background: "white" }} />);
  return new Response(svg, { headers: { "Content-Type": "image/svg+xml" } });
}
