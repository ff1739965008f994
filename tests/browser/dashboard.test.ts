import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { axeFaults, textFaults, withChromium } from "../support/page";
import { start } from "../support/shell";

const open = withChromium();
let server;
beforeAll(async () => void (server = await start("npm", ["start"], ".", { PORT: "0" })));
afterAll(() => server?.stop());

test("without JavaScript it is whole", async () => {
  const { page } = await open({ javaScriptEnabled: false });
  await page.goto(server.address);
  const selectors = [
    "#economics [data-panel]",
    "#economics [data-location]",
    "[data-layer=catenary] path",
    "[data-layer=arch] path",
    "#industries svg",
    "#jobs [data-label]",
    "#jobs-gained [data-bar]",
    "#electricity [data-location=maximum]",
    "#saving :is([data-ribbon], [data-rect], [data-label])",
  ];
  expect(await Promise.all(selectors.map((selector) => page.locator(selector).count()))).toEqual([
    5, 11, 1, 1, 5, 4, 120, 1, 4,
  ]);
});

test("it hydrates under its Content Security Policy, and answers the pointer", async () => {
  const { page, messages } = await open({ timezoneId: "America/Los_Angeles" });
  await page.goto(server.address, { waitUntil: "networkidle" });
  await page.locator("#economics [data-location=maximum]").last().hover();
  expect(await page.locator("[data-tooltip] text").allTextContents()).toEqual([
    "Unemployed, thousands",
    "date",
    "Oct 1, 2009",
    "value",
    "15,352",
  ]);
  expect([messages, await page.evaluate(textFaults)]).toEqual([[], []]);
});

test.each([375, 1280])(
  "at %i px the two charts of jobs share a cursor and a zoom, and line up; axe finds nothing",
  async (width) => {
    const { page, messages } = await open({ viewport: { width, height: 1300 } });
    await page.goto(server.address, { waitUntil: "networkidle" });
    await page.waitForSelector("#jobs [role=button]");
    const box = await page.locator("#jobs svg").boundingBox();
    const rules = () =>
      page.$$eval("[data-crosshair]", (nodes) =>
        nodes.map((node) => node.getBoundingClientRect()).map(({ x, width }) => x + width / 2),
      );
    await page.mouse.move(box.x + 0.3 * box.width, box.y + 200);
    await expect.poll(rules).toEqual(Array(2).fill(expect.closeTo(box.x + 0.3 * box.width, -1)));
    await page.mouse.down();
    await page.mouse.move(box.x + 0.6 * box.width, box.y + 200, { steps: 3 });
    await page.mouse.up();
    await page.locator("#jobs [data-entry=finance]").click();
    await page.mouse.move(box.x + 0.5 * box.width, box.y + 200);
    await expect.poll(async () => (await rules()).reduce((a, b) => Math.abs(a - b))).toBeLessThan(1);
    expect([
      await page.locator("[data-zoom-reset]").count(),
      await page.locator("#jobs [data-label]").count(),
    ]).toEqual([2, 3]);
    expect([await axeFaults(page), await page.evaluate(textFaults), messages]).toEqual([[], [], []]);
  },
);

test.each([
  [375, "dark"],
  [1280, "light"],
])("at %i px, %s, the flights are whole, filter by airport, and download", async (width, colorScheme) => {
  const { page, messages } = await open({ viewport: { width, height: 1300 }, colorScheme });
  await page.goto(`${server.address}/flights`);
  await page.waitForSelector("[data-brush-handle]");
  const total = () => page.locator("[data-center]").textContent();
  expect(await total()).toBe("10,000");
  expect(await page.evaluate(textFaults)).toEqual([]);
  expect(await axeFaults(page)).toEqual([]);

  await page.locator("#airports [data-label]", { hasText: "555" }).click({ force: true });
  await expect.poll(total).toBe("555");
  await page.locator("[data-brush-handle=start]").press("PageUp");
  await page.waitForSelector("#weeks [data-zoom-reset]");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByLabel("Download hours").click(),
  ]);
  expect(readFileSync(await download.path(), "latin1").slice(1, 4)).toBe("PNG");
  expect(messages).toEqual([]);
});

test("each chart is offered as SVG and PNG", async () => {
  const links = [...(await (await fetch(server.address)).text()).matchAll(/<a href="(\/charts.*?)"/g)].map(
    ([, path]) => path,
  );
  expect(links).toHaveLength(14);
  for (const path of links) {
    const start = Buffer.from(await (await fetch(server.address + path)).arrayBuffer()).toString(
      "latin1",
      0,
      10,
    );
    expect(start).toContain(path.endsWith("svg") ? "<svg xmlns" : "PNG");
  }
  expect((await fetch(`${server.address}/charts/other.svg`)).status).toBe(404);
});
