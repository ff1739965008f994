// Runs in Chromium. Each time is that of the script, and of the style and layout work that it causes.
import { createElement as h } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Line, LineChart, ReferenceDot, XAxis, YAxis } from "recharts";
import uPlot from "uplot";
import { Crosshair, Zoom } from "../dist/index.js";
import { chainChart, lineChart, SIZE } from "./charts.js";
import { extremes, walk } from "./data.js";
import { drawOtherCharts, otherTables } from "./otherCharts.js";
import { median } from "./report.js";

const rechartsChart = (data, ticks, fields = { x: "x", y: "y" }) =>
  h(
    LineChart,
    { data, ...SIZE },
    h(XAxis, { dataKey: fields.x, type: "number", ticks: ticks.x, interval: 0, domain: spanOf(ticks.x) }),
    h(YAxis, { ticks: ticks.y, interval: 0, domain: spanOf(ticks.y) }),
    h(Line, { dataKey: fields.y, dot: false, isAnimationActive: false }),
    ...extremes(data).map(({ x, y }) => h(ReferenceDot, { x, y, r: 4 })),
  );

/** Recharts widens such a domain to its data. */
const spanOf = (ticks) => [ticks[0], ticks.at(-1)];

/** The ticks of our chart, for a peer to draw too. */
function ticksIn(node) {
  const along = (axis) =>
    Array.from(node.querySelectorAll(`[data-axis=${axis}] text`), ({ textContent }) =>
      textContent.endsWith("M")
        ? parseFloat(textContent) * 1e6
        : Number(textContent.replace("−", "-").replaceAll(",", "")),
    );
  return { x: along("x"), y: along("y") };
}

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const longestPath = (node) =>
  [...node.querySelectorAll("path")].reduce(
    (most, path) => (path.getAttribute("d")?.length > most.length ? path.getAttribute("d") : most),
    "",
  );

function mount() {
  const node = document.body.appendChild(document.createElement("div"));
  const root = createRoot(node);
  return { node, root, remove: () => (root.unmount(), node.remove()) };
}

/** Milliseconds until a new line is in the page and laid out. */
async function timeRender({ node, root }, element) {
  const old = longestPath(node);
  await nextFrame();
  const start = performance.now();
  flushSync(() => root.render(element));
  // Recharts may draw in a later commit, from its store.
  for (let waits = 0; longestPath(node) === old || longestPath(node).length < 4000; waits++) {
    if (waits > 1000) throw new Error("No new line was drawn.");
    await new Promise((resolve) => globalThis.scheduler.postTask(resolve));
  }
  node.getBoundingClientRect();
  return performance.now() - start;
}

/** The milliseconds of script for each of a hundred moves of the pointer. */
async function timeMoves(svg) {
  const times = [];
  for (let move = 0; move < 100; move++) {
    await nextFrame();
    const start = performance.now();
    flushSync(() =>
      svg.dispatchEvent(
        new PointerEvent("pointermove", { clientX: 100 + 5 * move, clientY: 40 + ((move * 37) % 300) }),
      ),
    );
    times.push(performance.now() - start);
  }
  return times;
}

