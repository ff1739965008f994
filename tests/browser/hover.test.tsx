// Hover on plain pages with no React and no bundler, under a strict Content Security Policy, in three browsers.
import { existsSync, readFileSync } from "node:fs";
import { Hover } from "react-pointless/hover";
import { Line, Plot, Point, renderToSvg } from "react-pointless/static";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { DRIVERS } from "../support/drivers";
import { axeFaults, withChromium, withServer } from "../support/page";
import { run } from "../support/shell";

run("npx", ["vite", "build", "--logLevel", "error"]);

const MARKUP = "<img src=x>";
const rows = ["a", MARKUP].flatMap((site, k) => [3, 5, 4, 8, 6].map((y, x) => ({ x, y: y + 10 * k, site })));

/** Its points show a test where to aim. */
const chart = (props, hover = {}, hasLine = true) =>
  renderToSvg(
    <Plot
      data={rows}
      mapping={{ x: "x", y: "y", color: "site" }}
      width={640}
      height={300}
      title="Visits"
      {...props}
    >
      {hasLine && <Line />}
      <Point />
      <Hover {...hover} />
    </Plot>,
  );
const TINY = {
  width: 150,
  height: 40,
  title: undefined,
  legend: "none",
  xScale: { axis: false },
  yScale: { axis: false },
};

const PAGES = {
  plain: chart(),
  narrow: `<div class="narrow">${chart()}</div>`,
  scaled: `<div class="scaled">${chart()}</div>`,
  points: chart({}, {}, false),
  facets: chart({ facet: { by: "site" } }),
  synced: chart({}, { sync: "x" }) + chart({ width: 400 }, { sync: "x" }),
  pair:
    chart({ width: 343, className: "phone" }, { sync: "x" }) + chart({ className: "desktop" }, { sync: "x" }),
  tiny: `<div class="cell">${chart(TINY)}</div>`,
};
const FILES = {
  "/page.css": `
    .narrow svg { width: 400px; height: auto }
    .scaled { transform: translate(40px, 20px) scale(0.6); transform-origin: 0 0 }
    .cell { margin-top: 150px; width: 150px; height: 40px; overflow: hidden }
    .phone, .small .desktop { display: none }
    .small .phone { display: inline }`,
  "/page.js": `
    import { attachHover } from "/dist/hover/dom/index.js";
    window.faults = [];
    addEventListener("error", ({ message }) => faults.push(message));
    addEventListener("securitypolicyviolation", ({ violatedDirective }) => faults.push(violatedDirective));
    window.undo = attachHover(document);`,
};

const url = withServer((request, response) => {
  const path = new URL(request.url, "http://localhost").pathname;
  const isBuilt = path.startsWith("/dist/") && existsSync(`.${path}`);
  const type = { js: "javascript", css: "css" }[path.split(".").at(-1)] ?? "html";
  response.writeHead(200, {
    "Content-Type": `text/${type}; charset=utf-8`,
    "Content-Security-Policy": "default-src 'self'",
  });
  response.end(
    isBuilt
      ? readFileSync(`.${path}`)
      : (FILES[path] ??
          `<!doctype html><html lang="en"><title>Hover</title><link rel="stylesheet" href="/page.css"><main><h1>Hover</h1>${PAGES[path.slice(1)]}</main><script type="module" src="/page.js"></script>`),
  );
});

const soon = (read) => expect.poll(read, { timeout: 5000 });

