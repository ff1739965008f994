// A page whose script has only the plot and basic layers, hydrating markup from a server that has everything.
import { resolve } from "node:path";
import { renderToString } from "react-dom/server";
import * as everything from "react-pointless";
import { expect, test } from "vitest";
import { PLAIN_CHARTS } from "../package/plainObjects.js";
import { bundle } from "../support/bundle";
import { withChromium, withServer } from "../support/page";

const { code } = await bundle(
  `import { hydrateRoot } from "react-dom/client";
  import { Line, Plot, Point, Pointless } from "react-pointless";
  import { PLAIN_CHARTS } from ${JSON.stringify(resolve("tests/package/plainObjects.js"))};
  const onPointClick = ({ row }) => (document.title = row.id);
  const chart = PLAIN_CHARTS[decodeURI(location.pathname.slice(1))]({ Line, Plot, Point, Pointless }, { onPointClick });
  window.served = document.querySelector("[data-layer]");
  hydrateRoot(document.querySelector("main"), chart);
  setTimeout(() => document.body.setAttribute("data-hydrated", ""), 200);\n`,
  { mode: "development" },
);

const open = withChromium();
const url = withServer((request, response) => {
  if (request.url === "/client.js")
    return response.writeHead(200, { "Content-Type": "text/javascript" }).end(code);
  const markup = renderToString(
    PLAIN_CHARTS[decodeURI(request.url.slice(1))](everything, { onPointClick() {} }),
  );
  const page = `<!doctype html><main>${markup}</main><script type="module" src="/client.js"></script>`;
  response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(page);
});

async function visit(chart) {
  const opened = await open();
  await opened.page.goto(url(`/${chart}`));
  await opened.page.waitForSelector("body[data-hydrated]");
  return opened;
}

test.each(Object.keys(PLAIN_CHARTS))("%s hydrates silently, and keeps the server's nodes", async (chart) => {
  const { page, messages } = await visit(chart);
  expect(messages).toEqual([]);
  expect(await page.evaluate(() => window.served.isConnected)).toBe(true);
});

test("a click in a plain geom's box gives its row, though another row's point is nearer", async () => {
  const { page } = await visit("a geom of bars");
  const { x, y, height } = await page.locator("[data-column]").nth(1).boundingBox();
  await page.mouse.click(x + 2, y + height - 2);
  await expect.poll(() => page.title()).toBe("b");
});
