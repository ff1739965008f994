import { bundle } from "../tests/support/bundle.js";
import { launchChromium } from "../tests/support/chromium.js";
import { figure, table } from "./report.js";

const { code } = await bundle(`${import.meta.dirname}/page.js`);
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.addScriptTag({ content: code, type: "module" });
  await page.waitForFunction("window.bench");
  await page.evaluate("bench.drawOtherCharts()");
  const steps = await page.evaluate("bench.againstRecharts()");
  const typed = await page.evaluate("bench.againstUPlot()");
  const drag = await page.evaluate("bench.drag()");
  const hover = await page.evaluate("bench.hover()");
  const crosshair = await page.evaluate("bench.crosshair()");
  const zoom = await page.evaluate("bench.zoom()");
  table(`Chromium ${browser.version()}, median ms`, [
    ...steps.map(({ step, ours, recharts }) => ({
      step: `${step}, 10,000 rows`,
      "react-pointless": ours,
      peer: `Recharts ${figure(recharts)}`,
      ratio: `${figure(recharts / ours)}×`,
    })),
    {
      step: "mount, a million rows as typed columns",
      "react-pointless": typed.ours,
      peer: `uPlot ${figure(typed.uPlot)}`,
      ratio: `${figure(typed.uPlot / typed.ours)}×`,
    },
    { step: "a frame of dragging one post of 1,000 spans", "react-pointless": drag },
    { step: "first hover, a million rows (one time)", "react-pointless": hover.first },
    { step: "later hovers", "react-pointless": hover.later },
    { step: "the slowest of 99 later hovers", "react-pointless": hover.slowest },
    {
      step: "first move of a crosshair over ten synced charts of 100,000 rows",
      "react-pointless": crosshair.first,
    },
    { step: "later moves", "react-pointless": crosshair.later },
    { step: "first zoom to half of a million rows", "react-pointless": zoom.first },
    { step: "later zooms", "react-pointless": zoom.later },
  ]);
} finally {
  await browser.close();
}
