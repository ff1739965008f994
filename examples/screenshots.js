// Retakes the pictures of the recipes, of the comparison with Recharts and of the dashboard, or of those that its
// arguments name. `npm run screenshots` builds Storybook first.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { preview } from "vite";
import { bundle } from "../tests/support/bundle.js";
import { launchChromium } from "../tests/support/chromium.js";

const RECHARTS = "bench/node_modules/recharts";
const WITH_CURSOR = ["wide-rows", "shared-zoom", "shadcn"];

async function pointAt(page, selector, across) {
  const { x, y, width, height } = await page.locator(selector).first().boundingBox();
  await page.mouse.move(x + across * width, y + height / 2);
  await page.waitForSelector("[data-tooltip]");
}

async function recipes(browser) {
  const server = await preview({ configFile: false, build: { outDir: "storybook-static" } });
  const { entries } = JSON.parse(readFileSync("storybook-static/index.json", "utf8"));
  for (const { id, title, type } of Object.values(entries)) {
    if (title !== "Recipes" || type !== "story") continue;
    const name = id.split("--")[1];
    const viewport = { width: name === "sparkline-table" ? 340 : 656, height: 800 };
    const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5 });
    await page.goto(`${server.resolvedUrls.local[0]}iframe.html?id=${id}`, { waitUntil: "networkidle" });
    if (WITH_CURSOR.includes(name)) await pointAt(page, "#storybook-root svg", 0.45);
    await page.locator(".story").screenshot({ path: `docs/recipes/${name}.png` });
    await page.close();
  }
  await server.close();
}

/** A script that draws each chart which some JSX exports, in a box that has the chart's name as its id. */
async function scriptFor(jsx, names) {
  const source = `import { createRoot } from "react-dom/client";
    ${jsx}
    for (const [id, chart] of Object.entries({ ${names} })) {
      const box = Object.assign(document.createElement("div"), { id, style: "width: 400px" });
      createRoot(document.body.appendChild(box)).render(chart);
    }`;
  const compilerOptions = { jsx: "react-jsx", module: "esnext", target: "es2022" };
  const { outputText } = ts.transpileModule(source, { fileName: "charts.tsx", compilerOptions });
  const alias = { recharts: resolve(RECHARTS) };
  return (await bundle(outputText, { alias })).code;
}

/** Runs the code of both sides as the page shows it. */
async function recharts(browser) {
  if (!existsSync(RECHARTS)) throw new Error("Recharts is missing. Run `npm ci --prefix bench`.");
  const text = readFileSync("docs/from-recharts.md", "utf8");
  const blocks = (kind) =>
    Array.from(text.matchAll(new RegExp(`^\`{3}${kind}\n(.*?)^\`{3}`, "gms")), ([, code]) => code).join("");
  const names = Array.from(blocks("jsx").matchAll(/^export const (\w+)/gm), ([, name]) => name);
  const sides = {
    "": blocks("tsx continued"),
    "-recharts": `import * as R from "recharts";${blocks("jsx")}`,
  };
  for (const [suffix, charts] of Object.entries(sides)) {
    const page = await browser.newPage({ deviceScaleFactor: 1.5 });
    await page.setContent('<body style="font: 12px Helvetica, Arial, sans-serif">');
    await page.addScriptTag({ content: await scriptFor(blocks("tsx") + charts, names), type: "module" });
    // Recharts' charts take 1.9 seconds to grow in.
    await page.waitForTimeout(3000);
    for (const name of names)
      await page.locator(`#${name}`).screenshot({ path: `docs/recharts/${name}${suffix}.png` });
    await page.close();
  }
}

async function dashboard(browser) {
  const server = spawn("npm", ["start", "--silent"], { env: { ...process.env, PORT: "0" }, detached: true });
  try {
    const [address] = /http:\S+/.exec(await once(server.stdout, "data"));
    const page = await browser.newPage({ viewport: { width: 1280, height: 1100 } });
    await page.goto(address, { waitUntil: "networkidle" });
    await pointAt(page, "#jobs svg", 0.69);
    const [first, last] = await Promise.all(
      ["#jobs", "#jobs-gained"].map((id) => page.locator(id).boundingBox()),
    );
    const clip = { x: 0, y: first.y - 12, width: 1280, height: last.y + last.height - first.y + 24 };
    await page.screenshot({ path: "docs/gallery/dashboard.png", clip });
  } finally {
    process.kill(-server.pid);
  }
}

const PARTS = { recipes, recharts, dashboard };
const asked = process.argv.slice(2);
const browser = await launchChromium();
try {
  for (const name of asked.length ? asked : Object.keys(PARTS)) await PARTS[name](browser);
} finally {
  await browser.close();
}
