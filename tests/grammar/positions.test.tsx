import { afterStat, Catenary, Point, Pointless, Segment } from "react-pointless";
import { expect, test } from "vitest";
import { draw, posts, rows, series } from "../support/draw";
import { flatten } from "../support/geometry";

const pairs = rows([1, 1, 2, 2, 3], [1, 2, 3, -1, 4], { g: [..."ababa"] });
const moved = (position, props?) =>
  draw(pairs, <Point position={position} />, { mapping: { color: "g" }, ...props }).dots();

test("identity moves nothing", () => expect(moved("identity")).toEqual(pairs.map(({ x, y }) => [x, y])));

test("nudge shifts by scale units", () =>
  expect(moved({ type: "nudge", x: 0.5, y: -1 })).toEqual(pairs.map(({ x, y }) => [x + 0.5, y - 1])));

test("dodge shares a width among the groups at each x", () => {
  expect(moved({ type: "dodge", width: 0.4 }).map(([x]) => x)).toEqual([0.9, 1.1, 1.9, 2.1, 3]);
  expect(moved("dodge")[0][0]).toBe(0.81);
});

test("stack puts the first group on top, and keeps the signs apart", () => {
  expect(moved("stack").map(([, y]) => y)).toEqual([3, 2, 3, -1, 4]);
  expect(moved({ type: "stack", reverse: true }).map(([, y]) => y)).toEqual([1, 3, 3, -1, 4]);
  expect(moved("stack", { colorScale: { domain: ["b", "a"] } }).map(([, y]) => y)).toEqual([1, 3, 3, -1, 4]);
});

test("stack adds data values on a log scale", () => {
  const chart = draw(rows([1, 1], [90, 10], { g: ["a", "b"] }), <Point position="stack" />, {
    mapping: { color: "g" },
    yScale: { type: "log" },
  });
  expect(chart.centres()[0][1]).toBe(chart.tickPixels("y")[chart.ticks("y").indexOf("100")]);
});

test("jitter is seeded and bounded", () => {
  const jitter = { type: "jitter", width: 0.2, height: 0 };
  expect(moved(jitter)).toEqual(moved(jitter));
  expect(moved(jitter)).not.toEqual(moved({ ...jitter, seed: 2 }));
  expect(moved("jitter")).not.toEqual(moved("identity"));
  moved(jitter).forEach(([x, y], i) =>
    expect([Math.abs(x - pairs[i].x) <= 0.205, y]).toEqual([true, pairs[i].y]),
  );
});

test("a function moves marks as it likes", () => {
  expect(
    moved((groups) => groups.map(({ x, y }, i) => ({ x, y: y.map(() => i) }))).map(([, y]) => y),
  ).toEqual([0, 1, 0, 1, 0]);
});

test("a position runs after the stat, and afterStat still prints the data's value", () => {
  const chart = draw(
    series(1, 7, 3),
    <Pointless
      location="maximum"
      geom="text"
      mapping={{ label: afterStat("y") }}
      position={{ type: "nudge", y: 5 }}
    />,
  );
  expect(chart.texts("[data-location]")).toEqual(["7"]);
});

test("a segment's end and a chain's curve move with their points", () => {
  const nudge = { type: "nudge", y: 10 };
  const segment = draw(posts, <Segment yEnd={-1} position={nudge} />);
  expect(segment.reading("y")(+segment.attrs("[data-layer] line", "y2")[0])).toBeCloseTo(9, 2);
  const chain = draw(posts, <Catenary sag={1} position={nudge} />);
  expect(chain.reading("y")(Math.max(...flatten(chain.path("catenary")).map(([, y]) => y)))).toBeCloseTo(
    9,
    2,
  );
});

test("two marks on one row stack once", () => {
  expect(draw(series(1, 2, 3), <Pointless position="stack" location={["last", "maximum"]} />).dots()).toEqual(
    [
      [3, 3],
      [3, 3],
    ],
  );
});

test.each(["stack", "dodge", "jitter"])("with %s, marks stay on the points of their rows", (position) => {
  const data = rows([1, 2, 3, 1, 2, 3], [1, 5, 1, 9, 8, 7], { g: [..."aaabbb"] });
  const chart = draw(
    data,
    [<Point key="a" position={position} />, <Pointless key="b" location="maximum" position={position} />],
    { mapping: { color: "g" } },
  );
  const points = chart.centres("[data-layer=point] circle");
  expect(chart.centres("[data-location]")).toEqual([points[1], points[3]]);
});
