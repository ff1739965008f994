import assert from "node:assert";
import { renderToStaticMarkup } from "react-dom/server";
import { lineChart } from "./charts.js";
import { isoWalk, shuffledWalk, walk } from "./data.js";
import { PEERS } from "./peers.js";
import { figure, race, table } from "./report.js";

const ROUNDS = new Map([
  [100, 601],
  [10_000, 61],
  [100_000, 15],
  [1_000_000, 5],
]);
const KINDS = {
  numbers: { input: walk, sizes: [100, 10_000, 100_000, 1_000_000] },
  "ISO dates": { input: isoWalk, dates: true, sizes: [10_000, 100_000, 1_000_000] },
  unsorted: { input: shuffledWalk, unsorted: true, sizes: [10_000, 100_000, 1_000_000] },
};
const OURS = "react-pointless";

/** Whether some path has as many segments as a drawn line must. */
const drewLine = (svg, rows) => new RegExp(` d="M(?:[^"L]*L){${Math.min(rows - 1, 400)}}`).test(svg);

const results = [];
for (const [name, kind] of Object.entries(KINDS)) {
  for (const rows of kind.sizes) {
    const renderers = { [OURS]: (data) => renderToStaticMarkup(lineChart(data)), ...PEERS };
    // It is the slowest at every size, and at these would take most of the run.
    if (rows > 100_000 || name !== "numbers") delete renderers.Victory;
    const contenders = Object.entries(renderers).map(([who, render]) => [
      who,
      {
        input: (seed) => kind.input(rows, seed),
        run: (data) => render(data, kind),
        check: (svg) => assert(drewLine(svg, rows), `${who} drew no line`),
      },
    ]);
    const { [OURS]: ours, ...peers } = race(Object.fromEntries(contenders), ROUNDS.get(rows));
    results.push({
      x: name,
      rows,
      [OURS]: ours,
      ...peers,
      "against the fastest": `${figure(Math.min(...Object.values(peers)) / ours)}×`,
    });
  }
}
table("Server render, median ms", results);
