// @vitest-environment jsdom
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { Hover } from "react-pointless/hover";
import { Bar, Line, Plot, Point, Pointless, renderToSvg, Ribbon, Tile } from "react-pointless/static";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { unpack } from "../../src/hover/dom/unpack";
import { mountPlot, sweep } from "../support/hover";
import { runsOf } from "../support/runs";

// jsdom lays nothing out, and takes long to say so.
beforeEach(() => void vi.stubGlobal("getComputedStyle", () => ({ getPropertyValue: () => "" })));

const noise = (i) => Math.round(1000 * Math.abs((Math.sin(i * 12.9898) * 43758.5453) % 1));
const rowsOf = (length, rowAt) => Array.from({ length }, (_, i) => rowAt(i));
const PLAIN = { xScale: { format: "d" }, yScale: { format: "d" }, width: 640, height: 400 };
const numberOf = (text) => Number(text.replace("−", "-").replaceAll(",", ""));

const chart = (data, layers, props) => (
  <Plot data={data} mapping={{ x: "x", y: "y" }} {...PLAIN} {...props}>
    {layers}
    <Hover />
  </Plot>
);
const payloadOf = (plot) => plot.all("[data-hover]")[0].getAttribute("data-hover");
const sent = (plot) => JSON.parse(payloadOf(plot))[4];
const columnsOf = (plot) => JSON.parse(payloadOf(plot))[2].map(([, , width]) => Math.floor(width - 14));
const pairsOf = (cards) => cards.map((card) => [numberOf(card[0]), numberOf(card.at(-1))]);

describe("a dense line", () => {
  const data = rowsOf(20_000, (x) => ({ x, y: noise(x) }));

  test("has at most one readout for each pixel column, and each is a row's", () => {
    const plot = mountPlot(chart(data, <Line />));
    const pairs = pairsOf(sweep(plot));
    expect(unpack(sent(plot)[2]).length).toBeLessThanOrEqual(columnsOf(plot)[0]);
    expect(pairs.length).toBeGreaterThan(480);
    expect(pairs).toEqual(pairs.map(([x]) => [x, data[x].y]));
    expect(pairs.map(([x]) => x)).toEqual(pairs.map(([x]) => x).sort((a, b) => a - b));
  });

  test("keeps the rule within two pixels of the pointer", () => {
    const plot = mountPlot(chart(data, <Line />));
    for (let x = 100; x < 560; x += 7) {
      plot.hover(x, 150);
      expect(Math.abs(plot.all("[data-crosshair]")[0].getAttribute("x1") - x)).toBeLessThanOrEqual(2.1);
    }
  });

  test("gives its first, last, lowest and highest row to a pointer that moves two pixels at a time", () => {
    const place = fc.oneof(fc.integer({ min: 0, max: 4999 }), fc.constantFrom(0, 1, 4998, 4999));
    fc.assert(
      fc.property(place, fc.integer({ min: 1, max: 3 }), fc.boolean(), (top, apart, reverse) => {
        const bottom = (top + apart) % 5000;
        const rows = rowsOf(5000, (x) => ({ x, y: x === top ? 1001 : x === bottom ? -1 : noise(x) }));
        const plot = mountPlot(chart(rows, <Line />, { width: 240, xScale: { format: "d", reverse } }));
        const found = rowsOf(120, (x) => numberOf(plot.hover(2 * x, 150)[0] ?? "-1"));
        expect(found).toEqual(expect.arrayContaining([0, 4999, top, bottom]));
        plot.unmount();
      }),
      { numRuns: runsOf(15) },
    );
  });

  test("gives each spike that stands alone, though it is not the highest", () => {
    const spikes = [1234, 7777, 15_001];
    const rows = rowsOf(20_000, (x) => ({ x, y: spikes.includes(x) ? 2000 + x : noise(x) }));
    expect(pairsOf(sweep(mountPlot(chart(rows, <Line />)))).map(([x]) => x)).toEqual(
      expect.arrayContaining(spikes),
    );
  });

  test("gives every row that Pointless marks", () => {
    const rows = rowsOf(20_000, (x) => ({ x, y: x >= 5000 && x < 5004 ? 2000 : noise(x) }));
    const plot = mountPlot(chart(rows, [<Line key="line" />, <Pointless key="marks" location="maximum" />]));
    expect(plot.all("[data-location]").length).toBe(4);
    expect(pairsOf(sweep(plot)).map(([x]) => x)).toEqual(expect.arrayContaining([5000, 5001, 5002, 5003]));
  });

  test("is walked from end to end by the keyboard", () => {
    const plot = mountPlot(chart(data, <Line />, { width: 200 }));
    const byKeys = [plot.press("Home"), ...rowsOf(200, () => plot.press("ArrowRight"))].map(([x]) => x);
    expect([...new Set(byKeys)]).toEqual(sweep(plot).map(([x]) => x));
  });

  test("weighs about the same with 10,000 rows and with 500,000", () => {
    const [few, many] = [10_000, 500_000].map((length) => {
      const svg = renderToSvg(
        chart(
          {
            x: Float64Array.from({ length }, (_, i) => i),
            y: Float64Array.from({ length }, (_, i) => noise(i)),
          },
          <Line />,
        ),
      );
      return gzipSync(/data-hover="[^"]*/.exec(svg)[0]).length;
    });
    expect(few).toBeLessThan(8000);
    expect(many).toBeLessThan(8000);
  });
});

