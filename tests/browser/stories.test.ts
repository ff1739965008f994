import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { expect, test } from "vitest";
import { axeFaults, textFaults, withChromium, withServer } from "../support/page";
import { run } from "../support/shell";

run("npm", ["run", "build:storybook"]);

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const open = withChromium();
const url = withServer((request, response) => {
  const path = join("storybook-static", new URL(request.url, "http://localhost").pathname);
  if (!existsSync(path)) return response.writeHead(404).end();
  response
    .writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" })
    .end(readFileSync(path));
});
const stories = Object.values(JSON.parse(readFileSync("storybook-static/index.json", "utf8")).entries).filter(
  ({ type }) => type === "story",
);

async function show(id, options?, page = "light") {
  const opened = await open(options);
  await opened.page.goto(url(`/iframe.html?id=${id}&globals=page:${page};a11y.manual:!true`));
  await opened.page.waitForSelector("#storybook-root :is(svg, img)");
  return opened;
}

test.each(stories.map(({ id }) => id))(
  "%s: no error, no axe violation, no text cut off or overlapping",
  async (id) => {
    const { page, messages } = await show(id, { viewport: { width: 1200, height: 800 } });
    expect(await page.evaluate(textFaults)).toEqual([]);
    expect(await axeFaults(page, "#storybook-root")).toEqual([]);

    await page.setViewportSize({ width: 320, height: 800 });
    await page.waitForFunction(() =>
      [...document.querySelectorAll("#storybook-root svg")].every((svg) => svg.viewBox.baseVal.width <= 320),
    );
    expect(await page.evaluate(textFaults)).toEqual([]);
    expect(messages).toEqual([]);
    await page.close();
  },
);

test("a post can be dragged in the playground, and the chain follows", async () => {
  const { page, messages } = await show("playground--drag-the-posts");
  const post = page.getByRole("button").first();
  const before = await post.boundingBox();
  await post.hover();
  await page.mouse.down();
  await page.mouse.move(before.x + 69, before.y - 41, { steps: 20 });
  await page.mouse.up();
  const after = await post.boundingBox();
  expect([after.x - before.x, after.y - before.y]).toEqual([
    expect.closeTo(60, -0.5),
    expect.closeTo(-50, -0.5),
  ]);
  const start = /M([\d.]+)/.exec(await page.locator("[data-layer=catenary] path").getAttribute("d"))[1];
  expect([+start, messages]).toEqual([expect.closeTo(+(await post.getAttribute("cx")), 1), []]);
});

test("autodocs show a layer's props with their doc comments", async () => {
  const { page } = await open();
  await page.goto(url("/iframe.html?id=layers-catenary--docs&viewMode=docs"));
  await page.waitForSelector(".docblock-argstable :text('chainLength')");
  expect(await page.locator(".docblock-argstable").allInnerTexts()).toContainEqual(
    expect.stringContaining("Drop below a span's lower end"),
  );
});
