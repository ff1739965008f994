import type { ReactElement } from "react";
import { Hover } from "react-pointless/hover";
import { loadReadings, Temperatures } from "../Temperatures";

export default async function Page(): Promise<ReactElement> {
  return (
    <main>
      <h1>10,000 rows that can be read</h1>
      <Temperatures data={await loadReadings(10_000)} width={640} className="scaled">
        <Hover />
      </Temperatures>
      <p>Point at the chart, touch it, or press Tab and then the arrow keys.</p>
    </main>
  );
}
