// What must work alike in Chromium, Firefox and WebKit.
import { resolve } from "node:path";
import { renderToString } from "react-dom/server";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { bundle } from "../support/bundle";
import { DRIVERS } from "../support/drivers";
import { withServer } from "../support/page";
import { Page } from "./engines/pages";

const { code } = await bundle(resolve("tests/browser/engines/client.jsx"), {
  mode: "development",
});
const url = withServer((request, response) => {
  const isScript = request.url === "/client.js";
  response.writeHead(200, { "Content-Type": `text/${isScript ? "javascript" : "html"}; charset=utf-8` });
  response.end(
    isScript
      ? code
      : `<!doctype html><html lang="en"><title>Engines</title><div id="root">${renderToString(<Page url={request.url} />)}</div><script type="module" src="/client.js"></script>`,
  );
});

const soon = (read) => expect.poll(read, { timeout: 5000 });

describe.each(Object.keys(DRIVERS))("%s", (engine) => {
  let browser;
  beforeAll(async () => void (browser = await DRIVERS[engine]()));
  afterAll(() => browser?.close());
  afterEach(async () => expect(await browser.run(() => window.faults)).toEqual([]));

  const count = (selector) => browser.run((selector) => window.all(selector).length, selector);
  const texts = (selector) =>
    browser.run((selector) => window.all(selector).map((node) => node.textContent), selector);
  const heading = async () => (await texts("[data-tooltip] text"))[0];
  const press = async (...keys) => {
    for (const key of keys) await browser.press(key);
  };

  async function show(name, options = {}) {
    await browser.move({ x: 2, y: 2 });
    await browser.goto(url(`/${name}?${encodeURIComponent(JSON.stringify(options))}`));
    const ready = name === "wrapped" ? "svg" : "svg[role=application]";
    await expect
      .poll(() => browser.run((ready) => !!window.isHydrated && window.all(ready).length > 0, ready), {
        timeout: 20_000,
      })
      .toBe(true);
  }

  /** The box around each patch of a colour that is painted, left to right. No browser's own geometry is trusted for this. */
  async function painted([red, green, blue]) {
    await browser.run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    return browser.run(
      async (png, red, green, blue) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
        const context = Object.assign(document.createElement("canvas"), {
          width: image.width,
          height: image.height,
        }).getContext("2d");
        context.drawImage(image, 0, 0);
        const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
        const patches = [];
        for (let x = 0; x < width; x++) {
          for (let y = 0; y < height; y++) {
            const i = 4 * (y * width + x);
            if (Math.hypot(data[i] - red, data[i + 1] - green, data[i + 2] - blue) > 12) continue;
            if (!(patches.at(-1)?.right >= x - 2)) patches.push({ left: x, top: y, bottom: y, area: 0 });
            const patch = patches.at(-1);
            Object.assign(patch, {
              right: x,
              top: Math.min(patch.top, y),
              bottom: Math.max(patch.bottom, y),
              area: patch.area + 1,
            });
          }
        }
        return patches.map((patch) => ({
          ...patch,
          x: (patch.left + patch.right) / 2,
          y: (patch.top + patch.bottom) / 2,
        }));
      },
      await browser.screenshot(),
      red,
      green,
      blue,
    );
  }

  /** Where the first series' points are seen, from x = 0 to 10. */
  async function points() {
    await browser.run(() =>
      window
        .all("[data-layer=point] circle")
        .slice(0, 11)
        .forEach((dot) => (dot.style.cssText = "fill: #0f0; stroke: #0f0; opacity: 1; fill-opacity: 1")),
    );
    let found;
    await soon(async () => (found = await painted([0, 255, 0])).length).toBe(11);
    return found;
  }

  async function drag(from, to) {
    await browser.move(from);
    await browser.down();
    await browser.move({ x: (from.x + to.x) / 2, y: from.y });
    await browser.move(to);
    await browser.up();
  }

  const focusPlot = () => browser.run(() => window.all("svg")[0].focus());

  describe("hydration", () => {
    const locales = ["en-US", "en-GB", "de-DE", "fr-CA", "ja-JP", "ar-EG", "hi-IN", "is-IS"];
    const zones = ["UTC", "Asia/Kolkata", "America/New_York"];
    test.each(locales.flatMap((locale) => zones.map((timeZone) => ({ locale, timeZone }))))(
      "in $locale and $timeZone an input keeps its text",
      async (options) => {
        await show("formats", options);
        await soon(() => count("svg[role=application] [data-layer=line]")).toBe(9);
        expect(await browser.run(() => document.querySelector("input").value)).toBe("typed early");
      },
    );

    test("only the plots that differ are drawn anew", async () => {
      await show("formats", { timeZone: "UTC" });
      const kept = await browser.run(() => window.serverPanels.map((panel) => panel.isConnected));
      expect([kept[0], ...kept.slice(-3)]).toEqual([true, false, false, false]);
    });
  });

  describe("pointing", () => {
    test.each([
      {},
      { around: { transform: "scale(0.6)" } },
      { around: { transform: "translate(90px, 40px) scale(1.2, 0.8)" } },
      { around: { zoom: 0.8 } },
      { around: { zoom: 1.3 }, plot: { style: { padding: "10px 30px", border: "8px solid" } } },
      { plot: { style: { width: 420, boxSizing: "border-box", padding: 15 } } },
      { plot: { style: { width: 900 }, preserveAspectRatio: "xMidYMid meet" } },
      { inside: "dialog", around: { transform: "scale(0.6)" } },
      { inside: "iframe" },
      { inside: "shadow" },
    ])("the pointer and a drag find their rows in %j", async (options) => {
      await show("controls", options);
      const at = await points();
      for (const x of [8, 1]) {
        await browser.move(at[x]);
        await soon(heading).toBe(String(x));
      }
      const between = (x) => ({ x: (at[x].x + at[x + 1].x) / 2, y: at[5].y });
      await drag(between(2), between(7));
      await soon(() => count("[data-zoom-reset]")).toBe(1);
      const [, from, to] = /Showing (\S+) to ([\d.]+)/.exec((await texts("[role=status]")).join(" "));
      expect(Math.abs(from - 2.5)).toBeLessThan(0.1);
      expect(Math.abs(to - 7.5)).toBeLessThan(0.1);
    });
  });

  describe("tooltips", () => {
    const SMALL = { width: 150, height: 40, xScale: { axis: false }, yScale: { axis: false } };

    test.each([
      [{}, 1],
      [{ around: { transform: "scale(0.75)" } }, 0.75],
      [{ plot: { style: { width: 375 } } }, 0.75],
      [{ plot: SMALL }, 1],
    ])("one in HTML is painted whole, in %j", async (options, scale) => {
      await show("tip", { ...options, isHtml: true });
      const at = await points();
      await browser.move(at[6]);
      await soon(() => count("[data-part]")).toBe(4);
      const patches = await painted([255, 0, 255]);
      expect(patches).toHaveLength(1);
      const [{ area, x, top, bottom }] = patches;
      expect(area / (40 * 64 * scale ** 2)).toBeGreaterThan(0.85);
      expect(Math.abs(x - at[6].x)).toBeLessThan(60);
      expect(Math.abs(bottom - top - 64 * scale)).toBeLessThan(4);
    });

    test.each([{}, { inside: "iframe" }, { around: { zoom: 1.5 } }])(
      "a small plot's is above its mark, and stays under the pointer, in %j",
      async (options) => {
        await show("tip", { ...options, plot: SMALL, isHtml: true });
        const at = await points();
        await browser.move(at[10]);
        await soon(() => count("[data-part]")).toBe(4);
        const [card] = await painted([255, 0, 255]);
        expect(Math.abs(card.x - at[10].x)).toBeLessThan(4);
        expect(card.bottom).toBeLessThan(at[10].y);
        expect(card.bottom).toBeGreaterThan(at[10].y - 50);
        for (let y = at[10].y; y > card.y; y -= 2) await browser.move({ x: card.x, y });
        await browser.move({ x: card.left + 2, y: card.y });
        expect(await painted([255, 0, 255])).toEqual([card]);
        await browser.move({ x: 2, y: 2 });
        await soon(() => count("[data-part]")).toBe(0);
      },
    );
  });

  describe("controls", () => {
    test.each([{}, { inside: "shadow" }, { inside: "iframe" }])(
      "the keys step and zoom in %j",
      async (options) => {
        await show("controls", options);
        await focusPlot();
        await press("Home", "ArrowRight");
        await soon(heading).toBe("1");
        await press("+");
        await soon(() => count("[data-zoom-reset]")).toBe(1);
        await press("-");
        await soon(() => count("[data-zoom-reset]")).toBe(0);
      },
    );

    test("Escape closes a dialog only once the plot has no use for it", async () => {
      const isOpen = () => browser.run(() => document.querySelector("dialog").open);
      await show("controls", { inside: "dialog" });
      await focusPlot();
      await press("+");
      await soon(() => count("[data-zoom-reset]")).toBe(1);
      await press("Escape");
      await soon(() => count("[data-zoom-reset]")).toBe(0);
      expect(await isOpen()).toBe(true);

      await browser.run(() => document.activeElement.blur());
      await browser.move((await points())[3]);
      await soon(heading).toBe("3");
      await press("Escape");
      await soon(() => count("[data-tooltip]")).toBe(0);
      expect(await isOpen()).toBe(true);
      await press("Escape");
      await soon(isOpen).toBe(false);
    });

    test("Tab puts a ring on a legend's entry and on the reset button, and Enter presses them", async () => {
      await show("controls", { around: { color: "#f0f" } });
      await browser.run(() => window.all("svg")[0].setAttribute("fill", "#000"));
      await browser.run(() =>
        window.all("[stroke=currentColor]").forEach((line) => line.setAttribute("stroke", "#000")),
      );
      // Chromium's own outline would cover ours.
      await browser.run(() =>
        document.head.insertAdjacentHTML("beforeend", "<style>g { outline-color: #f0f !important }</style>"),
      );
      const ringed = async () =>
        (await painted([255, 0, 255])).filter(({ top, bottom }) => bottom - top >= 20).length > 0;
      await focusPlot();
      expect(await ringed()).toBe(false);
      await press("+", "Tab");
      await soon(ringed).toBe(true);
      await press("Tab", "Enter");
      await soon(() => count("[data-entry=b][aria-pressed=false]")).toBe(1);
      await press("Tab");
      await soon(() => count("[data-zoom-reset]:focus")).toBe(1);
      await soon(ringed).toBe(true);
      await press("Enter");
      await soon(() => count("[data-zoom-reset]")).toBe(0);
    });

    test("a legend's buttons are 24 px high, and a click hides their series", async () => {
      await show("controls");
      const boxes = await browser.run(() =>
        window.all("[data-entry] > rect").map((box) => box.getBoundingClientRect().toJSON()),
      );
      expect(boxes.map(({ height }) => Math.round(height))).toEqual([24, 24]);
      await browser.move({ x: boxes[1].x + 5, y: boxes[1].y + 22 });
      await browser.down();
      await browser.up();
      await soon(() => count("[data-layer=point] circle")).toBe(11);
    });
  });

  test.each([
    "מכירות חודשיות לפי אזור ולפי סוג המוצר בשנה האחרונה בכל הארץ",
    "المبيعات الشهرية حسب المنطقة ونوع المنتج في العام الماضي في كل البلاد",
  ])("a title that wraps looks as its lines do alone: %s", async (title) => {
    await show("wrapped", { title });
    const whole = await browser.screenshot();
    const lines = await browser.run(() => {
      const block = window.all("[data-title]")[0];
      const parts = [...block.querySelectorAll("text, tspan")];
      const alone = parts.map(
        (line) =>
          `<text x="${line.getAttribute("x")}" y="${line.getAttribute("y")}" unicode-bidi="plaintext" font-weight="bold" font-size="${block.getAttribute("font-size")}">${line.textContent}</text>`,
      );
      block.outerHTML = alone.join("");
      return parts.length;
    });
    expect(lines).toBeGreaterThan(1);
    expect(await browser.screenshot()).toBe(whole);
  });
});
