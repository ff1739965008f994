// Colours, downloads, selections and brushes in a page with its own styles, in Chromium, Firefox and WebKit.
import { resolve } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { bundle } from "../support/bundle";
import { DRIVERS } from "../support/drivers";
import { axeFaults, withChromium, withServer } from "../support/page";

const { code } = await bundle(resolve("tests/browser/inPage/client.jsx"), {
  mode: "development",
});
const STYLE = `body { margin: 0; color: #eee; background: rgb(0 0 40); font-family: sans-serif; color-scheme: dark }
  :root { --chart-1: oklch(0.452 0.313 264.05); --light: oklch(0.968 0.211 109.77); --muted-foreground: rgb(0 255 255) }
  .paper { background: white; color: black; --rgb: 0, 0, 80; --spaced: 0 0 80; --faint: 0.2; --veil: #0003 }
  .gradient { background: linear-gradient(rgb(0 0 60), rgb(0 40 60)); color: white }
  .photo { background: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'%3E%3Crect width='100%25' height='100%25'/%3E%3C/svg%3E"); color: white }
  .card { background: rgb(255 255 255 / 20%) } .styled path { stroke: rgb(255 0 255) } .wide { width: 600px; height: 90px }`;
const url = withServer((request, response) => {
  const [type, body] = { "/client.js": ["javascript", code], "/style.css": ["css", STYLE] }[request.url] ?? [
    "html",
    '<!doctype html><html lang="en"><title>In a page</title><meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/style.css"><main id="root"></main><script type="module" src="/client.js"></script>',
  ];
  const policy = `default-src 'self'${request.url.includes("strict") ? "" : "; img-src 'self' data:"}`;
  response
    .writeHead(200, { "Content-Type": `text/${type}; charset=utf-8`, "Content-Security-Policy": policy })
    .end(body);
});

const soon = (read) => expect.poll(read, { timeout: 10_000 });

/** Runs in the page: for each box, how many pixels of a PNG have each colour. */
async function coloursIn(png, boxes) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
  const context = Object.assign(document.createElement("canvas"), {
    width: image.width,
    height: image.height,
  }).getContext("2d");
  context.drawImage(image, 0, 0);
  return (boxes ?? [{ x: 0, y: 0, width: image.width, height: image.height }]).map(
    ({ x, y, width, height }) => {
      const { data } = context.getImageData(x, y, width, height);
      const counts = {};
      for (let i = 0; i < data.length; i += 4) {
        const colour = data.subarray(i, i + 4).join();
        counts[colour] = (counts[colour] ?? 0) + 1;
      }
      return Object.entries(counts)
        .sort((a, b) => b[1] - a[1])
        .map(([colour, count]) => ({ colour: colour.split(",").map(Number), count }));
    },
  );
}

