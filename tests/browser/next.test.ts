import { cpSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { pack, withFolders } from "../support/install";
import { textFaults, withChromium } from "../support/page";
import { run, start } from "../support/shell";

const open = withChromium();
const newFolder = withFolders();
const app = newFolder();

beforeAll(() => {
  cpSync("examples/next", app, {
    recursive: true,
    filter: (path) => !/node_modules|\.next|\.tgz/.test(path),
  });
  cpSync("tests/browser/next", join(app, "app"), { recursive: true });
  run("npm", ["install", "--no-save", "--no-audit", "--prefer-offline", pack(newFolder())], app);
  run("npm", ["run", "build"], app);
});

const isMeasured = () => document.querySelector("main svg").viewBox.baseVal.width === 800;

describe.each(["start", "dev"])("next %s", (mode) => {
  let server;
  beforeAll(
    async () =>
      void (server = await start("npm", ["run", mode, "--", "--port", "0", "--hostname", "127.0.0.1"], app, {
        TZ: "UTC",
      })),
  );
  afterAll(() => server?.stop());

  test("the Server Component's HTML holds the marks, with JavaScript off", async () => {
    const { page } = await open({ javaScriptEnabled: false });
    await page.goto(server.address, { timeout: 120_000 });
    const selectors = [
      "[data-layer=line] path",
      "[data-layer=catenary] path",
      "[data-location]",
      "[data-label]",
      "[data-glow]",
      "[data-legend]",
    ];
    expect(await Promise.all(selectors.map((selector) => page.locator(selector).count()))).toEqual([
      2, 1, 4, 2, 2, 1,
    ]);
    // Only a scale that knows the wrapped chain reaches down to −2.
    expect(await page.locator("[data-axis=y] text").allTextContents()).toContain("−2");
  });

  test("it hydrates with no message, and comes alive", async () => {
    const { page, messages } = await open({ timezoneId: "America/Los_Angeles", locale: "de-DE" });
    await page.goto(server.address);
    await page.waitForFunction(isMeasured);
    await page.locator("[data-location=last]").first().hover();
    expect(await page.locator("[data-tooltip] text").allTextContents()).toContain("Feb 28, 2025");
    expect(messages).toEqual([]);
  });

  test("a live chart is the same after ten trips away and back", async () => {
    const { page, messages } = await open();
    await page.goto(server.address);
    await page.waitForFunction(isMeasured);
    const charts = () =>
      page.locator("main:visible svg").evaluateAll((all) => all.map((svg) => svg.innerHTML));
    const before = await charts();
    await page.evaluate(() => (window.firstChart = document.querySelector("main svg")));
    for (let trip = 0; trip < 10; trip++) {
      await page.getByRole("link", { name: "Static" }).click();
      await page.getByRole("heading", { name: "no script" }).waitFor();
      await page.getByRole("link", { name: "Live" }).click();
      await page.getByRole("heading", { name: "Server Component" }).waitFor();
      expect(await charts()).toEqual(before);
    }
    // Next hid the page and did not mount it anew, or this would prove nothing.
    expect([before.length, await page.evaluate(() => window.firstChart.isConnected), messages]).toEqual([
      2,
      true,
      [],
    ]);
  });

  test.each([375, 1200])(
    "the static pages hydrate silently, and show one chart that fits %d px",
    async (width) => {
      const { page, messages } = await open({ viewport: { width, height: 800 } });
      for (const path of ["/static", "/hover", "/responsive"]) {
        await page.goto(server.address + path, { waitUntil: "networkidle" });
        await page.locator("main svg:not(:visible)").evaluateAll((all) => all.forEach((svg) => svg.remove()));
        expect([
          await page.locator("[data-label]").count(),
          await page.evaluate(textFaults),
          await page.evaluate(() => document.documentElement.scrollWidth),
        ]).toEqual([2, [], width]);
      }
      expect(messages).toEqual([]);
    },
  );

  test("a route handler serves an SVG file, and explains a layer of the wrong entry", async () => {
    const response = await fetch(`${server.address}/chart.svg?width=500`);
    expect(response.headers.get("content-type")).toBe("image/svg+xml");
    expect(await response.text()).toMatch(/^<svg xmlns="[^"]+" width="500".*data-location="maximum"/);
    expect(await (await fetch(`${server.address}/main-layer`)).text()).toMatch(
      /^PlotError Line: .*"react-pointless\/static"/,
    );
  });

  const card = (page) => page.locator("main:visible [data-tooltip] text").allTextContents();
  const readable = (page) => page.locator("main:visible svg[role=application]");

  test("Hover gives the highest reading, on arrival and after each trip away and back", async () => {
    const { page, messages } = await open();
    await page.goto(`${server.address}/static`, { waitUntil: "networkidle" });
    for (let trip = 0; trip < 3; trip++) {
      await page.getByRole("link", { name: "Hover" }).click();
      await readable(page).locator("[data-location=maximum]").hover();
      const labels = await readable(page).locator("[data-label]").allTextContents();
      expect(Number((await card(page)).at(-1)).toFixed(1)).toBe(labels.find((label) => Number(label) > 0));
      expect(await readable(page).locator("[role=status]").count()).toBe(1);
      await page.getByRole("link", { name: "Static" }).click();
      await page.getByRole("heading", { name: "no script" }).waitFor();
    }
    expect(messages).toEqual([]);
  });

  test("Hover works on a chart that streams in, and a refresh changes the open card", async () => {
    const { page, messages } = await open();
    const response = await page.goto(`${server.address}/refresh`);
    const html = await response.text();
    expect(html).toContain("Loading");
    expect(html).not.toContain("not for the page");
    await readable(page).press("End");
    expect(await card(page)).toEqual(["2", "y", "4"]);
    await page.evaluate(() => ((document.cookie = "factor=11"), window.refresh()));
    await expect.poll(() => card(page), { timeout: 20_000 }).toEqual(["2", "y", "44"]);
    await page.keyboard.press("ArrowLeft");
    expect(await readable(page).getByRole("status").textContent()).toBe("1, y 55");
    expect(messages).toEqual([]);
  });

  test("a route handler writes Hover's cards into the file", async () =>
    expect(await (await fetch(`${server.address}/hover-file`)).text()).toMatch(
      /<g data-hover="\[.*Dec 31, 2025/,
    ));

  async function costOf(path) {
    const { page } = await open();
    const scripts = [];
    page.on("response", (response) => response.url().includes(".js") && scripts.push(response.body()));
    const html = await (await page.goto(server.address + path, { waitUntil: "networkidle" })).body();
    const bodies = await Promise.all(scripts);
    return {
      html: html.length,
      script: Buffer.concat(bodies).length,
      gzippedHtml: gzipSync(html).length,
      gzippedScript: bodies.reduce((sum, body) => sum + gzipSync(body).length, 0),
    };
  }

  test.runIf(mode === "start").each(["/hover", "/million-hover"])(
    "%s adds at most 5 kB of script and 25 kB of HTML to an empty page, gzipped",
    async (path) => {
      const [empty, own] = await Promise.all(["/empty", path].map(costOf));
      const script = own.gzippedScript - empty.gzippedScript;
      const html = own.gzippedHtml - empty.gzippedHtml;
      console.info(`Gzipped bytes of ${path} beyond an empty page: script ${script}, HTML ${html}`);
      expect(script).toBeGreaterThan(0);
      expect(script).toBeLessThanOrEqual(5000);
      expect(html).toBeLessThanOrEqual(25_000);
    },
  );

  test.runIf(mode === "start")(
    "a static chart costs no script, and little HTML however many rows it has",
    async () => {
      const [empty, few, million, live] = await Promise.all(
        ["/empty", "/static", "/million", "/"].map(costOf),
      );
      console.info("Bytes of HTML beyond an empty page:", few.html - empty.html, million.html - empty.html);
      expect([few.script, million.script, live.script > empty.script]).toEqual([
        empty.script,
        empty.script,
        true,
      ]);
      expect(few.html - empty.html).toBeLessThanOrEqual(70_000);
      expect(million.html - empty.html).toBeLessThan(80_000);
    },
  );
});