describe.each(Object.keys(DRIVERS))("%s", (engine) => {
  let browser;
  beforeAll(async () => void (browser = await DRIVERS[engine]()));
  afterAll(() => browser?.close());
  afterEach(async () => expect(await browser.run(() => window.faults)).toEqual([]));

  const texts = (selector) =>
    browser.run(
      (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent),
      selector,
    );
  const card = () => texts("[data-tooltip] text");
  const said = async () => (await texts("[role=status]")).join("");
  const middleOf = (selector, index) =>
    browser.run(
      (selector, index) => {
        const { x, y, width, height } = document.querySelectorAll(selector)[index].getBoundingClientRect();
        return { x: x + width / 2, y: y + height / 2 };
      },
      selector,
      index,
    );
  /** The first of a plot's series has the points 0 to 4, and the second 5 to 9. */
  const point = (index, plot = "svg") => middleOf(`${plot} [data-layer=point] circle`, index);
  const rowsOn = async () => (await card()).join(" ");

  async function show(name) {
    await browser.move({ x: 2, y: 2 });
    await browser.goto(url(`/${name}`));
    await soon(() => browser.run(() => !!window.undo)).toBe(true);
  }

  test.each(["plain", "narrow", "scaled"])(
    "the mouse finds its rows on a %s picture, and leaving hides them",
    async (name) => {
      await show(name);
      await browser.move(await point(3));
      await soon(rowsOn).toBe(`3 ${MARKUP} 18 a 8`);
      const [dot, mark] = [await middleOf("[data-dot]", 1), await point(3)];
      expect(Math.hypot(dot.x - mark.x, dot.y - mark.y)).toBeLessThan(1);
      await browser.move(await point(6));
      await soon(rowsOn).toBe(`1 ${MARKUP} 15 a 5`);
      expect(await texts("img")).toEqual([]);
      expect(await said()).toBe("");
      await browser.move({ x: 2, y: 2 });
      await soon(card).toEqual([]);
    },
  );

  test("a tap leaves the card up, and one elsewhere takes it away", async () => {
    await show("narrow");
    await browser.run(() =>
      addEventListener("pointerdown", ({ pointerType }) => (window.pointerType = pointerType)),
    );
    await browser.tap(await point(2));
    await soon(rowsOn).toBe(`2 ${MARKUP} 14 a 4`);
    // WebKitGTK's driver has no touch screen, and sends a click.
    if (engine !== "WebKit") expect(await browser.run(() => window.pointerType)).toBe("touch");
    expect(await said()).toBe("");
    await browser.tap({ x: 700, y: 20 });
    await soon(card).toEqual([]);
  });

  // These events are made in the page, so that they reach WebKit too.
  test("a finger's card follows a swipe across and stays when it lifts, and a swipe up hides it", async () => {
    await show("narrow");
    const finger = (type, { x, y }) =>
      browser.run(
        (type, clientX, clientY) =>
          document
            .querySelector("svg")
            .dispatchEvent(new PointerEvent(type, { pointerType: "touch", clientX, clientY })),
        type,
        x,
        y,
      );
    const [from, to] = [await point(1), await point(2)];
    await finger("pointerdown", from);
    for (const type of ["pointermove", "pointerup", "pointerleave"]) await finger(type, to);
    expect(await rowsOn()).toBe(`2 ${MARKUP} 14 a 4`);
    await finger("pointerdown", from);
    await finger("pointermove", { ...from, y: from.y - 20 });
    expect(await card()).toEqual([]);
  });

  test("the keyboard goes along and across the series, and each step is announced", async () => {
    await show("plain");
    for (const [key, speech] of [
      ["Tab", `0, ${MARKUP} 13, a 3`],
      ["ArrowRight", `1, ${MARKUP} 15, a 5`],
      ["ArrowUp", "1, a 5"],
      ["End", "4, a 6"],
      ["ArrowDown", `4, ${MARKUP} 16`],
      ["Escape", ""],
    ]) {
      await browser.press(key);
      await soon(said).toBe(speech);
    }
    expect(await card()).toEqual([]);
  });

  test("on points it is the nearest one's tooltip", async () => {
    await show("points");
    await browser.move(await point(3));
    await soon(rowsOn).toBe("a x 3 y 8");
    expect(await texts("[data-focus]")).toHaveLength(1);
  });

  test("with facets each panel has a rule, and the card stands by the one that is pointed at", async () => {
    await show("facets");
    for (const index of [1, 6]) {
      const at = await point(index);
      await browser.move(at);
      await soon(
        async () => (await card()).length && Math.abs((await middleOf("[data-tooltip]", 0)).x - at.x) < 110,
      ).toBe(true);
      expect((await card()).sort()).toEqual(["1", "15", "5", MARKUP, "a"]);
      expect(await texts("[data-crosshair]")).toHaveLength(2);
    }
  });

  test("synced plots move together", async () => {
    await show("synced");
    await browser.move(await point(3));
    await soon(() => texts("[data-tooltip] > text:first-of-type")).toEqual(["3", "3"]);
  });

  test("of a phone's and a desktop's picture, the one that CSS shows takes the pointer and the keys", async () => {
    await show("pair");
    await browser.press("Tab");
    await soon(() => texts(".desktop [role=status]")).toEqual([`0, ${MARKUP} 13, a 3`]);
    await browser.run(() => document.body.classList.add("small"));
    await browser.move(await point(4, ".phone"));
    await soon(() => texts(".phone [data-tooltip] text")).toEqual(["4", MARKUP, "16", "a", "6"]);
  });

  test("a tiny plot's card stands above it, where its container cannot cut it off", async () => {
    await show("tiny");
    await browser.move(await point(2));
    await soon(rowsOn).toBe(`2 ${MARKUP} 14 a 4`);
    const middle = await middleOf("[data-tooltip]", 0);
    expect(middle.y).toBeLessThan((await middleOf(".cell", 0)).y - 20);
    expect(
      await browser.run(({ x, y }) => !!document.elementFromPoint(x, y).closest("[popover]"), middle),
    ).toBe(true);
  });

  test("once it is undone, the plot is a picture", async () => {
    await show("plain");
    await browser.run(() => window.undo());
    await browser.move(await point(3));
    expect(await browser.run(() => document.querySelector("svg").getAttribute("role"))).toBe("img");
    expect(await card()).toEqual([]);
  });
});

describe("axe", () => {
  const open = withChromium();
  test("it finds nothing wrong with a plot that shows a card", async () => {
    const { page, messages } = await open();
    await page.goto(url("/plain"));
    await page.locator("svg[role=application]").press("End");
    expect(await page.locator("[data-tooltip]").count()).toBe(1);
    expect(await axeFaults(page)).toEqual([]);
    expect(messages).toEqual([]);
  });
});
