// Small charts, beside an earlier commit's in the same process. RELEASE names the commit.
import assert from "node:assert";
import { execSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import * as now from "../dist/index.js";
import { lineChartOf } from "./charts.js";
import { walk } from "./data.js";
import { drawOtherCharts } from "./otherCharts.js";
import { figure, race, table } from "./report.js";

const ROOT = resolve(import.meta.dirname, "..");
const commit = process.env.RELEASE ?? "3289fb8";
assert.match(commit, /^\w+$/);

async function buildRelease() {
  const folder = mkdtempSync(join(tmpdir(), "react-pointless-"));
  try {
    execSync(`git archive ${commit} | tar -x -C "${folder}"`, { cwd: ROOT });
    symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
    execSync("npx vite build --logLevel error", { cwd: folder });
    return await import(join(folder, "dist/index.js"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const then = await buildRelease();
for (const library of [now, then]) drawOtherCharts(renderToStaticMarkup, library);

const several = (count, length, seed) =>
  Array.from({ length: count }, (_, i) => walk(length, count * seed + i));

const CASES = {
  "one chart of 100 rows": {
    rounds: 1501,
    input: (seed) => walk(100, seed),
    draw: (library, rows) => renderToStaticMarkup(lineChartOf(library)(rows)),
  },
  "50 charts of 100 rows": {
    rounds: 151,
    input: (seed) => several(50, 100, seed),
    draw: (library, charts) =>
      charts.map((rows) => renderToStaticMarkup(lineChartOf(library)(rows))).join(""),
  },
  "200 sparklines of 30 values": {
    rounds: 401,
    input: (seed) => several(200, 30, seed).map((rows) => rows.map(({ y }) => y)),
    draw: ({ Sparkline }, lines) =>
      renderToStaticMarkup(h("div", null, ...lines.map((data) => h(Sparkline, { data })))),
  },
};

const rows = Object.entries(CASES).map(([chart, { rounds, input, draw }]) => {
  const contender = (library) => ({
    input,
    run: (given) => draw(library, given),
    check: (markup) => assert.match(markup, /data-location="maximum"/),
  });
  const times = race({ now: contender(now), then: contender(then) }, rounds);
  return { chart, now: times.now, [commit]: times.then, speed: `${figure(times.then / times.now)}×` };
});
table(`Small charts against ${commit}, median ms`, rows);
