import { resolve } from "node:path";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { bundle } from "../support/bundle";
import { axeFaults, withChromium, withServer } from "../support/page";
import { CASES, Page } from "./controls/cases";

const { code } = await bundle(resolve("tests/browser/controls/client.jsx"), {
  mode: "development",
});
const FILES = {
  "/client.js": ["text/javascript", code],
  "/style.css": ["text/css", "body{height:3000px} .transformed{transform:translate(60px,20px) scale(0.7)}"],
};
const open = withChromium();
const url = withServer((request, response) => {
  const [type, body] = FILES[request.url] ?? [
    "text/html",
    `<!doctype html><html lang="en"><title>Controls</title><meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/style.css"><div id="root">${renderToString(<Page name={decodeURIComponent(request.url.slice(1))} />)}</div><script type="module" src="/client.js"></script>`,
  ];
  response
    .writeHead(200, {
      "Content-Type": `${type}; charset=utf-8`,
      "Content-Security-Policy": "default-src 'self'",
    })
    .end(body);
});

async function show(name, options?) {
  const { page, messages } = await open({ viewport: { width: 800, height: 700 }, ...options });
  await page.goto(url(`/${name}`));
  await page.waitForSelector("svg[role=application]");
  const texts = (selector) => () => page.locator(selector).allTextContents();
  // The highest of a is at the last place, and that of b at the first.
  const [last, first] = await page.$$eval("[data-location]", (marks) =>
    marks.map((mark) => mark.getBoundingClientRect()).map(({ x, width }) => x + width / 2),
  );
  const grid = await page.locator("[data-grid=x]").first().boundingBox();
  const start = name === "different x" ? first - (0.4 * (last - first)) / 7.6 : first;
  const at = (place) => ({ x: start + ((last - start) * place) / 8, y: grid.y + grid.height / 2 });
  const touch = await page.context().newCDPSession(page);
  return {
    page,
    messages,
    at,
    card: async () => (await texts("[data-tooltip] text")()).sort(),
    labels: texts("[data-label]"),
    said: async () => (await texts("[role=status]")()).join(" "),
    colors: () =>
      page.$$eval("[data-entry]", (entries) => entries.map((entry) => entry.innerHTML.match(/#\w{6}/)[0])),
    async swipe(from, to) {
      const send = (type, share?) =>
        touch.send("Input.dispatchTouchEvent", {
          type,
          touchPoints:
            share === undefined
              ? []
              : [{ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }],
        });
      await send("touchStart", 0);
      for (let step = 1; step <= 6; step++) await send("touchMove", step / 6);
      // A finger that lifts while it moves starts a fling, and Chromium then takes the next tap for stopping that.
      await page.waitForTimeout(150);
      await send("touchEnd");
    },
  };
}

describe.each(Object.keys(CASES))("%s", (name) => {
  const atFifth = [CASES[name].heading, "a", "5", "b", "15"].sort();
  const [ALL, ZOOMED] = [
    ["9", "19"],
    // The drag leaves a side of one more bar in view at each end.
    { bars: ["7", "17"], "different x": ["6", "17"] }[name] ?? ["6", "16"],
  ];

  test("by mouse", async () => {
    const { page, messages, at, card, labels, colors } = await show(name);
    await page.mouse.move(at(4.1).x, at(4.1).y);
    await expect.poll(card).toEqual(atFifth);
    const rule = await page.locator("[data-crosshair]").first().boundingBox();
    expect(rule.x + rule.width / 2).toBeCloseTo(at(4).x, -0.3);

    await page.mouse.move(at(2.3).x, at(2.3).y);
    await page.mouse.down();
    await page.mouse.move(at(5.6).x, 5, { steps: 4 });
    await page.mouse.up();
    await expect.poll(labels).toEqual(ZOOMED);
    expect(await page.evaluate(() => String(getSelection()))).toBe("");
    const before = await colors();
    await page.locator("[data-entry=a]").click();
    await expect.poll(labels).toEqual([ZOOMED[1]]);
    await page.mouse.move(at(4).x, at(4).y);
    expect([await colors(), await axeFaults(page)]).toEqual([before, []]);
    await page.locator("[data-entry=a]").click();
    await page.mouse.dblclick(at(4).x, at(4).y);
    await expect.poll(labels).toEqual(ALL);
    await page.mouse.wheel(0, 120);
    await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(0);
    expect([await labels(), messages]).toEqual([ALL, []]);
    await page.close();
  });

  test("by touch", async () => {
    const { page, messages, at, card, labels, said, swipe } = await show(name, { hasTouch: true });
    await page.touchscreen.tap(at(4.1).x, at(4.1).y);
    await expect.poll(card).toEqual(atFifth);
    expect((await said()).trim()).toBe("");
    await swipe(at(2.3), at(5.6));
    await expect.poll(labels).toEqual(ZOOMED);
    await page.locator("[data-zoom-reset]").tap();
    await expect.poll(labels).toEqual(ALL);
    await page.locator("[data-entry=b]").tap();
    await expect.poll(labels).toEqual(["9"]);
    await swipe(at(4), { x: at(4.3).x, y: at(4).y - 90 });
    await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(0);
    expect([await page.locator("[data-zoom-reset]").count(), await card(), messages]).toEqual([0, [], []]);
    await page.close();
  });

  test("by keyboard", async () => {
    const { page, messages, card, labels, said } = await show(name);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Tab", ...Array(4).fill("ArrowRight"));
    await expect.poll(card).toEqual(atFifth);
    expect(await said()).toContain("a 5");
    await press("+");
    await expect.poll(said).toContain("Showing");
    const zoomed = await labels();
    await press("Shift+ArrowLeft");
    await expect.poll(labels).not.toEqual(zoomed);
    expect([zoomed, await card()]).toEqual([expect.not.arrayContaining(["19"]), atFifth]);
    await press("Tab", "Space");
    await expect.poll(async () => (await labels()).length).toBe(1);
    await press("Enter", "Tab", "Tab", "Enter");
    await expect.poll(labels).toEqual(ALL);
    expect([await page.evaluate(() => document.activeElement.tagName), messages]).toEqual(["svg", []]);
    await page.close();
  });
});
