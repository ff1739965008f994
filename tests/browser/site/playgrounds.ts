import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bothPictures, codeIn, saveFiles } from "./copied";

const VIEWPORT = { width: 1200, height: 900 };
const warningsIn = (page) => () => page.locator(".warnings .warning").allInnerTexts();

/** Copies the code, downloads its rows if it imports them, and draws them beside the playground's chart. */
async function expectCodeToDrawTheSame(page) {
  const files = { "chart.tsx": await codeIn(page) };
  if (files["chart.tsx"].includes("./data")) {
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Download data.ts" }).click();
    files["data.ts"] = readFileSync(await (await download).path(), "utf8");
  }
  const app = saveFiles(files);
  expect(app.typeErrors()).toEqual([]);
  await page.mouse.move(0, 0);
  await app.addTo(page, ["chart"]);
  const [shown, copied] = await page.evaluate(bothPictures, "chart");
  expect(shown).toContain("data-layer");
  expect(copied).toBe(shown);
}

const ORDERS = [
  'day;shop "A&B";amount (€)',
  ...Array.from(
    { length: 90 },
    (_, i) => `2024-0${1 + (i % 3)}-${10 + (i % 17)};${["<b>Köln</b>", "Bonn"][i % 2]};${i},5`,
  ),
].join("\n");

function drop(page, text) {
  return page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "rows"));
    document
      .querySelector("h1")
      .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, text);
}

export function testPlaygrounds({ show, visit }) {
  test.each(["playground--drag-the-posts", "welcome--docs"])(
    "%s: a post can be dragged, and the chain follows",
    async (id) => {
      const { page, messages } = await show(id);
      const post = page.getByRole("button", { name: /^Post 1/ });
      await post.hover();
      const before = await post.boundingBox();
      await page.mouse.down();
      await page.mouse.move(before.x + before.width / 2 + 60, before.y + before.height / 2 - 50, {
        steps: 20,
      });
      await page.mouse.up();
      const after = await post.boundingBox();
      expect([after.x - before.x, after.y - before.y]).toEqual([
        expect.closeTo(60, -0.5),
        expect.closeTo(-50, -0.5),
      ]);
      const start = /M([\d.]+)/.exec(await page.locator("[data-layer=catenary] path").getAttribute("d"))[1];
      expect(+start).toBeCloseTo(+(await post.getAttribute("cx")), 1);
      expect(messages).toEqual([]);
      await page.close();
    },
  );

  test("a finger drags a post, and not the page", async () => {
    const { page } = await show("welcome--docs", { viewport: { width: 375, height: 667 }, hasTouch: true });
    const post = page.getByRole("button", { name: /^Post 3/ });
    const before = await post.boundingBox();
    const touch = await page.context().newCDPSession(page);
    const at = (up) => [{ x: before.x + before.width / 2, y: before.y + before.height / 2 - up }];
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (const up of [10, 20, 40, 60])
      await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(up) });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(async () => (await post.boundingBox()).y).toBeCloseTo(before.y - 60, -0.5);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.close();
  });

  test("posts are added, removed and typed, a warning goes with its cause, and the code draws the same", async () => {
    const { page } = await show("playground--drag-the-posts", { viewport: VIEWPORT });
    await page.getByRole("textbox", { name: "chainLength" }).fill("3.1");
    await expect.poll(warningsIn(page)).toEqual([expect.stringMatching(/^Catenary: .*2 spans/)]);
    await page.getByRole("button", { name: "Remove post 4" }).click();
    await page.getByRole("spinbutton", { name: "y of post 1" }).fill("3");
    await expect.poll(warningsIn(page)).toEqual([]);

    await page.getByRole("button", { name: "Add a post" }).click();
    const y = page.getByRole("spinbutton", { name: "y of post 4" });
    await y.clear();
    await y.pressSequentially("-12.5");
    await page.getByRole("radio", { name: "Arch" }).check();
    expect(await page.locator("[data-handle]").count()).toBe(4);
    expect(await codeIn(page)).toContain("{ x: 8, y: -12.5 }");
    await expectCodeToDrawTheSame(page);
    await page.close();
  });

  test("pasted CSV gets fields, a wrapper and controls, and the code draws the same", async () => {
    const { page, messages } = await show("playground--your-data", { viewport: VIEWPORT });
    const pick = (name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label });
    await page.getByRole("textbox", { name: "CSV or JSON" }).fill(`${ORDERS}\n2024-03-01;Bonn;`);
    await expect.poll(warningsIn(page)).toContainEqual(expect.stringContaining("1 row"));
    await page.getByRole("textbox", { name: "CSV or JSON" }).fill(ORDERS);
    await pick("color", "not set");
    await pick("fill", 'shop "A&B"');
    await pick("Change Line", "Bar");
    await pick("Wrap Bar", "Summarize");
    await page.locator("[data-part=Summarize] summary").first().click();
    await pick("Summarize.every", "month");
    await pick("Add to Summarize", "Pointless");
    await pick("Add to Plot", "Crosshair");
    await pick("Add to Plot", "LegendToggle");
    await expect.poll(() => page.locator("[data-bar]").count()).toBe(6);
    await expect.poll(warningsIn(page)).toEqual([]);
    expect(await page.locator(".picture text").allTextContents()).toContain("<b>Köln</b>");
    await expectCodeToDrawTheSame(page);
    expect(messages).toEqual([]);
    await page.close();
  });

  test("a dropped JSON file is drawn, and a broken one is refused with the chart kept", async () => {
    const { page } = await show("playground--your-data", { viewport: VIEWPORT });
    await drop(page, '[{ "fruit": "Fig", "n": 3 }, { "fruit": "Plum", "n": 5 }]');
    await expect.poll(() => page.locator("[data-bar]").count()).toBe(2);
    await drop(page, '[{ "fruit": ');
    expect(await page.getByRole("alert").innerText()).toContain("starts like JSON, but is none");
    await expectCodeToDrawTheSame(page);
    await page.close();
  });

  test("the rows go into no request, address or storage", async () => {
    const { page, frame } = await visit("/story/playground--your-data");
    const requests = [];
    page.on("request", (request) => requests.push(`${request.url()} ${request.postData()}`));
    await frame.getByRole("textbox", { name: "CSV or JSON" }).fill("secretfield,n\nsecretcell,1\nother,2");
    await frame.locator(".code[aria-busy=false]", { hasText: "secretcell" }).waitFor();
    await frame.locator("svg text", { hasText: "secretcell" }).waitFor();
    const kept = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage, document.cookie]));
    expect([...requests, kept, ...page.frames().map((each) => each.url())].join()).not.toContain("secret");
    expect(requests.filter((request) => !request.startsWith(new URL(page.url()).origin))).toEqual([]);
    await page.close();
  });
}
