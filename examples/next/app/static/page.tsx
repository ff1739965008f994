import type { ReactElement } from "react";
import { loadReadings, Temperatures } from "../Temperatures";

export default async function Page(): Promise<ReactElement> {
  return (
    <main>
      <h1>10,000 rows, no script</h1>
      <Temperatures data={await loadReadings(10_000)} width={640} className="scaled" />
    </main>
  );
}
