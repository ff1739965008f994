// Retakes the pictures of the recipes and of the dashboard. `npm run screenshots` builds Storybook first.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { preview } from "vite";
import { launchChromium } from "../tests/support/chromium.js";

const WITH_CURSOR = ["wide-rows", "shared-zoom"];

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
    await page.locator("#storybook-root").screenshot({ path: `docs/recipes/${name}.png` });
    await page.close();
  }
  await server.close();
}

async function dashboard(browser) {
  const server = spawn("npm", ["start", "--silent"], { env: { ...process.env, PORT: "0" }, detached: true });
  try {
    const [address] = /http:\S+/.exec(await once(server.stdout, "data"));
    const page = await browser.newPage({ viewport: { width: 1280, height: 1100 } });
    await page.goto(address, { waitUntil: "networkidle" });
    await pointAt(page, "#jobs svg", 0.42);
    const [first, last] = await Promise.all(
      ["#jobs", "#jobs-gained"].map((id) => page.locator(id).boundingBox()),
    );
    const clip = { x: 0, y: first.y - 12, width: 1280, height: last.y + last.height - first.y + 24 };
    await page.screenshot({ path: "docs/gallery/dashboard.png", clip });
  } finally {
    process.kill(-server.pid);
  }
}

const browser = await launchChromium();
try {
  await recipes(browser);
  await dashboard(browser);
} finally {
  await browser.close();
}
