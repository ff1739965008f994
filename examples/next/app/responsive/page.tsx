import type { ReactElement } from "react";
import { loadReadings, Temperatures } from "../Temperatures";

// The server draws both, and style.css shows the one that fits.
export default async function Page(): Promise<ReactElement> {
  const readings = await loadReadings(10_000);
  return (
    <main>
      <h1>A layout for each screen</h1>
      <Temperatures data={readings} width={343} height={280} className="scaled phone" />
      <Temperatures data={readings} width={800} className="scaled desktop" />
    </main>
  );
}
