// A live plot in pages that are unkind to it.
import { resolve } from "node:path";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { bundle } from "../support/bundle";
import { pixelsOf, textFaults, withChromium } from "../support/page";
import { chart } from "./pages/charts";

const open = withChromium();
const { code } = await bundle(resolve("tests/browser/pages/client.jsx"), {
  mode: "development",
});

async function show(html, props?, options?) {
  const opened = await open(options);
  await opened.page.setContent(`<!doctype html><body style="margin:0">${html}`);
  await opened.page.addScriptTag({ content: code, type: "module" });
  await opened.page.waitForFunction("window.draw");
  if (props) await opened.page.evaluate((props) => window.draw(props), props);
  return opened;
}

/** The width that the plot is drawn at, and that of its element's content, after ten frames and again after ten more. */
const settledWidths = (page) =>
  page.evaluate(async () => {
    const svg = document.querySelector("svg");
    let contentWidth;
    new ResizeObserver(([{ contentRect }]) => (contentWidth = contentRect.width)).observe(svg);
    const seen = [];
    while (seen.length < 4) {
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
      seen.push(svg.viewBox.baseVal.width, Math.round(contentWidth));
    }
    return [...new Set(seen)];
  });

describe("without a width", () => {
  test.each([
    ["a plain flex item", '<div style="display:flex"><div id="root"></div></div>'],
    ["an inline block", '<div id="root" style="display:inline-block"></div>'],
    ["a float", '<div id="root" style="float:left"></div>'],
    ["a table's cell", '<table style="border-spacing:0"><td id="root" style="padding:0"></table>'],
  ])("a plot in %s recovers from a narrow window", async (_, html) => {
    const { page } = await show(html, {}, { viewport: { width: 1000, height: 600 } });
    const seen = [];
    for (const width of [1000, 300, 1000]) {
      await page.setViewportSize({ width, height: 600 });
      seen.push(await settledWidths(page));
    }
    expect(seen).toEqual([[640], [300], [640]]);
  });

  test.each([
    [{ padding: 10 }, 660],
    [{ border: "5px solid" }, 650],
    [{ padding: 10, boxSizing: "border-box" }, 640],
    [{ border: "5px solid", boxSizing: "border-box" }, 640],
  ])("a plot with %j in an inline block is stable", async (style, width) => {
    const { page, messages } = await show('<div id="root" style="display:inline-block"></div>', { style });
    expect([await settledWidths(page), messages]).toEqual([[width], []]);
  });

  test("padding is not counted as width, even in the first frame", async () => {
    const { page } = await show('<div id="root" style="width:500px"></div>');
    const first = () => {
      window.draw({ style: { padding: 20, boxSizing: "border-box" } });
      return document.querySelector("svg").viewBox.baseVal.width;
    };
    expect(await page.evaluate(first)).toBe(460);
  });

  test("a plot is laid out for the paper it is printed on, and then for the screen again", async () => {
    const { page, messages } = await show(
      '<div id="root"></div>',
      {},
      { viewport: { width: 1800, height: 900 } },
    );
    await page.evaluate(() => {
      const onPaper = matchMedia("print");
      onPaper.addEventListener("change", () => {
        if (onPaper.matches) window.printed = document.querySelector("svg").viewBox.baseVal.width;
      });
    });
    await page.pdf({ format: "A4" });
    // A4 is 210 mm wide.
    expect(await page.evaluate("window.printed")).toBeCloseTo((210 / 25.4) * 96, -0.7);
    expect([await settledWidths(page), messages]).toEqual([[1800], []]);
  });
});

describe("on a right-to-left page", () => {
  const props = {
    width: 400,
    title: "מכירות בשנה שעברה לפי אזור, בכל החנויות שלנו ברחבי הארץ, בשקלים חדשים!",
    subtitle: "المبيعات!",
    data: [-20_000, 5000].flatMap((value, date) =>
      ["North", "דרום"].map((area, k) => ({ date, value: value * (k + 1), area })),
    ),
    mapping: { x: "date", y: "value", color: "area" },
  };
  const glyphs = () => {
    const origin = document.querySelector("svg").getBoundingClientRect().x;
    return [...document.querySelectorAll("text")].map((text) => ({
      text: text.textContent,
      left: Math.round(text.getBoundingClientRect().x - origin),
      x: Array.from({ length: text.getNumberOfChars() }, (_, i) => text.getExtentOfChar(i).x),
    }));
  };

  test("every character stands where it does on any page", async () => {
    const [ltr, rtl] = [
      await show('<div id="root"></div>', props),
      await show('<div id="root" dir="rtl"></div>', props),
    ];
    expect(await rtl.page.evaluate(glyphs)).toEqual(await ltr.page.evaluate(glyphs));
    expect(await rtl.page.evaluate(textFaults)).toEqual([]);
  });

  test("Hebrew and Arabic end on the left, and a minus sign comes first", async () => {
    const { page } = await show('<div id="root" dir="rtl"></div>', props);
    const texts = await page.evaluate(glyphs);
    const ends = texts.filter(({ text }) => text.endsWith("!")).map(({ x }) => x.at(-1) < x.at(-2));
    const { x } = texts.find(({ text }) => text === "−20,000");
    expect([ends, await page.locator("[data-title] text").count(), x[0] < x[1]]).toEqual([
      [true, true],
      3,
      true,
    ]);
  });
});

