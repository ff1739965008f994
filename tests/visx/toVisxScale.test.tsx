import { Bar as VisxBar, LinePath } from "@visx/shape";
import fc from "fast-check";
import { Bar, Line, Point, toVisxScale, usePanel } from "react-pointless";
import { expect, test } from "vitest";
import { draw, render, rows, series } from "../support/draw";
import { vertices } from "../support/geometry";

function panelOf(data, props = {}) {
  const panels = [];
  const Reader = () => void panels.push(usePanel());
  render(
    data,
    <>
      <Point />
      <Reader />
    </>,
    props,
  );
  return panels.at(-1);
}

const positive = fc.array(fc.double({ min: 0.001, max: 1e9, noNaN: true }), { minLength: 1, maxLength: 5 });

test.each(["linear", "log", "sqrt", "time"])("a %s scale gives each row the plot's pixel", (type) => {
  fc.assert(
    fc.property(positive, fc.boolean(), (numbers, reverse) => {
      const values = numbers.map((value) => (type === "time" ? new Date(1e12 + 1000 * value) : value));
      const { xScale, yScale } = panelOf(rows(values, values), {
        xScale: { type, reverse },
        yScale: { type },
      });
      for (const scale of [xScale, yScale])
        for (const value of values) expect(toVisxScale(scale)(value)).toBeCloseTo(scale(value), 0);
    }),
  );
});

test("a root scale that is padded below zero starts at zero's pixel", () => {
  const { yScale } = panelOf(series(0, 100), { yScale: { type: "sqrt" } });
  expect(toVisxScale(yScale)(25)).toBeCloseTo(yScale(25), 6);
});

test("each category is in the middle of its band", () => {
  const names = fc.uniqueArray(fc.constantFrom("a", "b", "c", "2", "1"), { minLength: 1 });
  const scale = fc.record({ reverse: fc.boolean(), expand: fc.constantFrom(undefined, 0, [0, 3]) });
  fc.assert(
    fc.property(names, scale, (names, options) => {
      const discrete = { ...options, type: "discrete" };
      const { xScale, yScale } = panelOf(rows(names, names), { xScale: discrete, yScale: discrete });
      for (const own of [xScale, yScale]) {
        const bands = toVisxScale(own, "discrete");
        for (const name of names) expect(bands(name) + bands.bandwidth() / 2).toBeCloseTo(own(name), 6);
      }
    }),
  );
});

test("visx's line lies on the plot's", () => {
  const data = rows(
    ["2024-01-01", "2024-02-10", "2024-06-30"].map((day) => new Date(day)),
    [1, 200, 30],
  );
  function Theirs() {
    const { xScale, yScale } = usePanel();
    const [x, y] = [toVisxScale(xScale), toVisxScale(yScale)];
    return <LinePath data={data} x={(row) => x(row.x)} y={(row) => y(row.y)} />;
  }
  const chart = draw(
    data,
    <>
      <Line />
      <Theirs />
    </>,
    { yScale: { type: "log" } },
  );
  const theirs = vertices(chart.attrs(".visx-linepath", "d")[0]).flat();
  expect(theirs).toEqual(
    vertices(chart.path("line"))
      .flat()
      .map((pixel) => expect.closeTo(pixel, 1)),
  );
});

test.each([[["a"]], [["a", "b", "c"]]])("visx's bars are as wide as the plot's: %j", (names) => {
  function Theirs() {
    const bands = toVisxScale(usePanel().xScale);
    return names.map((name) => <VisxBar key={name} x={bands(name)} width={bands.bandwidth()} />);
  }
  const { attrs } = draw(
    rows(names, [1, 2, 3]),
    <>
      <Bar />
      <Theirs />
    </>,
  );
  for (const name of ["x", "width"])
    expect(attrs(".visx-bar", name).map(Number)).toEqual(
      attrs("[data-bar]", name).map((text) => expect.closeTo(+text, 1)),
    );
});

test("a plot with no rows gives a scale all the same", () => {
  expect(toVisxScale(panelOf([]).xScale).domain()).toEqual([0, 1]);
  expect(toVisxScale(panelOf([], { xScale: { type: "discrete" } }).xScale).domain()).toEqual([]);
});

test("what is no scale, or a scale of another type, is refused", () => {
  const panel = panelOf(series(1, 2));
  expect(() => toVisxScale(panel)).toThrow("Use the xScale or the yScale of a panel");
  expect(() => toVisxScale(panel.xScale, "time")).toThrow('type is "time". Use "linear"');
});