window.bench = {
  drawOtherCharts() {
    const { root, remove } = mount();
    const show = (chart) => flushSync(() => root.render(chart));
    drawOtherCharts(show);
    for (const { rows, x, y } of otherTables())
      show(rechartsChart(rows, { x: [0, 1000], y: [0, 1] }, { x, y }));
    remove();
  },

  async againstRecharts() {
    const times = { mount: { ours: [], recharts: [] }, update: { ours: [], recharts: [] } };
    for (let round = 1; round <= 31; round++) {
      const [ours, theirs] = [mount(), mount()];
      const seeds = { mount: round, update: 100 + round };
      const ticks = {};
      for (const [step, seed] of Object.entries(seeds)) {
        times[step].ours.push(await timeRender(ours, lineChart(walk(10_000, seed))));
        ticks[step] = ticksIn(ours.node);
      }
      ours.remove();
      for (const [step, seed] of Object.entries(seeds)) {
        times[step].recharts.push(await timeRender(theirs, rechartsChart(walk(10_000, seed), ticks[step])));
        const labels = theirs.node.querySelectorAll("text").length;
        if (labels !== ticks[step].x.length + ticks[step].y.length)
          throw new Error(`Recharts wrote ${labels} labels for ${JSON.stringify(ticks[step])}.`);
      }
      theirs.remove();
    }
    return Object.entries(times).map(([step, { ours, recharts }]) => ({
      step,
      ours: median(ours.slice(10)),
      recharts: median(recharts.slice(10)),
    }));
  },

  async againstUPlot() {
    const columns = (seed) => {
      const rows = walk(1e6, seed);
      return ["x", "y"].map((field) => Float64Array.from(rows, (row) => row[field]));
    };
    const times = { ours: [], uPlot: [] };
    for (let round = 1; round <= 21; round++) {
      const [x, y] = columns(round);
      const place = mount();
      times.ours.push(await timeRender(place, lineChart({ x, y })));
      const ticks = ticksIn(place.node);
      place.remove();

      const data = columns(round);
      const node = document.body.appendChild(document.createElement("div"));
      await nextFrame();
      const start = performance.now();
      // It draws in a microtask.
      const chart = await new Promise(
        (draw) =>
          new uPlot(
            {
              ...SIZE,
              scales: { x: { time: false } },
              series: [{}, { stroke: "black" }],
              axes: [{ splits: () => ticks.x }, { splits: () => ticks.y }],
              legend: { show: false },
              hooks: { draw: [draw] },
            },
            data,
            node,
          ),
      );
      node.getBoundingClientRect();
      times.uPlot.push(performance.now() - start);
      chart.destroy();
      node.remove();
    }
    return { ours: median(times.ours.slice(6)), uPlot: median(times.uPlot.slice(6)) };
  },

  async drag() {
    const place = mount();
    const posts = walk(1001, 1);
    const times = [];
    for (let frame = 0; frame < 120; frame++) {
      times.push(
        await timeRender(place, chainChart(posts.with(500, { x: 500, y: posts[500].y + frame / 10 }))),
      );
    }
    place.remove();
    return median(times.slice(20));
  },

  async crosshair() {
    const place = mount();
    const charts = Array.from({ length: 10 }, (_, i) =>
      lineChart(walk(1e5, i + 1), { key: i }, h(Crosshair, { sync: "all" })),
    );
    await timeRender(place, charts);
    const times = await timeMoves(place.node.firstChild);
    if (place.node.querySelectorAll("[data-tooltip]").length !== 10)
      throw new Error("Not every chart showed a card.");
    place.remove();
    return { first: times[0], later: median(times) };
  },

  async zoom() {
    const place = mount();
    await timeRender(place, lineChart(walk(1e6, 1), {}, h(Zoom)));
    const svg = place.node.firstChild;
    const send = (type, clientX) =>
      svg.dispatchEvent(new PointerEvent(type, { clientX, clientY: 100, bubbles: true }));
    const times = [];
    for (let drag = 0; drag < 31; drag++) {
      await nextFrame();
      send("pointerdown", 100 + 3 * drag);
      const start = performance.now();
      flushSync(() => send("pointerup", 400 + 3 * drag));
      times.push(performance.now() - start);
      if (!svg.querySelector("[data-zoom-reset]")) throw new Error("The drag did not zoom.");
      flushSync(() => svg.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true })));
    }
    place.remove();
    return { first: times[0], later: median(times) };
  },

  async hover() {
    const place = mount();
    await timeRender(place, lineChart(walk(1e6, 1), { tooltip: true }));
    const svg = place.node.firstChild;
    const times = await timeMoves(svg);
    if (!svg.querySelector("[data-tooltip]")) throw new Error("No tooltip was shown.");
    place.remove();
    return { first: times[0], later: median(times), slowest: Math.max(...times.slice(1)) };
  },
};