describe("with a locale that the server and the browser know differently", () => {
  test.each([
    ["is-IS", "document", ["unknown-locale"]],
    ["kk", "document", ["unknown-locale"]],
    ["is-IS", "shadow root", ["unknown-locale"]],
    ["de-DE", "document", []],
    ["de-DE", "shadow root", []],
  ])("%s hydrates in a %s, and keeps the page and the values", async (locale, where, expected) => {
    const props = { locale, width: 500 };
    const html = renderToString(chart({ ...props, onWarning: (warning) => expect.fail(warning.message) }));
    const inner = where === "document" ? html : "";
    const { page, messages } = await show(`<div id="root">${inner}</div>`);
    const seen = await page.evaluate(
      async ([html, props, inShadow]) => {
        const host = document.getElementById("root");
        const root = inShadow
          ? Object.assign(host.attachShadow({ mode: "open" }), { innerHTML: html })
          : host;
        const [heading, line] = ["h1", "[data-layer] path"].map((selector) => root.querySelector(selector));
        const warnings = await window.hydrate(root, props);
        return [
          warnings,
          heading.isConnected,
          line.isConnected,
          root.querySelector("[data-label]").textContent,
        ];
      },
      [html, props, !inner],
    );
    expect([seen, messages]).toEqual([[expected, true, !expected.length, "1,75"], []]);
  });

  test("a month that the server spells otherwise is redrawn without a message", async () => {
    const props = { locale: "de-DE", width: 500 };
    const html = renderToString(chart(props))
      .replaceAll("Mär", "Mrz")
      .replace(/(<desc id="[^"]*)[^"]"/, '$1_"');
    const { page, messages } = await show(`<div id="root">${html}</div>`);
    expect(await page.locator("[data-axis=x]").textContent()).toContain("Mrz");
    const warnings = await page.evaluate(
      (props) => window.hydrate(document.getElementById("root"), props),
      props,
    );
    expect(await page.locator("[data-axis=x]").textContent()).toContain("Mär");
    expect([warnings, messages]).toEqual([[], []]);
  });
});

describe("pointing", () => {
  const sparkline = {
    width: 100,
    height: 24,
    tooltip: true,
    xScale: { axis: false },
    yScale: { axis: false },
  };

  test.each([
    ["auto", 200, "above"],
    ["hidden", 200, "above"],
    ["hidden", 0, "below"],
  ])(
    "a sparkline's tooltip is whole in a table with overflow %s, %d px down",
    async (overflow, top, side) => {
      const frame = `overflow:${overflow};margin-top:${top}px;width:110px;transform:translateX(1px);background:blue`;
      const { page, messages } = await show(
        `<div style="${frame}"><table><td id="root"></table></div>`,
        sparkline,
        { viewport: { width: 400, height: 400 } },
      );
      await page.addStyleTag({ content: "html { height: 400px; background: blue }" });
      await page.locator("[data-location]").hover();
      const [plot, card] = [
        await page.locator("svg").first().boundingBox(),
        await page.locator("[data-tooltip] > rect").boundingBox(),
      ];
      const { at } = await pixelsOf(page, "html");
      const corners = [4, card.width - 5].flatMap((x) =>
        [3, card.height - 4].map((y) => at(card.x + x, card.y + y)),
      );
      expect([corners, card.y < plot.y ? "above" : "below", messages]).toEqual([
        Array(4).fill([255, 255, 255]),
        side,
        [],
      ]);
      await page.mouse.move(300, 390);
      await page.locator(":popover-open").waitFor({ state: "detached" });
    },
  );

  test("the keyboard gets a focus ring, and the mouse none", async () => {
    const { page } = await show('<button>Before</button><div id="root"></div>', { tooltip: true });
    const ring = () =>
      page.evaluate(() => [
        document.activeElement.tagName,
        getComputedStyle(document.activeElement).outlineStyle,
      ]);
    await page.locator("[data-location]").click();
    expect(await ring()).toEqual(["svg", "none"]);
    await page.keyboard.press("ArrowLeft");
    expect(await ring()).toEqual(["svg", "auto"]);
    await page.locator("[data-location]").click();
    expect(await ring()).toEqual(["svg", "none"]);
    await page.getByRole("button").click();
    await page.keyboard.press("Tab");
    expect(await ring()).toEqual(["svg", "auto"]);
  });
});

describe('height="100%"', () => {
  const heights = (page) =>
    page.evaluate(async () => {
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
      const [svg, root] = [document.querySelector("svg"), document.getElementById("root")];
      return [...new Set([svg.viewBox.baseVal.height, svg.clientHeight, root.scrollHeight])];
    });

  test.each([
    ["a block", '<div id="root" style="height:50vh"></div>'],
    ["a grid's cell", '<div style="display:grid;grid-template-rows:50vh"><div id="root"></div></div>'],
    [
      "a flex item",
      '<div style="display:flex;flex-direction:column;height:50vh"><div id="root" style="flex:1;min-height:0"></div></div>',
    ],
  ])("follows %s both ways", async (_, html) => {
    const { page, messages } = await show(html, { height: "100%" });
    const seen = [];
    for (const height of [1200, 400, 900]) {
      await page.setViewportSize({ width: 800, height });
      seen.push(await heights(page));
    }
    expect([seen, messages]).toEqual([[[600], [200], [450]], []]);
  });

  test("is 400 in a container with no height, also after it had one, at any width", async () => {
    const { page } = await show('<div id="root" style="height:250px"></div>', { height: "100%" });
    expect(await heights(page)).toEqual([250]);
    await page.evaluate(() => (document.getElementById("root").style.height = ""));
    await page.setViewportSize({ width: 500, height: 900 });
    expect(await heights(page)).toEqual([400]);
  });
});
