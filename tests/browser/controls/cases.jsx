import { useEffect, useState } from "react";
import { AreaFade, Bar, Crosshair, LegendToggle, Line, Plot, Pointless, Zoom } from "react-pointless";

/** Series a rises from 1 to 9 and b falls from 19 to 11, over nine places. */
const rowsAt = (xOf, xOfB = xOf) =>
  ["a", "b"].flatMap((g) =>
    Array.from({ length: 9 }, (_, i) => ({
      g,
      x: (g === "a" ? xOf : xOfB)(i),
      y: g === "a" ? i + 1 : 19 - i,
    })),
  );
const numbers = rowsAt((i) => i);

/** `heading` is how the card names the fifth place. */
export const CASES = {
  time: { data: rowsAt((i) => `2024-03-0${i + 1}`), heading: "Mar 5, 2024" },
  log: { data: rowsAt((i) => 10 ** i), heading: "10,000", xScale: { type: "log" } },
  discrete: { data: rowsAt((i) => "abcdefghi"[i]), heading: "e" },
  facets: { data: numbers, heading: "4", facet: { by: "g", columns: 1 } },
  areas: { data: numbers, heading: "4", Layer: AreaFade },
  bars: { data: numbers, heading: "4", Layer: Bar },
  "different x": {
    data: rowsAt(
      (i) => i,
      (i) => (i === 4 ? i : i + 0.4),
    ),
    heading: "4",
  },
  transformed: { data: numbers, heading: "4", className: "transformed" },
  arriving: { data: numbers, heading: "4", arrives: true },
};

export function Page({ name }) {
  const { data, heading, Layer = Line, arrives, ...props } = CASES[name];
  const [count, setCount] = useState(0);
  useEffect(() => {
    document.body.dataset.hydrated = "";
    const timer = arrives && setInterval(() => setCount((before) => before + 1), 15);
    return () => clearInterval(timer);
  }, [arrives]);
  // They arrive at the end, close together, so that the earlier rows stay where the test expects them.
  const late = Array.from({ length: count }, (_, i) => ({ g: "a", x: 8 + (i + 1) / 1e5, y: 9 }));
  return (
    <main>
      <h1>{name}</h1>
      <Plot
        data={count ? [...data, ...late] : data}
        mapping={{ x: "x", y: "y", color: "g" }}
        width={640}
        {...props}
      >
        <Layer />
        <Pointless location="maximum" ties="first" label />
        <Crosshair />
        <Zoom />
        <LegendToggle />
      </Plot>
    </main>
  );
}
