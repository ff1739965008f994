import { expect, test } from "vitest";
import { codeIn } from "./copied";
import { tryControls } from "./tryControls";

export function testControls({ entries, show, visit }) {
  const pages = entries.filter(
    ({ type, title }) =>
      type === "docs" &&
      /^(Layers|Wrappers|Controls)\/|\/(Plot|Sparkline)$/.test(title) &&
      !title.startsWith("Manual"),
  );

  test("there is a page for each of the components", () => expect(pages.length).toBeGreaterThanOrEqual(46));

  test.each(pages.map(({ id }) => id))(
    "%s: every control gives a chart or a message, and then recovers",
    async (id) => {
      const { page, messages } = await show(id);
      await page.waitForSelector(".workbench .warnings[aria-busy=false]", { state: "attached" });
      const { faults, untried, charts } = await page.evaluate(tryControls);
      expect(faults.join("\n")).toBe("");
      expect(untried.filter((name) => name !== "children" && name !== "ref")).toEqual([]);
      // Cumulative has no prop but its children.
      expect(charts > 0).toBe(id !== "wrappers-cumulative--docs");
      // React reports each error that it hands to a boundary.
      expect(messages.filter((message) => !message.startsWith("PlotError"))).toEqual([]);
      await page.close();
    },
  );

  test("a chain's length can be typed, refused and mended, and the code and the warnings follow", async () => {
    const { page } = await show("layers-catenary--docs");
    const length = page.getByRole("textbox", { name: "chainLength" });
    const chain = page.locator(".workbench [data-layer=catenary] path");
    const warnings = () => page.locator(".workbench .warning").allInnerTexts();
    const before = await chain.getAttribute("d");
    expect(await page.locator("[data-prop=sag]").innerText()).toContain("Drop below a span's lower end");

    await length.fill("-1");
    expect(await page.getByRole("alert").innerText()).toMatch(/^Catenary: chainLength is -1\. Use /);
    await length.fill("[3, 4]");
    expect(await chain.getAttribute("d")).not.toBe(before);
    expect(await codeIn(page)).toContain("<Catenary chainLength={[3, 4]} />");

    await page.getByRole("textbox", { name: "sag" }).pressSequentially("0.50");
    await expect.poll(warnings).toEqual(["Catenary: sag wins over chainLength in 3 spans with both."]);
    await length.fill("");
    await expect.poll(warnings).toEqual([]);
    expect(await codeIn(page)).toContain("<Catenary sag={0.5} />");

    await page.getByRole("button", { name: "Reset" }).click();
    expect(await chain.getAttribute("d")).toBe(before);
    await page.close();
  });

  test.each([
    [1280, 800],
    [375, 667],
  ])("at %i px the chart stays in sight, and clear of the control that is changed", async (width, height) => {
    const { page } = await show("layers-bar--docs", { viewport: { width, height } });
    for (const control of await page.locator("[data-group=own] .control > :first-child").all()) {
      await control.focus();
      const [chart, box] = [
        await page.locator(".workbench svg").first().boundingBox(),
        await control.boundingBox(),
      ];
      expect(chart.y).toBeGreaterThanOrEqual(0);
      expect(chart.y + chart.height).toBeLessThan(height);
      expect(box.x > chart.x + chart.width || box.y > chart.y + chart.height).toBe(true);
    }
    await page.close();
  });

  test("Storybook's own panel has the same props, recovers from a bad value, and its code follows", async () => {
    const { page, frame } = await visit("/story/layers-bar--stacked");
    await page.locator("#control-position").selectOption("dodge");
    await page.locator("#control-label").selectOption("total");
    const names = await page.locator(".docblock-argstable-body td:first-child").allInnerTexts();
    expect(names).toContain("alphaScope");
    expect(names).not.toContain("sag");

    await page.locator("#set-format").click();
    await page.locator("#control-format").fill("?!");
    expect(await frame.getByRole("alert").innerText()).toMatch(/^Bar: format is "\?!"/);
    await page.locator("#control-format").fill("{ notation: 'compact' }");
    await frame
      .locator("[data-layer=bar] text", { hasText: /^\d+K$/ })
      .first()
      .waitFor();

    await page.getByRole("tab", { name: "Code" }).click();
    await expect
      .poll(() => page.locator("#storybook-panel-root pre:visible").last().innerText())
      .toContain('<Bar radius={3} position="dodge" label="total" format={{ notation: "compact" }} />');
    await page.close();
  });
}
