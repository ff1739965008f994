// Rows, groups, facets and periods grow together. Under a heap of 1 GB, a chart stays in proportion or is refused.
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runsOf } from "../support/runs";
import { run } from "../support/shell";
import { CHARTS } from "./charts.js";

const LIMITS = readFileSync("docs/data.md", "utf8").split("## Limits")[1];

/** These draw every group through every period or every other group's x, so that is their size. */
const FILLING = ["Area", "AreaFade", "Summarize, Line", "Summarize, Area", "Cumulative"];

/** What a case may send. A row or a panel may take some elements, and a Hover's marks have a bound of their own. */
function mostBytes({ chart, rows, groups, facets, periods, hover }) {
  const filled = FILLING.includes(chart)
    ? Math.min(rows, groups * facets) * Math.max(periods, rows / facets)
    : 0;
  // UnitBar has an element for each unit of its values, up to its limit.
  const cells = chart === "UnitBar" ? Math.min(100_000, 100 * rows) : 0;
  const cards = hover ? 1200 * Math.min(15_000, 100 * rows) : 0;
  return 20_000 + 600 * rows + 1500 * Math.min(rows, facets) + 100 * filled + 100 * cells + cards;
}

function check(cases) {
  const args = ["--max-old-space-size=1024", "tests/package/growth.js", JSON.stringify(cases)];
  const outcomes = run("node", args, ".", { NODE_ENV: "production" })
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(outcomes).toHaveLength(cases.length);
  outcomes.forEach(({ bytes, code, message }, i) => {
    const about = `${JSON.stringify(cases[i])}: ${message}`;
    if (!code) return expect(bytes, about).toBeLessThan(mostBytes(cases[i]));
    expect(code, about).toBe("limit-exceeded");
    const limit = /limit of ([\d,]*\d)/.exec(message)[1].replace(/,000,000$/, " million");
    expect(LIMITS, about).toMatch(new RegExp(`\\| ${limit} +\\|`));
  });
  return outcomes;
}

/** Each size is as likely to be ten times as large as not. */
const upTo = (most) => fc.integer({ min: 0, max: 100 }).map((share) => Math.round(most ** (share / 100)));
const sizes = fc.record({
  rows: upTo(300).map((n) => 50 * n),
  groups: upTo(3000),
  facets: upTo(600),
  periods: upTo(5000),
});

const SEED = Number(process.env.SEED ?? 20261220);

test.each(Object.keys(CHARTS).map((chart, i) => [chart, SEED + i]))("%s", (chart, seed) => {
  const drawn = fc.sample(sizes, { seed, numRuns: runsOf(2), unbiased: true });
  const manyFacets = { rows: 1500, groups: 2, facets: 150, periods: 300 };
  check([...drawn, manyFacets].flatMap((size) => [false, true].map((hover) => ({ chart, ...size, hover }))));
});

test("ten times the facets under a Hover give about ten times the markup", () => {
  const [few, many] = check(
    [50, 500].map((facets) => ({
      chart: "Line",
      rows: 10 * facets,
      groups: 1,
      facets,
      periods: 300,
      hover: true,
    })),
  );
  expect(many.bytes / few.bytes).toBeLessThan(12);
});

test("a million rows in 500 facets share their elements", () => {
  const size = { rows: 1_000_000, groups: 2, facets: 500, periods: 3000 };
  const [points, bars, texts] = check(["Point", "Bar", "Text"].map((chart) => ({ chart, ...size })));
  // An element for each would take more than 50 bytes.
  expect(points.bytes).toBeLessThan(50 * size.rows);
  expect(bars.bytes).toBeLessThan(50 * size.rows);
  expect(texts.code).toBe("limit-exceeded");
});

test("a group for each of 300,000 ids is drawn as points, and refused by every layer that has no room for it", () => {
  const size = { rows: 300_000, groups: 300_000, facets: 1, periods: 30 };
  const charts = ["Point", "Pie", "Line", "Bar", "Pointless"];
  const outcomes = check(charts.map((chart) => ({ chart, ...size })));
  expect(outcomes.map(({ code }) => code)).toEqual([undefined, ...Array(4).fill("limit-exceeded")]);
});
