import { renderToStaticMarkup } from "react-dom/server";
import { greyTheme, Line, Plot, Point, Pointless, usePanel } from "react-pointless";
import { expect, test, vi } from "vitest";
import { draw, posts, rows, series } from "../support/draw";

const coloured = { mapping: { color: (row) => (row.x > 2 ? "late" : "early") } };

test("one server render gives axes, marks and legend, with no style", () => {
  const chart = draw(posts, <Point />, coloured);
  expect([chart.ticks("x").length, chart.ticks("y").length, chart.centres().length, chart.legend()]).toEqual([
    4,
    3,
    4,
    ["early", "late"],
  ]);
  expect(chart.markup).not.toMatch(/style/);
});

test("rows are never changed", () => {
  const frozen = Object.freeze(rows([3, 1, 2], [1, 2, 3]).map(Object.freeze));
  expect(draw(frozen, <Line />).line()).toEqual([
    [1, 2],
    [2, 3],
    [3, 1],
  ]);
});

test.for([undefined, null, []])("data %j draws an empty frame", (data) => {
  const chart = draw(data, <Line />, { facet: { by: "g" } });
  expect([
    chart.panels().length,
    chart.all("[data-axis]").length,
    chart.all("[data-layer] *"),
    chart.texts("desc"),
  ]).toEqual([1, 2, [], ["No data."]]);
});

test("a mapping function gets the row and its index", () => {
  expect(
    draw(posts, <Point />, { mapping: { x: (_, index) => index * 10, y: (row) => -row.y } }).dots()[3],
  ).toEqual([30, -2]);
});

test("size is 640 by 400 until given or measured", () => {
  const size = (props) =>
    ["width", "height", "viewBox"].map((name) => draw(posts, null, props).svg.getAttribute(name));
  expect([size({}), size({ width: 300, height: 200 })]).toEqual([
    ["100%", "400", "0 0 640 400"],
    ["300", "200", "0 0 300 200"],
  ]);
});

test("a label along x that a given margin would cut is left out, with its tick", () => {
  const xScale = { domain: [0, 1000], expand: 0, ticks: [0, 500, 1000] };
  const data = rows([0, 1000], [1, 2]);
  const along = (margin, more?) => draw(data, <Line />, { xScale, margin, ...more });
  expect(along({ right: 20 }).ticks("x")).toEqual(["0", "500", "1000"]);
  expect(along({ right: 6 }).ticks("x")).toEqual(["0", "500"]);
  expect(along({ right: 6 }).tickPixels("x")).toHaveLength(2);
  const reversed = { xScale: { ...xScale, reverse: true }, yScale: { axis: false } };
  expect(along({ left: 6 }, reversed).ticks("x")).toEqual(["0", "500"]);
});

test("a given margin that cuts the first digits off the labels along y warns, and says how much they need", () => {
  const data = series(10_000, 14_000);
  const { warnings } = draw(data, <Line />, { margin: { left: 36 }, warns: ["does-not-fit"] });
  expect(warnings[0].message).toMatch(/margin\.left.* 47/);
  draw(data, <Line />, { margin: { left: 47 } });
  // Labels that are wholly out of the picture, or not drawn, say nothing false.
  draw(data, <Line />, { margin: 0 });
  draw(data, <Line />, { margin: { left: 36 }, yScale: { axis: false, grid: true } });
});

test("margin is a number, per side, or fitted to the labels", () => {
  expect(draw(posts, <Point />, { margin: 50 }).box()).toEqual({
    left: 50,
    top: 50,
    right: 590,
    bottom: 350,
  });
  expect(draw(posts, <Point />, { margin: { left: 99 } }).box()).toEqual({
    ...draw(posts, <Point />).box(),
    left: 99,
  });
  expect(draw(series(0, 125e6), <Point />, { yScale: { format: ",d" } }).box().left).toBeGreaterThan(
    draw(posts, <Point />).box().left + 55,
  );
});

