import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { build } from "vite";
import { bundle } from "../support/bundle";
import { install, pack, withFolders } from "../support/install";
import { textFaults, withChromium } from "../support/page";
import { start } from "../support/shell";

const open = withChromium();
const newFolder = withFolders();
const tarball = pack(newFolder());

// The packed library in an app of its own, with development React, which says the most.
describe.each(["18", "19"])("React %s", (react) => {
  let server;
  beforeAll(async () => {
    const root = install(newFolder(), tarball, `react@${react}`, `react-dom@${react}`);
    cpSync("tests/browser/app", root, { recursive: true });
    writeFileSync(
      join(root, "client.js"),
      (await bundle(join(root, "client.jsx"), { root, mode: "development" })).code,
    );
    await build({ root, configFile: false, logLevel: "error", build: { ssr: "server.jsx" } });
    server = await start("node", ["dist/server.js"], root, { TZ: "UTC", LC_ALL: "en_US.UTF-8" });
  });
  afterAll(() => server?.stop());

  async function visit(path, options?) {
    const opened = await open({ timezoneId: "America/Los_Angeles", locale: "fr-FR", ...options });
    await opened.page.goto(server.address + path);
    await opened.page.waitForSelector("body[data-hydrated]");
    return opened;
  }
  const widthIs = (page, id, width) =>
    page.waitForFunction(
      ([id, width]) => document.getElementById(id).viewBox.baseVal.width === width,
      [id, width],
      { timeout: 5000 },
    );

  test.each(["/", "/stream"])("%s hydrates silently in another time zone and locale", async (path) => {
    const { page, messages } = await visit(path);
    await widthIs(page, "late", 1280);
    expect(
      await page.evaluate(() => [window.reactVersion.split(".")[0], window.serverLine.isConnected]),
    ).toEqual([react, true]);
    expect([messages, server.output().trim()]).toEqual([[], `${server.address}/`]);
  });

  test("a resize that comes before a <Suspense> in the plot has hydrated keeps its markup", async () => {
    const { page, messages } = await open();
    await page.addInitScript(() => {
      window.ResizeObserver = class extends ResizeObserver {
        constructor(callback) {
          super(callback);
          this.callback = callback;
        }
        observe(element) {
          queueMicrotask(() => this.callback([{ contentRect: { width: element.clientWidth } }]));
        }
      };
    });
    await page.goto(server.address);
    await widthIs(page, "maths", 1280);
    expect(messages).toEqual([]);
  });

  test("a plot follows its container both ways, in flex and grid; ticks thin out and the legend moves below", async () => {
    const { page, messages } = await visit("/");
    const seen = [];
    for (const width of [1200, 400, 900]) {
      await page.setViewportSize({ width, height: 700 });
      for (const id of ["in-flex", "flex-item", "in-grid", "grid-item"]) await widthIs(page, id, width - 100);
      const [legend, panel] = [
        await page.locator("#in-grid [data-legend]").boundingBox(),
        await page.locator("#in-grid [data-grid=x]").boundingBox(),
      ];
      seen.push({
        ticks: await page.locator("#in-grid [data-axis=x] text").count(),
        below: legend.y > panel.y + panel.height,
      });
    }
    expect([seen.map(({ below }) => below), seen[1].ticks < seen[0].ticks, messages]).toEqual([
      [false, true, false],
      true,
      [],
    ]);
  });

  test("a plot in a hidden tab is drawn, and fits once shown", async () => {
    const { page } = await visit("/");
    expect(await page.locator("#tab [data-layer=line] path").count()).toBe(2);
    await page.getByRole("button").click();
    await widthIs(page, "tab", 1280);
    expect(await page.evaluate(textFaults)).toEqual([]);
  });

  test.each(["plain", "html"])(
    "on a phone, a tap in any corner shows the %s tooltip inside the picture",
    async (id) => {
      const { page, messages } = await visit("/", { viewport: { width: 320, height: 900 }, hasTouch: true });
      await widthIs(page, id, 320);
      const [frame, panel] = [
        await page.locator(`#${id}`).boundingBox(),
        await page.locator(`#${id} [data-grid=y]`).boundingBox(),
      ];
      for (const [across, down] of [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
        [0.5, 0.5],
      ]) {
        await page.touchscreen.tap(panel.x + across * panel.width, panel.y + down * panel.height);
        const box = await page.locator(`#${id} [data-tooltip]`).boundingBox();
        expect(box.height).toBeGreaterThan(40);
        expect(
          Math.min(
            box.x - frame.x,
            box.y - frame.y,
            frame.x + frame.width - box.x - box.width,
            frame.y + frame.height - box.y - box.height,
          ),
        ).toBeGreaterThanOrEqual(0);
      }
      expect(messages).toEqual([]);
    },
  );

  test("the keyboard and the mouse reach the same rows, also in a scaled plot", async () => {
    const { page } = await visit("/");
    for (const key of ["Tab", "ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    expect([
      await page.locator("output").textContent(),
      await page.locator("#plain [role=status]").textContent(),
    ]).toEqual(["41", "Right, time Mar 10, 2024, 01:30, load 3750"]);
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.id)).toBe("html");

    await page.locator("#plain").evaluate((svg) => (svg.style.transform = "scale(0.5)"));
    await page.locator("#plain [data-location=last]").first().click();
    expect(await page.locator("output").textContent()).toBe("39");
  });
});
