import { renderToStaticMarkup, renderToString } from "react-dom/server";
import {
  AreaFade,
  Catenary,
  defineGeom,
  Line,
  lineGeom,
  Plot,
  Point,
  PointGlow,
  Pointless,
  usePanel,
} from "react-pointless";
import { renderToSvg } from "react-pointless/server";
import { describe, expect, test } from "vitest";
import { rows, series } from "../support/draw";
import { pixelsOf, textFaults, withChromium, withServer } from "../support/page";
import { walks } from "../support/walks";

let served;
const open = withChromium();
const url = withServer((_, response) => response.writeHead(200, served.headers).end(served.body));

const Chart = (props) => <Plot width={640} {...props} mapping={{ x: "x", y: "y", ...props.mapping }} />;
const BARE = { xScale: { axis: false }, yScale: { axis: false } };

/** Shows charts that were each rendered by a server call of their own, with no script. */
async function show(charts, { headers = {}, style = "" } = {}) {
  const body = `<!doctype html><meta charset="utf-8"><body${style && ` style="${style}"`}>${charts.map((chart, i) => `<div id="c${i}">${renderToString(chart)}</div>`).join("")}`;
  served = { body, headers: { "Content-Type": "text/html", ...headers } };
  const opened = await open();
  await opened.page.goto(url());
  return opened;
}

const names = [
  "Research and development",
  "Sales, marketing and partnerships",
  "Customer support",
  "Buildings",
];
const ends = ["Alpha", "Beta", "Gamma"].flatMap((g, k) =>
  rows([1, 2], [10 + 20 * k, 50 + k / 10], { g: [g, g] }),
);
const labelled = (props) => (
  <Chart data={ends} mapping={{ color: "g" }} title="Close" {...props}>
    <Line />
    <Pointless label={({ series, y }) => `${series} ${y}`} />
  </Chart>
);

describe.each([280, 640])("no label is cut off or overlaps at %i px", (width) => {
  test.each([
    [
      "y up to 125,000,000",
      <Chart
        width={width}
        data={rows([0, 125e6], [0, 125e6])}
        xScale={{ format: ",d" }}
        yScale={{ format: ",d" }}
      />,
    ],
    ["long names along x", <Chart width={width} data={rows(names, [1, 2, 3, 4])} />],
    ["long names along y", <Chart width={width} data={rows([1, 2, 3, 4], names)} />],
    ["days", <Chart width={width} data={rows(["2023-12-20", "2024-02-10"], [1, 2])} />],
    ["hours", <Chart width={width} data={rows(["2024-02-09 17:00", "2024-02-10 09:00"], [1, 2])} />],
    ["three series ending at 50, 50.1 and 50.2", labelled({ width })],
  ])("%s", async (_, chart) => {
    const { page } = await show([chart]);
    expect(await page.locator("[data-axis] text").count()).toBeGreaterThan(3);
    expect(await page.evaluate(textFaults)).toEqual([]);
  });
});

test("the check for text faults can fail", async () => {
  const { page } = await show([
    <Chart data={series(1e6, 2e6)} margin={0} theme={{ fontWidth: 0.1, fontSize: 90 }} />,
  ]);
  expect((await page.evaluate(textFaults)).join()).toMatch(/cut off.*overlaps|overlaps.*cut off/);
});

test("server HTML under default-src 'self' has no violation, and every label is visible", async () => {
  const { page, messages } = await show([labelled({ tooltip: true })], {
    headers: { "Content-Security-Policy": "default-src 'self'" },
  });
  expect([messages, await page.evaluate(textFaults), await page.locator("[data-label]").count()]).toEqual([
    [],
    [],
    3,
  ]);
});

test("separately rendered plots keep their own clips and gradients in one page", async () => {
  const charts = [
    [120, "red"],
    [400, "blue"],
    [400, "green"],
  ].map(([height, color]) => (
    <Chart data={series(1, 3, 2)} height={height} {...BARE}>
      <AreaFade fill={color} />
      <AreaFade mapping={{ fill: "x" }} showLegend={false} alpha={0.3} />
      <PointGlow color={color} size={9} />
    </Chart>
  ));
  const { page } = await show(charts);
  for (const [i, chart] of charts.entries()) {
    const together = await pixelsOf(page, `#c${i} svg`);
    const alone = await pixelsOf((await show([chart])).page, "#c0 svg");
    expect(new Set(alone.bytes).size).toBeGreaterThan(150);
    // Chromium smooths a few edge pixels differently at another place on the page.
    expect(
      together.bytes.filter((byte, k) => Math.abs(byte - alone.bytes[k]) > 5).length / alone.bytes.length,
    ).toBeLessThan(0.001);
  }
});

test("many lines in tenths of a pixel look as they do in hundredths", async () => {
  const exact = defineGeom({
    ...lineGeom,
    draw: (context) =>
      lineGeom.draw({ ...context, series: context.series.map((each) => ({ ...each, crowded: false })) }),
  });
  const charts = [undefined, exact].map((geom) => (
    <Chart data={walks(50, 2000)} mapping={{ color: "g" }} legend="none">
      <Line geom={geom} />
    </Chart>
  ));
  const { page } = await show(charts);
  const [short, long] = await Promise.all([0, 1].map((i) => page.locator(`#c${i}`).innerHTML()));
  expect(short.length).toBeLessThan(long.length / 2);
  const [a, b] = [await pixelsOf(page, "#c0 svg"), await pixelsOf(page, "#c1 svg")];
  const differences = Array.from(a.bytes, (byte, k) => Math.abs(byte - b.bytes[k]));
  expect(differences.reduce((sum, each) => sum + each) / differences.length / 255).toBeLessThan(0.005);
  expect(differences.filter((each) => each > 64).length / differences.length).toBeLessThan(0.0005);
});