test("rows that crowd into one pixel column are all sent while there are fewer than columns", () => {
  const data = rowsOf(300, (i) => ({ x: i < 299 ? i : 1e6, y: noise(i) }));
  const plot = mountPlot(chart(data, <Line />));
  const byKeys = [plot.press("Home"), ...rowsOf(299, () => plot.press("ArrowRight"))];
  expect(pairsOf(byKeys)).toEqual(data.map(({ x, y }) => [x, y]));
});

test("a line with a few more rows than columns still gives its latest rows", () => {
  const plot = mountPlot(
    chart(
      rowsOf(600, (x) => ({ x, y: x === 300 ? 9 : x === 200 ? -9 : 0 })),
      <Line />,
    ),
  );
  plot.press("End");
  expect(numberOf(plot.press("ArrowLeft")[0])).toBeGreaterThanOrEqual(597);
});

test("each series in each facet gives its own lowest and highest", () => {
  const data = rowsOf(12_000, (i) => ({
    x: Math.floor(i / 4),
    y: noise(i) * 100 + (i % 97),
    panel: "ab"[i % 2],
    series: "st"[(i >> 1) % 2],
  }));
  const plot = mountPlot(
    chart(data, <Line />, {
      mapping: { x: "x", y: "y", color: "series" },
      facet: { by: "panel", columns: 2 },
    }),
  );
  const cards = sweep(plot).map((card) => card.join("|") + "|");
  for (const name of ["a, s", "a, t", "b, s", "b, t"]) {
    const values = data.filter(({ panel, series }) => `${panel}, ${series}` === name).map(({ y }) => y);
    for (const value of [Math.min(...values), Math.max(...values)])
      expect(cards).toContainEqual(expect.stringContaining(`${name}|${value}|`));
  }
  const stops = unpack(sent(plot)[1]);
  columnsOf(plot).forEach((columns, panel) =>
    expect(stops.filter(([own]) => own === panel).length).toBeLessThanOrEqual(columns),
  );
});

describe("in 150 facets with no two rows at one x", () => {
  const data = rowsOf(1500, (i) => ({ x: i, y: 1 + (i % 7), panel: `p${i % 150}` }));
  const mountFacets = () =>
    mountPlot(
      chart(data, <Line />, {
        facet: { by: "panel", columns: 10 },
        width: 2000,
        height: 2000,
        onWarning() {},
      }),
    );

  test("the crosshair keeps to its panel, and sends each row once", () => {
    const plot = mountFacets();
    const slices = unpack(sent(plot)[2]);
    expect(slices.flatMap(([rules]) => rules)).toHaveLength(1500);
    expect(slices.flatMap(([, readings]) => readings)).toHaveLength(1500);
    const [x, y] = /M([\d.]+),([\d.]+)/
      .exec(plot.all("[data-layer=line] path")[12].getAttribute("d"))
      .slice(1);
    expect(plot.hover(+x, +y)).toEqual(["12", "p12", "6"]);
  });

  test("the keys lead on from panel to panel", () => {
    const plot = mountFacets();
    const keys = ["Home", "ArrowRight", "ArrowDown", "ArrowDown", "ArrowUp", "ArrowUp"];
    expect(keys.map((key) => plot.press(key).slice(0, 2).join(" "))).toEqual([
      "0 p0",
      "150 p0",
      "150 p0",
      "151 p1",
      "150 p0",
      "299 p149",
    ]);
  });
});

test("a dense band gives its lowest bottom and its highest top", () => {
  const data = rowsOf(9000, (x) => ({
    x,
    y: x === 4000 ? -7 : noise(x),
    top: x === 4001 ? 3333 : 1500 + noise(x),
  }));
  const cards = sweep(mountPlot(chart(data, <Ribbon />, { mapping: { x: "x", y: "y", yEnd: "top" } })));
  expect(cards.map(([x]) => x)).toEqual(expect.arrayContaining(["4000", "4001"]));
});

