import { beforeAll, expect, test } from "vitest";
import { dataNames, storyTables, writeDataFile } from "../../../stories/site/code/dataFile";
import { axeFaults, textFaults } from "../../support/page";
import { bothPictures, saveFiles } from "./copied";

const WIDE = { width: 1200, height: 800 };

/** Its code is a test, which `npm test` runs. */
const TESTING = "recipes--testing";

/** The original's own examples of what is warned of. */
const WARN = /e-04-sag-and-length|e-13-missing-ends/;

export function testStories({ entries, show, goTo }) {
  const ids = entries
    .filter(({ type, tags }) => type === "story" && !tags.includes("page"))
    .map(({ id }) => id);
  const codes = {};
  let page, messages, app;

  beforeAll(async () => {
    ({ page, messages } = await show("playground--drag-the-posts", { viewport: WIDE }));
    // Live data stands still, so that two pictures of it can be compared.
    await page.evaluate(() => void (window.setInterval = () => 0));
    for (const id of ids) {
      await goTo(page, id);
      // This is what the Code panel is sent.
      const sent = await page.waitForFunction((id) => {
        const [snippet] = window.__STORYBOOK_ADDONS_CHANNEL__.last("storybook/docs/snippet-rendered") ?? [];
        return snippet?.id === id && snippet.source;
      }, id);
      codes[id] = await sent.jsonValue();
    }
    const data = writeDataFile([...new Set(Object.values(codes).flatMap(dataNames))], await storyTables());
    const files = Object.fromEntries(ids.map((id) => [`${id}.tsx`, codes[id]]));
    app = saveFiles({ ...files, "data.ts": data, "WideRows.tsx": codes["recipes--wide-rows"] });
    await app.addTo(
      page,
      ids.filter((id) => id !== TESTING),
    );
    return () => page.close();
  });

  test("every story's code compiles against the built package, and has no unused name", () => {
    expect(ids.length).toBeGreaterThan(150);
    expect(app.typeErrors()).toEqual([]);
  });

  test("every story's code is short", () => {
    const long = ids.filter((id) => codes[id].split("\n").length > 60 || codes[id].length > 2500);
    expect(long).toEqual([]);
  });

  test.each(ids)(
    "%s: its code draws it, with no error, axe violation, or text cut off or overlapping",
    async (id) => {
      messages.length = 0;
      await page.setViewportSize(WIDE);
      await goTo(page, id);
      await page.waitForSelector(".picture :is(svg, img)");
      if (id !== TESTING) {
        const [shown, copied] = await page.evaluate(bothPictures, id);
        expect(shown).toContain("<svg");
        expect(copied).toBe(shown);
      }
      await page.waitForSelector(".warnings[aria-busy=false]", { state: "attached" });
      expect((await page.locator(".warning").count()) > 0).toBe(WARN.test(id));
      expect(await page.evaluate(textFaults)).toEqual([]);
      expect(await axeFaults(page, "#storybook-root")).toEqual([]);

      await page.setViewportSize({ width: 320, height: 800 });
      await page.waitForFunction(() =>
        [...document.querySelectorAll("#storybook-root svg")].every(
          (svg) => svg.viewBox.baseVal.width <= 320,
        ),
      );
      expect(await page.evaluate(textFaults)).toEqual([]);
      expect(messages).toEqual([]);
    },
  );
}
