import { cookies } from "next/headers";
import { Suspense } from "react";
import { Hover } from "react-pointless/hover";
import { Line, Plot } from "react-pointless/static";
import { Refresh } from "./Refresh";

/** It streams in after the rest of the page, with the rows that a cookie asks for. */
async function Late() {
  const factor = Number((await cookies()).get("factor")?.value ?? 1);
  await new Promise((done) => setTimeout(done, 300));
  const data = [3, 5, 4].map((y, x) => ({ x, y: y * factor, secret: "not for the page" }));
  return (
    <Plot data={data} mapping={{ x: "x", y: "y" }} width={640}>
      <Line />
      <Hover />
    </Plot>
  );
}

export default function Page() {
  return (
    <main>
      <Refresh />
      <Suspense fallback={<p>Loading</p>}>
        <Late />
      </Suspense>
    </main>
  );
}
