import { once } from "node:events";
import { createServer } from "node:http";
import axe from "axe-core";
import { afterAll, beforeAll } from "vitest";
import { launchChromium } from "./chromium";

/** One Chromium for a test file. The function it returns opens a page, and gathers all that the page complains of. */
export function withChromium() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  return async (options = {}) => {
    const page = await browser.newPage(options);
    const messages = [];
    page.on(
      "console",
      (message) => ["error", "warning"].includes(message.type()) && messages.push(message.text()),
    );
    page.on("pageerror", (error) => messages.push(String(error)));
    return { page, messages };
  };
}

/** Serves `handler` on a free loopback port for the length of a test file. */
export function withServer(handler) {
  const server = createServer((request, response) =>
    request.url === "/favicon.ico" ? response.writeHead(204).end() : handler(request, response),
  );
  beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
  afterAll(() => void server.close().closeAllConnections());
  return (path = "/") => `http://127.0.0.1:${server.address().port}${path}`;
}

/** What axe finds wrong with a part of the page. */
export async function axeFaults(page, selector = "body") {
  await page.evaluate(axe.source);
  return page.evaluate(
    async (selector) =>
      (await window.axe.run(selector)).violations.map(({ id, nodes }) => [id, nodes[0].html]),
    selector,
  );
}

/** Runs in the page: every text that is cut off, cut short, or lies over another. */
export function textFaults() {
  return [...document.querySelectorAll("svg:has([data-panel])")].flatMap((svg) => {
    const frame = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll("text")]
      .filter((text) => !text.closest("defs, [role=status], [data-tooltip]"))
      .map((text) => ({
        name: text.textContent,
        box: text.getBoundingClientRect(),
        short: text.querySelector("title"),
      }));
    const slack = 0.5;
    return texts.flatMap(({ name, box, short }, i) => {
      const outside =
        box.left < frame.left - slack ||
        box.right > frame.right + slack ||
        box.top < frame.top - slack ||
        box.bottom > frame.bottom + slack;
      const over = ({ box: other }) =>
        Math.min(box.right, other.right) - Math.max(box.left, other.left) > slack &&
        Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > slack;
      return [
        ...(outside || short || !box.width ? [`"${name}" is cut off`] : []),
        ...texts
          .slice(0, i)
          .filter(over)
          .map((other) => `"${name}" overlaps "${other.name}"`),
      ];
    });
  });
}

/** The colours of an element's screenshot, as a function of the pixel. */
export async function pixelsOf(page, selector) {
  const png = (await page.locator(selector).screenshot()).toString("base64");
  const { width, height, data } = await page.evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return { width: image.width, height: image.height, data: Array.from(data).join() };
  }, png);
  const bytes = Uint8Array.from(data.split(","), Number);
  return {
    width,
    height,
    bytes,
    at: (x, y) => [...bytes.subarray(4 * (Math.floor(y) * width + Math.floor(x))).subarray(0, 3)],
  };
}
