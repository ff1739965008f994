import type { ReactElement } from "react";
import type { Flight } from "./data";
import { Airports } from "./flights/Airports";
import { Delays } from "./flights/Delays";
import { Distances } from "./flights/Distances";
import { Hours } from "./flights/Hours";
import { Weeks } from "./flights/Weeks";

const CHARTS = { weeks: Weeks, airports: Airports, hours: Hours, distances: Distances, delays: Delays };

/** Every chart gets the rows as the file has them, and does its own sums. */
export function Flights({ flights }: { flights: readonly Flight[] }): ReactElement {
  return (
    <main id="flights">
      {Object.entries(CHARTS).map(([name, Chart]) => (
        <section key={name} id={name}>
          <Chart data={flights} />
        </section>
      ))}
      <p className="source">
        A sample of 10,000 US flights of 2001. Source: U.S. Bureau of Transportation Statistics
      </p>
    </main>
  );
}
