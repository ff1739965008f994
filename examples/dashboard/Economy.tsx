import type { ReactElement } from "react";
import { CHARTS } from "./charts";
import { Industries } from "./charts/Industries";
import type { Data } from "./data";

export function Economy({ data }: { data: Data }): ReactElement {
  return (
    <main id="economy">
      <section id="industries">
        <Industries jobs={data.jobs} />
        <p className="source">Source: U.S. Bureau of Labor Statistics</p>
      </section>
      {Array.from(CHARTS, ([name, Chart]) => (
        <section key={name} id={name}>
          <Chart data={data} />
          <p>
            {["svg", "png"].map((type) => (
              <a
                key={type}
                href={`/charts/${name}.${type}`}
                download
                aria-label={`Download ${name} as ${type.toUpperCase()}`}
              >
                {type.toUpperCase()}
              </a>
            ))}
          </p>
        </section>
      ))}
    </main>
  );
}