test("thousands of flat bars give their longest", () => {
  const data = rowsOf(3000, (y) => ({ y, x: y === 1717 ? 1001 : noise(y) }));
  const plot = mountPlot(chart(data, <Bar orientation="y" />));
  expect(pairsOf(rowsOf(400, (y) => plot.hover(300, y)).filter((card) => card.length))).toContainEqual([
    1717, 1001,
  ]);
});

test("with very many series it sends about 10,000 marks, and a card still counts them all", () => {
  const data = rowsOf(120_000, (i) => ({
    x: i % 400,
    y: i === 77_777 ? -5 : noise(i),
    group: Math.floor(i / 400),
  }));
  const plot = mountPlot(chart(data, <Line />, { mapping: { x: "x", y: "y", group: "group" } }));
  const slices = unpack(sent(plot)[2]);
  expect(slices.reduce((sum, [, readings]) => sum + readings.length, 0)).toBeLessThanOrEqual(10_000);
  expect(slices.length).toBeGreaterThan(50);
  const card = plot.press("Home");
  expect((card.length - 2) / 2 + Number(/\d+/.exec(card.at(-1)))).toBe(300);
  for (let i = 0; i < slices.length && plot.card()[0] !== "177"; i++) plot.press("ArrowRight");
  plot.press("ArrowUp");
  expect(plot.said()).toMatch(/^177, .* −5$/);
});

describe("marks with no shared x", () => {
  /** The card of each mark that was sent, by pointing at it. */
  const cardAt = (plot, [, x, y]) => plot.hover(x, y);

  test("a scatter plot sends at most 2,000 rows, with its outermost and those that stand alone", () => {
    const odd = [
      [-50, 500],
      [1100, 501],
      [502, -60],
      [503, 1200],
      [1080, 1150],
    ];
    const data = [...rowsOf(50_000, (i) => [noise(i), noise(i + 0.5)]), ...odd].map(([x, y]) => ({ x, y }));
    const plot = mountPlot(chart(data, <Point />));
    const marks = unpack(sent(plot)[2]);
    expect(marks.length).toBeLessThanOrEqual(2000);
    expect(marks.length).toBeGreaterThan(1500);
    const real = new Set(data.map(({ x, y }) => `${x},${y}`));
    const found = marks
      .map((mark) => cardAt(plot, mark))
      .map(([, x, , y]) => `${numberOf(x)},${numberOf(y)}`);
    expect(found.filter((pair) => !real.has(pair))).toEqual([]);
    expect(found).toEqual(expect.arrayContaining(odd.map(String)));
  });

  test("it gives a row that Pointless marks in the thick of the others", () => {
    const data = [{ x: 500, y: 500 }, ...rowsOf(50_000, (i) => ({ x: noise(i) + 0.25, y: noise(i + 0.5) }))];
    const plot = mountPlot(
      chart(data, [<Point key="points" />, <Pointless key="marks" location="first" />], { xScale: {} }),
    );
    const [mark] = plot.all("[data-location]");
    const [x, y] = ["cx", "cy"].map((name) => +mark.getAttribute(name));
    plot.hover(x, y);
    const [ring] = plot.all("[data-focus]");
    expect(["cx", "cy"].map((name) => +ring.getAttribute(name))).toEqual([x, y]);
  });

  test("a heat map sends at most 2,000 cells, with its lowest and highest", () => {
    const valueAt = (x, y) => (x === 77 && y === 33 ? 5000 : x === 78 && y === 33 ? -9 : noise(x * 100 + y));
    const data = rowsOf(20_000, (i) => ({ x: i % 200, y: Math.floor(i / 200) })).map((row) => ({
      ...row,
      value: valueAt(row.x, row.y),
    }));
    const plot = mountPlot(chart(data, <Tile />, { mapping: { x: "x", y: "y", fill: "value" } }));
    const marks = unpack(sent(plot)[2]);
    expect(marks.length).toBeLessThanOrEqual(2000);
    const cells = marks.map((mark) =>
      cardAt(plot, mark)
        .filter((_, i) => i % 2)
        .map(numberOf),
    );
    expect(cells).toEqual(cells.map(([x, y]) => [x, y, valueAt(x, y)]));
    expect(cells).toContainEqual([77, 33, 5000]);
    expect(cells).toContainEqual([78, 33, -9]);
  });
});
