import type { ReactElement } from "react";
import { afterStat, Catenary, greyTheme, Line, Plot, PointGlow, Pointless } from "react-pointless";

async function loadVisits(): Promise<{ site: string; date: Date; visits: number }[]> {
  return ["Docs", "Blog"].flatMap((site, k) =>
    Array.from({ length: 28 }, (_, day) => ({
      site,
      date: new Date(Date.UTC(2025, 1, day + 1)),
      visits: Math.round(900 - 350 * k + 14 * day + 160 * Math.sin(day / 1.2 + k)),
    })),
  );
}

function Garland(): ReactElement {
  return <Catenary sag={2} lineWidth={2} />;
}

// A Server Component: there is no "use client" anywhere in this app.
export default async function Page(): Promise<ReactElement> {
  const visits = await loadVisits();
  return (
    <main>
      <h1>Charts from a Server Component</h1>
      <Plot
        data={visits}
        mapping={{ x: "date", y: "visits", color: "site" }}
        title="Daily visits (made up)"
        xScale={{ format: "%-d %b" }}
        legend="none"
        tooltip
      >
        <Line />
        <Pointless label="series" />
      </Plot>
      <Plot
        data={[1, 1, 0, 2].map((y, x) => ({ x, y }))}
        mapping={{ x: "x", y: "y" }}
        theme={greyTheme}
        height={300}
      >
        <Garland />
        <Pointless
          location={["minimum", "maximum"]}
          geom={PointGlow}
          mapping={{ color: afterStat("location") }}
        />
      </Plot>
    </main>
  );
}
