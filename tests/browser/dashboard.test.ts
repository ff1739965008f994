import { afterAll, beforeAll, expect, test } from "vitest";
import { textFaults, withChromium } from "../support/page";
import { start } from "../support/shell";

const open = withChromium();
let server;
beforeAll(async () => void (server = await start("npm", ["start"], ".", { PORT: "0" })));
afterAll(() => server?.stop());

test("without JavaScript it has 5 panels and 11 marks, a chain and arches", async () => {
  const { page } = await open({ javaScriptEnabled: false });
  await page.goto(server.address);
  const selectors = [
    "#economics [data-panel]",
    "#economics [data-location]",
    "[data-layer=catenary] path",
    "[data-layer=arch] path",
  ];
  expect(await Promise.all(selectors.map((selector) => page.locator(selector).count()))).toEqual([
    5, 11, 1, 1,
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

test("each chart is offered as SVG and PNG", async () => {
  const links = [...(await (await fetch(server.address)).text()).matchAll(/<a href="(.*?)"/g)].map(
    ([, path]) => path,
  );
  expect(links).toHaveLength(6);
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