function contrast(...colours) {
  const light = (byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  const [a, b] = colours.map(
    ([red, green, blue]) => 0.05 + 0.2126 * light(red) + 0.7152 * light(green) + 0.0722 * light(blue),
  );
  return Math.max(a / b, b / a);
}

describe.each(Object.keys(DRIVERS))("%s", (engine) => {
  let browser;
  beforeAll(async () => void (browser = await DRIVERS[engine]()));
  afterAll(() => browser?.close());
  afterEach(async () => expect(await browser.run(() => window.faults)).toEqual([]));

  const boxes = (selector) =>
    browser.run(
      (selector) =>
        Array.from(document.querySelectorAll(selector), (node) => node.getBoundingClientRect().toJSON()),
      selector,
    );
  const said = () =>
    browser.run(
      () => Array.from(document.querySelectorAll("svg:first-child [role=status]")).at(-1).textContent,
    );
  async function show(path, ready = "svg") {
    await browser.move({ x: 2, y: 2 });
    await browser.goto(url(path));
    await soon(async () => (await boxes(ready)).length).toBeGreaterThan(0);
    await browser.run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  test.each([
    ["bars", 20],
    ["translucent", 10],
    ["tiles", 10],
    ["slices", 10],
  ])("labels on %s have a contrast of 4.5:1 on every kind of colour", async (name, count) => {
    await show(`/${name}`);
    const labels = await boxes("[data-label]");
    expect(labels).toHaveLength(count);
    for (const [behind, ...others] of await browser.run(coloursIn, await browser.screenshot(), labels)) {
      const best = Math.max(...others.map(({ colour }) => contrast(colour, behind.colour)));
      expect(best, `on ${behind.colour}`).toBeGreaterThanOrEqual(4.5);
    }
  });

  // No saturation is above 100%, as browsers disagree on what that means.
  test.each([
    ["hsl(220 70 90)", "hsl(220 70 20)"],
    ["hsl(-140 70% 40 / 0.8)", "hsla(30, 100%, 40%, 2)"],
    ["rgba(255, 0, 0, 0.2)", "rgb(0 0 300)"],
    ["transparent", "#0b1f5e"],
    ["#fc04", "rgb(10% 60% 20% / 90%)"],
  ])("%s blends into %s as in CSS", async (from, to) => {
    await show("/selection");
    const [ours, theirs] = await browser.run(
      (from, to) =>
        [window.middleOf([from, to]), `color-mix(in lab, ${from}, ${to})`].map((colour) => {
          const context = document.createElement("canvas").getContext("2d");
          for (const fill of ["white", colour])
            Object.assign(context, { fillStyle: fill }).fillRect(0, 0, 1, 1);
          return [...context.getImageData(0, 0, 1, 1).data];
        }),
      from,
      to,
    );
    expect(
      Math.max(...ours.map((byte, i) => Math.abs(byte - theirs[i]))),
      `${ours} for ${theirs}`,
    ).toBeLessThan(4);
  });

  /** Exports a chart as a PNG, and returns a function that counts its pixels of about one colour. */
  async function exportedAreas(selector) {
    const png = await browser.run(async (selector) => {
      const blob = await window.exportChart(document.querySelector(selector));
      return btoa(
        Array.from(new Uint8Array(await blob.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""),
      );
    }, selector);
    const [colours] = await browser.run(coloursIn, png, null);
    return (wanted) =>
      colours
        .filter(({ colour }) => wanted.every((byte, i) => Math.abs(byte - colour[i]) <= 3))
        .reduce((sum, { count }) => sum + count, 0);
  }

  test.each([
    ["gradient", [0, 20, 60, 255]],
    ["photo", [0, 0, 0, 255]],
  ])(
    "a PNG from a dark %s can be read, and has what the page defines for it",
    async (backdrop, background) => {
      await show("/night", "[data-bar]");
      const area = await exportedAreas(`.${backdrop} svg`);
      expect(area(background)).toBeGreaterThan(100_000);
      expect(area([255, 255, 0])).toBeGreaterThan(40_000);
      expect(area([255, 0, 255])).toBeGreaterThan(25_000);
      expect(area([0, 255, 0])).toBe(80 * 80);
    },
  );

  test("a tick that is a link can be followed, in a plot with controls", async () => {
    await show("/links", "svg[role=application]");
    const { x, y, width, height } = (await boxes("a text"))[1];
    await browser.move({ x: Math.round(x + width / 2), y: Math.round(y + height / 2) });
    await browser.down();
    await browser.up();
    await soon(() => browser.run(() => location.hash)).toBe("#b");
    expect(await boxes("[data-dimmed]")).toEqual([]);
  });

  test("a PNG has the page's colours and background, at twice the size", async () => {
    await show("/export", "[data-zoom-reset]");
    const area = await exportedAreas("svg");
    expect(area([])).toBe(800 * 600);
    expect(area([51, 51, 83, 255])).toBeGreaterThan(200_000);
    expect(area([0, 0, 255])).toBeGreaterThan(40_000);
    expect(area([255, 255, 0])).toBeGreaterThan(25_000);
    expect(area([255, 0, 255])).toBeGreaterThan(5000);
    expect(area([0, 255, 255])).toBeGreaterThan(30);
    expect(area([238, 238, 238])).toBeGreaterThan(300);
  });

  test("an SVG needs nothing of the page, and has no card or button", async () => {
    await show("/export", "[data-zoom-reset]");
    const markup = await browser.run(async () =>
      (await window.exportChart(document.querySelector("svg"), { type: "svg" })).text(),
    );
    expect(markup).toMatch(/^<svg xmlns=.*>Sales &lt;&amp;&gt;</s);
    expect(markup).not.toMatch(
      /var\(|oklch|color-mix|currentcolor|Canvas|inherit|data-(tooltip|crosshair|zoom)|role="(status|button)/i,
    );
    expect(await boxes("[data-tooltip]")).toHaveLength(1);
  });

  test("a selection is made by mouse and by keyboard, and is announced", async () => {
    await show("/selection", "svg[role=application]");
    const { x, y } = (await boxes("[data-bar]"))[1];
    await browser.move({ x: x + 20, y: y + 20 });
    await browser.down();
    await browser.up();
    await soon(said).toBe("Selected b");
    expect(await boxes("[data-dimmed]")).toHaveLength(2);
    for (const key of ["ArrowRight", "Enter"]) await browser.press(key);
    await soon(said).toBe("Selected c");
    await browser.press("Escape");
    await soon(said).toBe("Nothing selected");
  });

  test("a brush is drawn, moved and resized by mouse, and its ends by keyboard", async () => {
    await show("/brush", "[data-brush-handle]");
    for (const [from, to, range] of [
      [20, 40, "20 to 40"],
      [30, 50, "40 to 60"],
      [60, 80, "40 to 80"],
    ]) {
      await browser.move({ x: 100 + 5 * from, y: 60 });
      await browser.down();
      for (const at of [(from + to) / 2, to]) await browser.move({ x: 100 + 5 * at, y: 60 });
      await browser.up();
      await soon(said).toBe(`Showing ${range}`);
    }
    await browser.run(() => document.querySelector("svg").focus());
    for (const key of ["Tab", "ArrowLeft"]) await browser.press(key);
    await soon(said).toBe("Showing 38 to 80");
    expect(await boxes("[data-zoom-reset]")).toHaveLength(1);
  });

  test("a sparkline fills its box, with round marks", async () => {
    await show("/sparkline");
    expect((await boxes("#root > * > svg"))[0]).toMatchObject({ width: 600, height: 90 });
    const marks = await boxes("circle");
    expect(marks[2].x).toBeGreaterThan(590);
    for (const { width, height } of marks) expect(width).toBeCloseTo(height, 1);
  });
});

describe("Chromium alone", () => {
  const open = withChromium();
  const said = (page) => () => page.locator("svg").first().locator("[role=status]").last().textContent();

  test("a tap selects, and a second one clears", async () => {
    const { page } = await open({ hasTouch: true });
    await page.goto(url("/selection"));
    await page.locator("[role=application] [data-bar]").first().tap();
    await soon(said(page)).toBe("Selected a");
    await page.locator("[data-bar]").first().tap();
    await soon(said(page)).toBe("Nothing selected");
  });

  test("a finger draws and resizes a brush, and axe finds nothing", async () => {
    const { page } = await open({ hasTouch: true });
    await page.goto(url("/brush"));
    await page.waitForSelector("[data-brush-handle]");
    const touch = await page.context().newCDPSession(page);
    for (const [from, to, range] of [
      [20, 40, "20 to 40"],
      [42, 72, "20 to 70"],
    ]) {
      const send = (type, share) =>
        touch.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: share === undefined ? [] : [{ x: 100 + 5 * (from + share * (to - from)), y: 60 }],
        });
      await send("touchStart", 0);
      for (let step = 1; step <= 5; step++) await send("touchMove", step / 5);
      await send("touchEnd");
      await soon(said(page)).toBe(`Showing ${range}`);
    }
    expect(await axeFaults(page, "#root")).toEqual([]);
  });

  test.each([
    ["/export?strict", "document.querySelector('svg')", /add data: to its img-src/],
    ["/export", "null", /the first argument is null/],
    ["/export", "document.body", /the first argument is "body"/],
    ["/export", "document.querySelector('svg'), { type: 'jpeg' }", /type is "jpeg"/],
    ["/export", "document.querySelector('svg'), { format: 'png' }", /format is not known/],
  ])("on %s, exportChart(%s) says what is wrong", async (path, given, message) => {
    const { page } = await open();
    await page.goto(url(path));
    await page.waitForSelector("svg");
    await expect(page.evaluate(`exportChart(${given})`)).rejects.toThrow(message);
  });
});
