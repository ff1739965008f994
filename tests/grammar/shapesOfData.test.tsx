// @vitest-environment jsdom
import { defineStat, Line, Point, Pointless } from "react-pointless";
import { describe, expect, test, vi } from "vitest";
import { draw, refusal, series } from "../support/draw";
import { mount } from "../support/pointing";

describe("a path", () => {
  const nested = [3, 5, 4].map((p95, x) => ({
    x,
    stats: { p95, by: { cpu: -p95 } },
    pair: [x, 2 * p95],
    tags: { host: "a" },
  }));

  test.each([
    ["stats.p95", [3, 5, 4]],
    ["stats.by.cpu", [-3, -5, -4]],
    ["pair.1", [6, 10, 8]],
  ])("%s reads nested objects", (y, values) =>
    expect(
      draw(nested, <Line />, { mapping: { y } })
        .line()
        .map(([, y]) => y),
    ).toEqual(values),
  );

  test("yields to a field of that very name", () => {
    const rows = nested.map((row) => ({ ...row, "stats.p95": row.x * 10 }));
    expect(
      draw(rows, <Point />, { mapping: { y: "stats.p95" } })
        .dots()
        .map(([, y]) => y),
    ).toEqual([0, 10, 20]);
  });

  test("is missing where it breaks off, also in every row", () => {
    const props = { mapping: { y: "stats.p95" }, warns: ["removed-rows"] };
    expect(draw([{ x: 3, stats: null }, ...nested, { x: 4 }], <Point />, props).dots()).toHaveLength(3);
    expect(draw([{ x: 3, stats: null }], <Point />, props).description()).toBe("No data.");
  });

  test("serves facets and tooltips", () => {
    const chart = mount(<Point />, {
      data: nested,
      mapping: { x: "x", y: "stats.p95" },
      facet: { by: "tags.host" },
      tooltip: ["stats.by.cpu"],
    });
    expect([chart.panels(), chart.hover(chart.centres()[1])]).toEqual([["a"], "a stats.by.cpu −5"]);
  });

  test("that no row has is refused, with the nearest that one has", () =>
    expect(refusal(nested, <Line />, { mapping: { y: "stats.p59" } }).message).toContain(
      'Did you mean "stats.p95"',
    ));
});

describe("columns", () => {
  test.each([Array, Float64Array, Float32Array, Int16Array])("of %o draw what rows do", (Kind) => {
    const layers = [<Line key="a" />, <Pointless key="b" location="all" label />];
    expect(draw({ x: Kind.from([1, 2, 3]), y: Kind.from([4, 9, 2]) }, layers).markup).toBe(
      draw(series(4, 9, 2), layers).markup,
    );
  });

  test("hold text, dates and gaps as rows do", () => {
    const columns = {
      x: ["2024-01-01", "2024-02-01", "2024-03-01"],
      y: Float64Array.of(1, NaN, Infinity),
      g: ["a", "a", null],
      big: BigInt64Array.of(1n, 2n, 3n),
    };
    const rows = [0, 1, 2].map((i) =>
      Object.fromEntries(Object.entries(columns).map(([name, cells]) => [name, cells[i]])),
    );
    const props = { mapping: { size: "big" }, facet: { by: "g" }, warns: ["removed-rows"] };
    expect(draw(columns, <Point />, props).markup).toBe(draw(rows, <Point />, props).markup);
  });

  test("a Float64Array is neither copied nor changed, even when it is not in order", () => {
    const data = { x: Float64Array.of(3, 1, 2), y: Float64Array.of(5, 6, 7) };
    const compute = vi.fn(({ x, y }) => ({ x, y }));
    draw(data, <Line stat={defineStat({ name: "spy", compute })} position="stack" />);
    expect(compute.mock.calls[0][0].y.buffer).toBe(data.y.buffer);
    expect([...data.x, ...data.y]).toEqual([3, 1, 2, 5, 6, 7]);
  });

  test("give callbacks a row", () => {
    const data = { x: Float64Array.of(1, 2, 3), y: [4, 9, 2], note: [..."abc"] };
    const chart = mount(
      <Point data={(rows) => rows.filter((row) => row.x > 1)} mapping={{ y: (row) => row.y * 2 }} />,
      { data },
    );
    expect(chart.dots()).toEqual([
      [2, 18],
      [3, 4],
    ]);
    expect(chart.click(chart.centres()[0]).row).toEqual({ x: 2, y: 9, note: "b" });
    const own = mount(<Point />, { data, tooltip: ["note"] });
    expect([own.click(own.centres()[2]), own.tooltip()]).toEqual([
      expect.objectContaining({ index: 2, row: { x: 3, y: 2, note: "c" } }),
      "note c",
    ]);
  });

  test("a new object around the same values runs no stat, and around changed ones is drawn anew", () => {
    const [x, y] = [Float64Array.from({ length: 5000 }, (_, i) => i), new Float64Array(5000).fill(1)];
    const compute = vi.fn(({ x, y }) => ({ x, y }));
    const stat = defineStat({ name: "spy", compute });
    const chart = mount(
      [<Line key="a" stat={stat} />, <Pointless key="b" location="maximum" ties="first" label />],
      { data: { x, y } },
    );
    chart.update({ data: { x, y } });
    expect(compute).toHaveBeenCalledTimes(1);
    y[2500] = 400;
    chart.update({ data: { x, y } });
    expect([chart.labels(), chart.dots()]).toEqual([
      ["400"],
      [[expect.closeTo(2500, 0), expect.closeTo(400, 1)]],
    ]);
  });

  test("that grow in place are noticed", () => {
    const data = { x: [1, 2], y: [5, 6] };
    const chart = mount(<Point />, { data });
    data.x.push(3);
    data.y.push(9);
    chart.update({});
    expect(chart.dots()).toEqual([
      [1, 5],
      [2, 6],
      [3, 9],
    ]);
  });

  test.each([
    [{ x: [1, 2, 3], y: new Float64Array(2) }, "invalid-data", '"x" has 3 values and "y" has 2'],
    [{ x: [1], value: [1] }, "unknown-field", 'The fields are "x", "value"'],
    [{ data: [], errors: [], meta: {} }, "invalid-prop", "an array for each field"],
    [new Float64Array(2), "invalid-prop", "an array of rows"],
  ])("%o is refused", (data, code, words) => {
    const error = refusal(data, <Line />);
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)]);
  });

  test("may be empty", () =>
    expect(draw({ x: [], y: new Float64Array(0) }, <Line />).description()).toBe("No data."));
});

test("each of many long fields is read from its own cells", () => {
  const fields = Array.from("abcdefghijkl");
  const data = Array.from({ length: 1000 }, (_, x) => ({
    x,
    ...Object.fromEntries(fields.map((field, k) => [field, x + 1000 * k])),
  }));
  const lastOf = (y) => draw(data, <Pointless label format="d" />, { mapping: { y } }).labels()[0];
  expect(fields.map(lastOf)).toEqual(fields.map((_, k) => String(999 + 1000 * k)));
});

test("a stat that writes to its rows does not spoil the next plot", () => {
  const spoiler = defineStat({ name: "spoiler", compute: ({ x, y, rows }) => (rows.reverse(), { x, y }) });
  const data = [5, 6, 7].map((y, x) => ({ x, y, name: "abc"[x] }));
  draw(data, <Line stat={spoiler} />);
  expect(draw(data, <Pointless label />, { mapping: { label: "name" } }).labels()).toEqual(["c"]);
});
