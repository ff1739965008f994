import { useMemo, useState, type ReactElement } from "react";
import type { Flight } from "./data";
import { Airports } from "./flights/Airports";
import { ChartCard } from "./flights/ChartCard";
import { Delays } from "./flights/Delays";
import { Distances } from "./flights/Distances";
import { Hours } from "./flights/Hours";
import { Days, Weeks } from "./flights/Weeks";

/** Every chart gets the rows as the file has them, and does its own sums. */
export function Flights({ flights }: { flights: readonly Flight[] }): ReactElement {
  const [airports, setAirports] = useState<string[]>([]);
  const data = useMemo(
    () => (airports.length ? flights.filter(({ origin }) => airports.includes(origin)) : flights),
    [flights, airports],
  );
  const subtitle = `From ${airports.join(", ") || "all airports"}`;
  return (
    <main id="flights">
      <ChartCard name="airports">
        <Airports data={flights} selected={airports} onSelect={setAirports} />
      </ChartCard>
      <ChartCard name="weeks">
        <Weeks data={data} subtitle={subtitle} />
        <Days data={data} />
      </ChartCard>
      <ChartCard name="distances">
        <Distances data={data} subtitle={subtitle} />
      </ChartCard>
      <ChartCard name="hours">
        <Hours data={data} subtitle={subtitle} />
      </ChartCard>
      <ChartCard name="delays">
        <Delays data={data} subtitle={subtitle} />
      </ChartCard>
      <p className="source">
        A sample of 10,000 US flights of 2001. Source: U.S. Bureau of Transportation Statistics
      </p>
    </main>
  );
}
