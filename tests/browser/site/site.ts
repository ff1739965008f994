import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { withChromium, withServer } from "../../support/page";
import { run } from "../../support/shell";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Builds the site on the built package, and serves it for the length of a test file. */
export function withSite() {
  run("npx", ["storybook", "build", "--quiet"]);
  const open = withChromium();
  const url = withServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const path = join("storybook-static", pathname === "/" ? "index.html" : pathname);
    if (!existsSync(path)) return response.writeHead(404).end();
    response
      .writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" })
      .end(readFileSync(path));
  });
  const entries = Object.values(JSON.parse(readFileSync("storybook-static/index.json", "utf8")).entries);
  const modeOf = (id) => (id.endsWith("--docs") ? "docs" : "story");

  return {
    entries,
    /** A story or a docs page alone, without Storybook's frame. */
    async show(id, options?) {
      const opened = await open(options);
      await opened.page.goto(url(`/iframe.html?id=${id}&viewMode=${modeOf(id)}&globals=a11y.manual:!true`));
      await opened.page.waitForSelector(".story, .site");
      return opened;
    },
    /** Goes on to another in the same page, as the sidebar does. That is far quicker than loading it anew. */
    goTo: (page, id) =>
      page.evaluate(
        ([storyId, viewMode]) =>
          new Promise((resolve) => {
            const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
            for (const event of ["storyFinished", "storyUnchanged", "docsRendered"])
              if ((viewMode === "docs") !== (event === "storyFinished") || event === "storyUnchanged")
                channel.once(event, () => resolve());
            channel.emit("setCurrentStory", { storyId, viewMode });
          }),
        [id, modeOf(id)],
      ),
    /** The whole site, as a visitor has it. */
    async visit(path = "", options?) {
      const { page } = await open({ viewport: { width: 1280, height: 800 }, ...options });
      await page.goto(url(`/${path && `?path=${path}`}`));
      return { page, frame: page.frameLocator("#storybook-preview-iframe") };
    },
  };
}