test("on a dark page, marks and text take the page's colour", async () => {
  const { page } = await show(
    [
      <Chart data={series(1, 1)} title="Dark">
        <Line lineWidth={6} />
      </Chart>,
    ],
    { style: "background:#000;color:#fff" },
  );
  const line = await page.locator("[data-layer=line] path").evaluate((path) => path.getPointAtLength(100).y);
  const picture = await pixelsOf(page, "svg");
  expect([picture.at(330, line), picture.at(630, 5)]).toEqual([
    [255, 255, 255],
    [0, 0, 0],
  ]);
  expect(
    new Set(
      await page.locator("text").evaluateAll((texts) => texts.map((text) => getComputedStyle(text).fill)),
    ),
  ).toEqual(new Set(["rgb(255, 255, 255)"]));
});

test("a saved SVG opens by itself, with its title and legend", async () => {
  served = {
    body: renderToSvg(labelled({ width: undefined })),
    headers: { "Content-Type": "image/svg+xml" },
  };
  const { page, messages } = await open();
  await page.goto(url());
  expect(await page.locator("[data-title], [data-legend] text").allTextContents()).toEqual([
    "Close",
    "g",
    "Alpha",
    "Beta",
    "Gamma",
  ]);
  expect([messages, await page.evaluate(textFaults)]).toEqual([[], []]);
});

describe.each(["linear", "log"])("a chain in screen space over dates, on a %s scale", (type) => {
  async function measure(props) {
    const { page } = await show([
      <Chart data={rows(["2024-01-01", "2024-12-31"], [4e6, 9e6])} yScale={{ type }}>
        <Catenary space="screen" {...props} />
      </Chart>,
    ]);
    return page.locator("[data-layer] path").evaluate((path) => {
      const length = path.getTotalLength();
      const { y, height } = path.getBBox();
      const floor = document.querySelector("[data-grid=x]").getBBox();
      return {
        length,
        sag: y + height - Math.max(path.getPointAtLength(0).y, path.getPointAtLength(length).y),
        clearance: floor.y + floor.height - (y + height),
      };
    });
  }

  test("measures its sag and its length within 0.5 px, and is not clipped", async () => {
    const [bySag, byLength] = [await measure({ sag: 120 }), await measure({ chainLength: 750 })];
    expect([bySag.sag, byLength.length]).toEqual([expect.closeTo(120, 0), expect.closeTo(750, 0)]);
    expect(Math.min(bySag.clearance, byLength.clearance)).toBeGreaterThan(0);
  });
});

describe("thinning keeps the picture", () => {
  let y = 0;
  const noise = (i) => ((Math.sin(i * 12.9898) * 43758.5453) % 1) / 2;
  const data = Array.from({ length: 50_000 }, (_, x) => ({
    x,
    y: x > 20_000 && x < 21_000 ? null : (y += noise(x)) + (x === 31_337 ? 40 : 0),
  }));

  function EveryRow() {
    const { xScale, yScale } = usePanel();
    const d = data
      .map((row, i) =>
        row.y === null ? "" : `${data[i - 1]?.y == null ? "M" : "L"}${xScale(row.x)},${yScale(row.y)}`,
      )
      .join("");
    return <path d={d} fill="none" stroke="black" strokeWidth={1.5} strokeLinejoin="round" />;
  }

  async function compare(ours, truth) {
    const { page } = await show([ours, truth]);
    const [a, b] = [await pixelsOf(page, "#c0 svg"), await pixelsOf(page, "#c1 svg")];
    const shades = (picture) => picture.bytes.filter((_, i) => i % 4 === 0);
    const [drawn, wanted] = [shades(a), shades(b)];
    const inked = wanted.filter((shade) => shade < 250).length;
    const differences = Array.from(drawn, (shade, i) => Math.abs(shade - wanted[i]));
    return {
      inked,
      flipped: differences.filter((difference) => difference > 128).length / inked,
      mean: differences.reduce((sum, each) => sum + each) / inked / 255,
    };
  }

  test("of a line", async () => {
    const thinned = (
      <Chart data={data} {...BARE} margin={9}>
        <Line naRm />
      </Chart>
    );
    expect(renderToStaticMarkup(thinned).length).toBeLessThan(40_000);
    const { inked, flipped, mean } = await compare(
      thinned,
      <Chart data={data} {...BARE} margin={9}>
        <EveryRow />
      </Chart>,
    );
    expect([inked > 5000, flipped < 0.02, mean < 0.08]).toEqual([true, true, true]);
  });

  test("of dense, translucent points", async () => {
    const cloud = Array.from({ length: 20_000 }, (_, i) => ({
      x: noise(i) + noise(i + 0.3),
      y: noise(i + 0.6) + noise(i + 0.8),
    }));
    function EveryPoint() {
      const { xScale, yScale } = usePanel();
      return cloud.map((row, i) => (
        <circle key={i} cx={xScale(row.x)} cy={yScale(row.y)} r={3} opacity={0.1} />
      ));
    }
    const { inked, flipped, mean } = await compare(
      <Chart data={cloud} {...BARE} margin={9}>
        <Point alpha={0.1} />
      </Chart>,
      <Chart data={cloud} {...BARE} margin={9}>
        <EveryPoint />
      </Chart>,
    );
    expect([inked > 50_000, flipped, mean < 0.02]).toEqual([true, 0, true]);
  });
});
