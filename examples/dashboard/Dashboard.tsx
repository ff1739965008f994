import type { ReactElement } from "react";
import { CHARTS, type Observation } from "./charts";

export function Dashboard({ economics }: { economics: readonly Observation[] }): ReactElement {
  return (
    <main>
      <h1>react-pointless</h1>
      {Array.from(CHARTS, ([name, Chart]) => (
        <section key={name} id={name}>
          <Chart economics={economics} tooltip />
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
