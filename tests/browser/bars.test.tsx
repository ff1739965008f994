import { renderToString } from "react-dom/server";
import { Bar, Line, Plot } from "react-pointless";
import { expect, test } from "vitest";
import { jobs } from "../../stories/realData";
import { series } from "../support/draw";
import { vertices } from "../support/geometry";
import { pixelsOf, withChromium } from "../support/page";

const open = withChromium();

async function show(chart) {
  const { page } = await open();
  await page.setContent(`<body style="margin:0">${renderToString(chart)}`);
  return page;
}
const boxesOf = (page, selector) =>
  page.$$eval(selector, (nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()));

const FIELDS = ["construction", "manufacturing", "government"];
/** The jobs gained or lost in each month of a year that had both. */
const changes = jobs.slice(48, 60).map((row, i) => ({
  month: row.month,
  ...Object.fromEntries(FIELDS.map((field) => [field, row[field] - jobs[47 + i][field]])),
}));

test.each(
  ["stack", "fill", "dodge", "identity"].flatMap((position) =>
    ["y", "x"].flatMap((axis) => [0, 4].map((radius) => [position, axis, radius])),
  ),
)(
  "under %s, lengths along %s are the values within half a pixel, with a radius of %i",
  async (position, axis, radius) => {
    const mapping = { [axis === "y" ? "x" : "y"]: "month", [axis]: FIELDS };
    const page = await show(
      <Plot data={changes} mapping={mapping} width={800} height={600}>
        <Bar position={position} radius={radius} />
      </Plot>,
    );
    // The scale is read from the axis, as a reader would.
    const ticks = (await page.locator(`[data-axis=${axis}] text`).allTextContents()).map((text) =>
      Number(text.replace("−", "-")),
    );
    const grid = vertices(await page.locator(`[data-grid=${axis}]`).getAttribute("d")).map(
      (point) => point[Number(axis === "y")],
    );
    const perUnit = (grid.at(-1) - grid[0]) / (ticks.at(-1) - ticks[0]);
    const zero = grid[0] - ticks[0] * perUnit;
    const bars = await boxesOf(page, "[data-bar]");
    expect(bars).toHaveLength(36);
    bars.forEach((bar, i) => {
      const row = changes[i % 12];
      const value = row[FIELDS[Math.floor(i / 12)]];
      const alike = (fields) =>
        fields.reduce((sum, field) => sum + (row[field] * value > 0 ? row[field] : 0), 0);
      const whole = position === "fill" ? Math.abs(alike(FIELDS)) || 1 : 1;
      const from =
        position === "stack" || position === "fill" ? alike(FIELDS.slice(Math.floor(i / 12) + 1)) : 0;
      const ends = [from, from + value].map((end) => zero + (end / whole) * perUnit).sort((a, b) => a - b);
      const [start, length] = axis === "y" ? [bar.y, bar.height] : [bar.x, bar.width];
      expect(Math.abs(length - (ends[1] - ends[0]))).toBeLessThan(0.5);
      if (value) expect(Math.abs(start - ends[0])).toBeLessThan(0.5);
    });
  },
);

test("ten years of monthly bars do not overlap at 375 px", async () => {
  const page = await show(
    <Plot data={jobs} mapping={{ x: "month", y: "nonfarm_change" }} width={375}>
      <Bar />
    </Plot>,
  );
  const bars = await boxesOf(page, "[data-bar]");
  expect(bars).toHaveLength(120);
  expect(Math.min(...bars.slice(1).map((bar, i) => bar.left - bars[i].right))).toBeGreaterThan(0.1);
  expect(Math.min(...bars.map((bar) => bar.width))).toBeGreaterThan(1.5);
});

test("a line's fade is linear in a browser too", async () => {
  const bare = { axis: false };
  const page = await show(
    <Plot
      data={series(1, 1, 1)}
      mapping={{ x: "x", y: "y" }}
      width={400}
      height={40}
      xScale={bare}
      yScale={bare}
    >
      <Line fade="start" lineWidth={6} color="black" />
    </Plot>,
  );
  const [[left, y], , [right]] = vertices(await page.locator("g[mask] path").getAttribute("d"));
  const picture = await pixelsOf(page, "svg");
  for (const share of [0.1, 0.3, 0.5, 0.9])
    expect(1 - picture.at(left + share * (right - left), y)[0] / 255).toBeCloseTo(share, 1);
});
