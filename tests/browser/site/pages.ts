import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { axeFaults } from "../../support/page";

const words = (text) => text.match(/[\p{L}\d]+/gu);

/** The words that a reader of a Markdown file is to see, in order. */
function wordsOfMarkdown(text) {
  const prose = (part) =>
    part
      .replace(/!\[.*?\]\(.*?\)|\]\(.*?\)/g, "")
      .replace(/^<.*/gm, (html) => html.replace(/<.*?>/g, " "))
      .replaceAll("`", "");
  return words(
    text
      .split(/^```.*\n/m)
      .map((part, i) => (i % 2 ? part : prose(part)))
      .join("\n"),
  );
}

/** Runs in the page. */
async function readPage() {
  await Promise.allSettled([...document.images].map((image) => image.decode()));
  const manual = document.querySelector(".manual")?.cloneNode(true);
  for (const part of manual?.querySelectorAll("button, style") ?? []) part.remove();
  for (const part of manual?.querySelectorAll("h1, h2, h3, p, li, th, td, br, pre") ?? []) part.after(" ");
  return {
    text: manual?.textContent,
    anchors: [...document.querySelectorAll("[id]")].map(({ id }) => id),
    links: [...document.querySelectorAll('a[href^="./?path="]')].map((a) =>
      a.getAttribute("href").split("/").at(-1),
    ),
    broken: [...document.images].filter((image) => !image.naturalWidth).map(({ alt }) => alt),
    width: document.documentElement.scrollWidth,
  };
}

export function testPages({ entries, show, goTo, visit }) {
  test("it opens on the three layers and then the gallery, one click from the original's examples", async () => {
    const { page, frame } = await visit();
    await frame.locator("[data-location=maximum]").first().waitFor();
    const tops = [];
    for (const part of [
      "[data-layer=catenary]",
      "[data-layer=arch]",
      "[data-layer=pointless]",
      ".manual img",
    ])
      tops.push(await frame.locator(part).first().boundingBox());
    for (const { y, height } of tops.slice(0, 3)) expect(y + height).toBeLessThan(Math.min(800, tops[3].y));
    const pictures = await frame.locator(".manual img").evaluateAll((images) => images.map(({ src }) => src));
    expect(pictures.slice(0, 3).map((src) => /(\w+)-[\w-]{8}\.svg/.exec(src)[1])).toEqual([
      "catenary",
      "arch",
      "pointless",
    ]);

    await frame.getByRole("link", { name: "The original's 18 examples" }).click();
    await expect.poll(() => frame.locator(".example .picture > svg").count(), { timeout: 20_000 }).toBe(18);
    await page.close();
  });

  test.each([
    ["facet", "charts-plot--facets"],
    ["highest", "layers-pointless--highest-and-lowest"],
    ["donut", "layers-pie--donut"],
  ])("a search for %s finds its story among the first three", async (word, id) => {
    const { page } = await visit();
    await page.locator("#storybook-explorer-searchfield").fill(word);
    const found = () =>
      page
        .locator(".search-result-item")
        .evaluateAll((items) => items.slice(0, 3).map((item) => item.dataset.id));
    await expect.poll(found, { timeout: 10_000 }).toContain(id);
    await page.close();
  });

  test("a link of the manual leads to its heading on another page", async () => {
    const { page, frame } = await visit("/docs/manual-docs-readme--docs");
    await frame.getByRole("link", { name: "click to filter" }).click();
    await expect
      .poll(async () => (await frame.locator("#click-to-filter").boundingBox()).y, { timeout: 20_000 })
      .toBeCloseTo(50, -2);
    await page.close();
  });

  test("every page fits a phone, has its pictures and links, and the manual's have their files' words", async () => {
    const { page, messages } = await show("playground--your-data", { viewport: { width: 375, height: 667 } });
    const read = {};
    for (const { id, importPath } of entries.filter(({ type }) => type === "docs")) {
      await goTo(page, id);
      // Storybook loads itself anew if a page is left while its stories are still being drawn.
      await page.waitForFunction(
        () => !document.querySelector(".example:not(:has(.warnings[aria-busy=false]))"),
      );
      read[id] = await page.evaluate(readPage);
      expect.soft(read[id].broken, id).toEqual([]);
      expect.soft(read[id].width, id).toBe(375);
      if (importPath.endsWith(".md"))
        await expect
          .poll(async () => words((await page.evaluate(readPage)).text).join(" "), {
            message: id,
            timeout: 20_000,
          })
          .toBe(wordsOfMarkdown(readFileSync(importPath, "utf8")).join(" "));
    }
    const leadsNowhere = (link) => {
      const [id, anchor] = link.split("#");
      return anchor ? !read[id]?.anchors.includes(anchor) : !entries.some((entry) => entry.id === id);
    };
    expect(Object.values(read).flatMap(({ links }) => links.filter(leadsNowhere))).toEqual([]);
    expect(messages).toEqual([]);
    await page.close();
  });

  const SAMPLED = [
    "welcome--docs",
    "layers-pointless--docs",
    "playground--drag-the-posts",
    "playground--your-data",
  ];
  test.each(SAMPLED.flatMap((id) => ["light", "dark"].map((scheme) => [id, scheme])))(
    "%s has no axe violation, in a %s browser",
    async (id, colorScheme) => {
      const { page } = await show(id, { colorScheme });
      await page.waitForSelector(".site svg");
      expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe(colorScheme);
      expect(await axeFaults(page, ".site")).toEqual([]);
      await page.close();
    },
  );
}
