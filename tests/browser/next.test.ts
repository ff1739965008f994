import { cpSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { pack, withFolders } from "../support/install";
import { withChromium } from "../support/page";
import { run, start } from "../support/shell";

const open = withChromium();
const newFolder = withFolders();
const app = newFolder();

beforeAll(() => {
  cpSync("examples/next", app, {
    recursive: true,
    filter: (path) => !/node_modules|\.next|\.tgz/.test(path),
  });
  run("npm", ["install", "--no-save", "--no-audit", "--prefer-offline", pack(newFolder())], app);
  run("npm", ["run", "build"], app);
});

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
    await page.waitForFunction(
      () =>
        !document.querySelector("[data-probe]") &&
        document.querySelector("main svg").viewBox.baseVal.width === 800,
    );
    await page.locator("[data-location=last]").first().hover();
    expect(await page.locator("[data-tooltip] text").allTextContents()).toContain("Feb 28, 2025");
    expect(messages).toEqual([]);
  });
});
