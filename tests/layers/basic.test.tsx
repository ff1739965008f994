import { HLine, Line, Path, Point, Segment, Text, VLine } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, posts, rows, series } from "../support/draw";

const ends = (chart) =>
  chart
    .all("[data-layer] line")
    .map((line) =>
      chart
        .asData([1, 2].map((end) => [+line.getAttribute(`x${end}`), +line.getAttribute(`y${end}`)]))
        .flat(),
    );

describe("Line and Path", () => {
  const unsorted = rows([3, 1, 2], [1, 2, 3]);

  test("a line sorts by x, and a path keeps row order", () => {
    expect(draw(unsorted, <Line />).line()).toEqual([
      [1, 2],
      [2, 3],
      [3, 1],
    ]);
    expect(draw(unsorted, <Path />).line("path")).toEqual([
      [3, 1],
      [1, 2],
      [2, 3],
    ]);
  });

  test.each([
    ["line", Line],
    ["path", Path],
  ])("a missing y breaks a %s", (name, Layer) => {
    expect(
      draw(series(1, 2, null, 4, 5), <Layer />, { warns: ["removed-rows"] })
        .path(name)
        .match(/[ML]/g)
        .join(""),
    ).toBe("MLML");
  });

  test("a row alone between two gaps shows as a dot", () => {
    expect(draw(series(null, 5, null), <Line />, { warns: ["removed-rows"] }).dots()).toEqual([[2, 5]]);
  });
});

test("points are painted in row order, whatever their group", () => {
  expect(
    draw(posts, <Point mapping={{ color: (row) => row.x % 2 === 0 }} />)
      .dots()
      .map(([x]) => x),
  ).toEqual([1, 2, 3, 4]);
});

test("a segment takes its ends from rows or constants, and they widen the scales", () => {
  const data = [{ x: 1, y: 2, to: 9, up: 7 }];
  expect(ends(draw(data, <Segment mapping={{ xEnd: "to", yEnd: "up" }} />))).toEqual([[1, 2, 9, 7]]);
  expect(ends(draw(data, <Segment yEnd={0} />))).toEqual([[1, 2, 1, 0]]);
});

describe("Text", () => {
  const place = (props) => {
    const [text] = draw(series(1, 2, 3), [
      <Point key="a" />,
      <Text key="b" x={2} y={2} label="word" {...props} />,
    ]).all("[data-layer=text] text");
    return {
      x: +text.getAttribute("x"),
      y: +text.getAttribute("y"),
      anchor: text.getAttribute("text-anchor"),
      size: text.getAttribute("font-size"),
    };
  };
  const labels = (cells, props?) =>
    draw(
      rows(
        cells.map((_, i) => i),
        cells.map(() => 1),
        { cell: cells },
      ),
      <Text mapping={{ label: "cell" }} {...props} />,
    ).texts("[data-layer] text");

  test("text stays as written, and numbers and dates are formatted", () => {
    expect(labels(["007", "1e3", "NA"])).toEqual(["007", "1e3", "NA"]);
    expect(labels([0.1 + 0.2, 2024, 1234567.891])).toEqual(["0.3", "2024", "1,234,567.89"]);
    expect(labels([new Date(0)])).toEqual(["Jan 1, 1970"]);
  });

  test("format is a specifier or a function", () => {
    expect([
      labels([0.256], { format: ".0%" }),
      labels(["0.5"], { format: ".0%" }),
      labels([1], { format: (n) => `#${n}` }),
    ]).toEqual([["26%"], ["50%"], ["#1"]]);
  });

  test("hjust, vjust and fontSize place and size it", () => {
    expect([0, 0.5, "right"].map((hjust) => place({ hjust }).anchor)).toEqual(["start", "middle", "end"]);
    expect(place({ hjust: -1 }).x - place({ hjust: 0 }).x).toBeCloseTo(27, 0);
    expect(place({ vjust: 1 }).y - place({ vjust: "bottom" }).y).toBeCloseTo(8.64, 1);
    expect(place({ fontSize: 30 }).size).toBe("30");
  });

  test("constants alone make one annotation, not one for each row", () => {
    expect(
      draw(posts, <Text x={2} y={1} label="note" />, { mapping: { color: "x" } }).texts("[data-layer] text"),
    ).toEqual(["note"]);
  });

  test("a missing label is counted", () => {
    expect(
      draw(posts, <Text mapping={{ label: (row) => (row.y ? "a" : null) }} />, {
        warns: ["removed-rows"],
      }).all("[data-layer] text"),
    ).toHaveLength(3);
  });
});

describe("HLine and VLine", () => {
  test("cross the panel at each intercept, which the scale covers", () => {
    expect(ends(draw(posts, [<Point key="a" />, <HLine key="b" yIntercept={[1, 9]} />]))).toEqual([
      [0.85, 1, 4.15, 1],
      [0.85, 9, 4.15, 9],
    ]);
    expect(ends(draw(posts, [<Point key="a" />, <VLine key="b" xIntercept={2.5} />]))).toEqual([
      [2.5, -0.1, 2.5, 2.1],
    ]);
  });

  test("follow the scale's type", () => {
    const at = (x, xIntercept) => {
      const chart = draw(rows(x, [1, 2]), [<Point key="a" />, <VLine key="b" xIntercept={xIntercept} />]);
      const [[from], [to]] = chart.centres();
      return Math.round((100 * (+chart.attrs("[data-layer] line", "x1")[0] - from)) / (to - from));
    };
    expect([
      at(["2024-01-01", "2024-01-05"], "2024-01-02"),
      at(["a", "b"], "b"),
      at(["a", "b"], 1.5),
    ]).toEqual([25, 100, 50]);
  });

  test("take intercepts from rows", () => {
    const chart = draw(
      posts,
      <HLine
        data={[
          { goal: 1, name: "low" },
          { goal: 2, name: "high" },
        ]}
        mapping={{ y: "goal", color: "name" }}
      />,
    );
    expect([chart.all("[data-layer] line").length, chart.legend()]).toEqual([2, ["name", "low", "high"]]);
  });
});