test.each([1, 0.25, 4])("unitRatio %d holds", (unitRatio) => {
  const [[x0, y0], [x1, y1]] = draw(rows([0, 3], [0, 3]), <Point />, { unitRatio }).centres();
  expect((y0 - y1) / (x1 - x0)).toBeCloseTo(unitRatio, 2);
});

test("titles are drawn inside the svg, clear of the panel, and wrap", () => {
  const title = "A title that is far too long for one line of so narrow a chart";
  const chart = draw(posts, <Point />, { title, subtitle: "Sub", caption: "Source", width: 300 });
  expect(chart.texts("[data-title], [data-subtitle], [data-caption]")).toEqual([title, "Sub", "Source"]);
  expect(chart.all("[data-title] tspan")).toHaveLength(2);
  expect(+chart.attrs("[data-subtitle]", "y")[0]).toBeLessThan(chart.box().top);
  expect(+chart.attrs("[data-caption]", "y")[0]).toBeGreaterThan(
    +chart.attrs("[data-axis-title=x]", "y")[0] + 11,
  );
});

test("legend goes right, bottom, top or nowhere; and below when narrow", () => {
  const side = (props) => {
    const chart = draw(posts, <Point />, { ...coloured, ...props });
    const [x, y] =
      chart
        .attrs("[data-legend]", "transform")[0]
        ?.match(/[\d.]+/g)
        .map(Number) ?? [];
    const { right, top, bottom } = chart.box();
    return x > right ? "right" : y > bottom ? "bottom" : y < top ? "top" : "none";
  };
  for (const legend of ["right", "bottom", "top", "none"]) expect(side({ legend })).toBe(legend);
  expect([side({}), side({ width: 320 })]).toEqual(["right", "bottom"]);
});

test("the default theme is transparent and uses the page's colour", () => {
  const chart = draw(posts, <Line />, { title: "Title" });
  expect(new Set(chart.markup.match(/(?<= (fill|stroke)=")[^"]*/g))).toEqual(
    new Set(["currentColor", "none"]),
  );
  expect(chart.all("rect").filter((rect) => rect.parentNode.tagName !== "clipPath")).toEqual([]);
});

test("a theme sets colours, widths, sizes and the font", () => {
  expect(draw(posts, <Line />, { theme: greyTheme }).attrs("[data-panel] > rect", "fill")).toEqual([
    "#ebebeb",
  ]);
  const theme = {
    color: "teal",
    lineWidth: 7,
    size: 9,
    fontFamily: "Inter",
    fontSize: 20,
    textColor: "navy",
    gridColor: "pink",
    gridOpacity: 0.5,
    background: "ivory",
  };
  const chart = draw(posts, [<Line key="a" />, <Point key="b" />], { theme });
  for (const part of [
    'stroke="teal" stroke-width="7"',
    'r="9"',
    'font-family="Inter" font-size="20" fill="navy"',
    'stroke="pink" stroke-opacity="0.5"',
    'fill="ivory"',
  ]) {
    expect(chart.markup).toContain(part);
  }
  expect(
    draw(posts, <Point />, { ...coloured, theme: { palette: ["red", "blue"] } }).attrs(
      "[data-key] circle",
      "fill",
    ),
  ).toEqual(["red", "blue"]);
  expect(draw(series(1e4, 9e4), null, { theme: { fontWidth: 1.5 } }).box().left).toBeGreaterThan(
    draw(series(1e4, 9e4), null).box().left + 15,
  );
});

test("other props go to the svg", () => {
  const { svg } = draw(posts, null, {
    className: "chart",
    "aria-label": "Mine",
    "data-test": "a",
    role: "figure",
  });
  expect(["class", "aria-label", "data-test", "role"].map((name) => svg.getAttribute(name))).toEqual([
    "chart",
    "Mine",
    "a",
    "figure",
  ]);
});

