import { Line } from "react-pointless";
import { Plot, renderToSvg } from "react-pointless/static";

export function GET() {
  try {
    return new Response(
      renderToSvg(
        <Plot>
          <Line />
        </Plot>,
      ),
    );
  } catch (error) {
    return new Response(`${error.name} ${error.message}`);
  }
}
