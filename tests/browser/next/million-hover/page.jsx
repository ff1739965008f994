import { Hover } from "react-pointless/hover";
import { loadReadings, Temperatures } from "../Temperatures";

export default async function Page() {
  return (
    <main>
      <Temperatures data={await loadReadings(1_000_000)} width={640}>
        <Hover />
      </Temperatures>
    </main>
  );
}