test("the root has a role and a name, and each series is described once", () => {
  const data = rows([2, 1, 3, 4, 1, 2], [9, 5, 1, 4, 7, 8], { g: [..."aaaabb"] });
  const chart = draw(data, [<Line key="a" />, <Pointless key="b" />], { mapping: { color: "g" } });
  expect([chart.svg.getAttribute("role"), chart.svg.getAttribute("aria-label")]).toEqual([
    "img",
    "Chart of y by x",
  ]);
  expect(chart.texts("desc")).toEqual([
    "a: first 5 at 1; last 4 at 4; lowest 1 at 3; highest 9 at 2. b: first 7 at 1; last 8 at 2; lowest 7 at 1; highest 8 at 2.",
  ]);
  expect(draw(posts, null, { title: "Posts" }).svg.getAttribute("aria-label")).toBe("Posts");
});

test("users' text stays text", () => {
  const names = ["<b>&", "__proto__", "a\0b\ud800"];
  const chart = draw(rows([1, 2, 3], [1, 2, 3], { g: names }), <Point />, {
    mapping: { color: "g" },
    facet: { by: "g" },
    title: "<script>",
    warns: ["garbled-text"],
  });
  expect(chart.legend()).toEqual(["g", "<b>&", "__proto__", "a\ufffdb\ufffd"]);
  expect([chart.all("b, script"), chart.panels().length]).toEqual([[], 3]);
});

test("usePanel gives any child the scales, the box and the facet; plain SVG works too", () => {
  function Ring() {
    const { xScale, yScale, box, facet } = usePanel();
    return (
      <circle
        className="ring"
        cx={xScale("2024-01-03")}
        cy={yScale(2)}
        data-seen={JSON.stringify([facet, box.x, xScale.invert(xScale("2024-01-03"))])}
      />
    );
  }
  const data = rows(["2024-01-01", "2024-01-03"], [1, 2], { g: ["a", "a"] });
  const chart = draw(data, [<Point key="a" />, <Ring key="b" />, <rect key="c" className="plain" />], {
    facet: { by: "g" },
  });
  expect(chart.centres(".ring")).toEqual([chart.centres()[1].map((pixel) => expect.closeTo(pixel, 1))]);
  expect(JSON.parse(chart.attrs(".ring", "data-seen")[0])).toEqual([
    { by: "a" },
    chart.box().left,
    "2024-01-03T00:00:00.000Z",
  ]);
  expect(chart.all("[data-panel] .plain")).toHaveLength(1);
});

test("warnings go to the console by default, but not in production", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  const plot = (
    <Plot data={series(1, null)} mapping={{ x: "x", y: "y" }}>
      <Point />
    </Plot>
  );
  renderToStaticMarkup(plot);
  vi.stubEnv("NODE_ENV", "production");
  renderToStaticMarkup(plot);
  expect(warn.mock.calls).toEqual([["Point: Removed 1 row with missing values."]]);
});

test("large points keep off the tick labels", () => {
  const chart = draw(series(1, 5), <Point size={40} />);
  const [[x, y]] = chart.centres();
  expect(Math.max(chart.box().left - (x - 40), y + 40 - chart.box().bottom)).toBeLessThan(8.1);
});

test("a warning needs no `process`, which a browser without a bundler lacks", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  const { env } = process;
  // Node itself needs `process`, so only the library's use of it is made to fail as it would there.
  process.env = new Proxy(env, {
    get(target, name) {
      if (new Error().stack.split("\n")[2].includes("/src/"))
        throw new ReferenceError("process is not defined");
      return target[name];
    },
  });
  try {
    renderToStaticMarkup(
      <Plot data={series(1, null)} mapping={{ x: "x", y: "y" }}>
        <Point />
      </Plot>,
    );
  } finally {
    process.env = env;
  }
  expect(warn.mock.calls).toEqual([["Point: Removed 1 row with missing values."]]);
});
