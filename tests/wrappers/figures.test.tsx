// @vitest-environment jsdom
// Rates, distinct counts, relative values and a user's own wrapper: what SQL cannot tell of them.
import { renderToStaticMarkup } from "react-dom/server";
import {
  Bar,
  Cumulative,
  defineWrapper,
  HLine,
  Line,
  numberOption,
  Pie,
  Point,
  Pointless,
  Relative,
  Rolling,
  Summarize,
  Tile,
} from "react-pointless";
import * as still from "react-pointless/static";
import { describe, expect, test } from "vitest";
import { draw, refusal, rows, series } from "../support/draw";
import { days, valuesOf } from "../support/marks";
import { mount } from "../support/pointing";

const titleOf = (chart) => chart.texts("[data-axis-title=y]")[0];
const bars = (props, layer = <Bar label />) => <Summarize {...props}>{layer}</Summarize>;

describe("per and weight", () => {
  const visits = rows([..."aabb"], [1, 9, 3, 0], { n: ["10", "990", "0", "0"] });

  test("a rate is one sum over another, is named so, and has a counted gap where that is 0", () => {
    const chart = draw(visits, bars({ per: "n" }), { warns: ["no-result"] });
    expect(chart.labels()).toEqual(["0.01"]);
    expect(titleOf(chart)).toBe("y per n");
    expect(chart.warnings[0].message).toBe(
      'Summarize has no value for 1 mark, as per ("n") adds up to 0 there.',
    );
  });

  test.each([
    ["per", "2"],
    ["weight", "6"],
  ])(
    "under %s, a row that lacks either number is skipped, counted, and not among the mark's rows",
    (prop, text) => {
      const data = rows([..."aaa"], [6, null, 100], { n: [3, 50, null] });
      const chart = draw(
        data,
        bars({ [prop]: "n" }, <Bar label={({ text, rows }) => `${text} of ${rows.length}`} />),
        { warns: ["removed-rows"] },
      );
      expect(chart.labels()).toEqual([`${text} of 1`]);
      expect(chart.warnings[0].message).toBe("Removed 2 rows with missing values.");
    },
  );

  test("money for each order stays money, and money for money does not", () => {
    const data = rows(["a"], ["$30"], { orders: [4], cost: ["$60"] });
    expect(draw(data, bars({ per: "orders" })).labels()).toEqual(["$7.50"]);
    expect(draw(data, bars({ per: "cost" })).labels()).toEqual(["0.5"]);
  });

  test("a mean of daily means can be weighted by their rows", () => {
    const data = rows(["2024-01-01", "2024-01-01", "2024-01-01", "2024-01-02"], [2, 2, 2, 6]);
    expect(
      valuesOf(data, bars({ every: "day", reduce: "mean" }, bars({ every: "month", weight: () => 1 }))),
    ).toEqual({ "": [3] });
  });

  test.each([
    [{ per: "n", weight: "n" }, /per is "n". Use either per.*or weight/],
    [{ per: "n", reduce: "mean" }, /reduce is "mean". Use no reduce with per/],
    [{ weight: "n", range: "sd" }, /range is "sd". Use no range with weight/],
    [{ weight: ({ y }) => y - 2 }, /weight holds -2 at row index 3, but a weight cannot be negative/],
    [{ per: "m" }, /per .*"m"/],
    [{ per: "x" }, /per \("x"\) holds text/],
    [{ per: 4 }, /per is 4. Use a field's name/],
  ])("%j is refused", (props, message) => expect(refusal(visits, bars(props)).message).toMatch(message));
});

describe("distinct", () => {
  const ids = ["7", "007", "7", "9007199254740993", "9007199254740992", "1e3", "1000", "ann"];

  test("counts ids as they are written, on any scale and with no warning", () => {
    const data = rows(
      ids.map(() => "2024-01-05"),
      ids,
    );
    for (const yScale of [{}, { type: "log" }])
      expect(draw(data, bars({ reduce: "distinct", every: "month" }), { yScale }).labels()).toEqual(["7"]);
    expect(titleOf(draw(data, bars({ reduce: "distinct" })))).toBe("distinct y");
  });

  test("is drawn in a browser too, where the plot at first takes the ids for its y", () =>
    expect(mount(bars({ reduce: "distinct" }), { data: rows([..."aaa"], [..."pqp"]) }).labels()).toEqual([
      "2",
    ]));

  test("skips and counts missing ids", () =>
    expect(
      draw(rows([..."aaa"], ["p", "", null]), bars({ reduce: "distinct" }), {
        warns: ["removed-rows"],
      }).labels(),
    ).toEqual(["1"]));

  const users = rows([..."aaab"], [..."pqpp"], { z: [..."kkkk"] });
  test.each([
    ["horizontal bars", <Bar label orientation="y" />, { x: "y", y: "x" }],
    ["tiles", <Tile label />, { y: "z", fill: "y" }],
    ["a pie", <Pie label="value" />, { x: null, fill: "x" }],
    ["a line's marks", [<Line key="a" />, <Pointless key="b" location={["first", "last"]} label />], {}],
  ])("works on %s", (_, layer, mapping) =>
    expect(
      draw(users, bars({ reduce: "distinct" }, layer), { mapping })
        .labels()
        .sort(),
    ).toEqual(["1", "2"]),
  );

  test("gives the users of the last days, and those so far", () => {
    const data = days("2024-01-01", 4, (i) => "pqpr"[i]);
    expect(
      valuesOf(
        data,
        <Rolling window={{ days: 3 }} reduce="distinct">
          <Line />
        </Rolling>,
      ),
    ).toEqual({ "": [2, 3] });
    expect(
      valuesOf(
        data,
        bars(
          { every: "day", reduce: "distinct" },
          <Cumulative>
            <Line />
          </Cumulative>,
        ),
      ),
    ).toEqual({ "": [1, 2, 2, 3] });
  });
});

test("the last of a tile's bin is the one at the highest x, whatever the order of the rows", () =>
  expect(
    draw(rows([8, 2], [..."aa"], { v: [80, 20] }), bars({ reduce: "last" }, <Tile binWidth={10} label />), {
      mapping: { fill: "v" },
    }).labels(),
  ).toEqual(["80"]));

test.each([
  ["a sum", { of: "size" }, { size: "n" }, "total n"],
  ["a count", { of: "size", reduce: "count" }, {}, "count"],
])("of makes one point for each x and y, sized by %s", (_, props, mapping, title) => {
  const chart = draw(rows([1, 1, 1, 2], [5, 5, 6, 5], { n: [1, 8, 1, 1] }), bars(props, <Point />), {
    mapping,
  });
  expect(chart.dots()).toEqual(
    [
      [1, 5],
      [2, 5],
      [1, 6],
    ]
      .sort()
      .map((dot) => expect.arrayContaining(dot)),
  );
  expect(chart.attrs("[data-layer] circle", "r").sort()).toEqual(["2", "2", "9"]);
  expect(chart.legend()[0]).toBe(title);
});

test("a rule at the mean says what that is", () =>
  expect(
    draw(series(1, 2, 6), [
      <Line key="a" />,
      <Summarize key="b" reduce="mean">
        <HLine mapping={{ y: "y", label: "y" }} />
      </Summarize>,
    ]).labels(),
  ).toEqual(["3"]));

describe("Relative", () => {
  const relative = (props, layer = <Bar label />) => <Relative {...props}>{layer}</Relative>;

  test.each([
    [{}, ["0%", "33.3%", "−50%"], "change in y"],
    [{ as: "index" }, ["100", "133.333", "50"], "y index"],
    [{ to: "previous", as: "difference" }, ["2", "−5"], "difference in y"],
    [{ to: "total" }, ["35.3%", "47.1%", "17.6%"], "share of y"],
  ])("%j writes %j", (props, labels, title) => {
    const chart = draw(series(6, 8, 3), relative(props));
    expect(chart.labels()).toEqual(labels);
    expect(titleOf(chart)).toBe(title);
  });

  test("has ticks in per cent, unless the scale has a format, and drops the values' currency", () => {
    expect(draw(series("$4", "$6"), relative({}, <Line />)).ticks("y")).toContain("50%");
    expect(draw(series("$4", "$6"), relative({ as: "index" }, <Line />)).ticks("y")).toContain("150");
    expect(draw(series(4, 6), relative({}, <Line />), { yScale: { format: ".1f" } }).ticks("y")).toContain(
      "0.5",
    );
  });

  test("a smaller loss is a rise", () =>
    expect(valuesOf(series(-10, -5), relative({}))).toEqual({ "": [0, 0.5] }));

  test("a base of 0 is a counted gap", () =>
    expect(
      draw(series(0, 2, 3), relative({ to: "previous" }), { warns: ["no-result"] }).warnings[0].message,
    ).toMatch(/no value for 1 mark, as the previous value is 0/));

  test("bars that are coloured by their own category are one series", () =>
    expect(
      draw(rows([..."ab"], [1, 3]), relative({ to: "total" }), { mapping: { fill: "x" } }).labels(),
    ).toEqual(["25%", "75%"]));

  test("takes the number of rows if no value is mapped", () =>
    expect(draw(rows([..."abbb"], []), relative({ to: "total" }), { mapping: { y: null } }).labels()).toEqual(
      ["25%", "75%"],
    ));

  test("a running total ends at 100% of the total", () =>
    expect(valuesOf(series(1, 3), <Cumulative>{relative({ to: "total" })}</Cumulative>)).toEqual({
      "": [0.25, 1],
    }));
});

test.each([
  ["first", 2],
  ["previous", 1],
  ["mean", 2],
])("a partial period as the %s value is warned of, unless it is dropped", (to, count) => {
  const data = days("2024-01-25", 67, 10);
  const layers = (partial) => (
    <Summarize every="month" covers={["2024-01-25", "2024-03-31"]} partial={partial}>
      <Relative to={to}>
        <Bar />
      </Relative>
    </Summarize>
  );
  expect(draw(data, layers("mark"), { warns: ["partial-base"] }).warnings[0].message).toContain(
    `measures ${count} whole`,
  );
  expect(draw(data, layers("drop")).warnings).toEqual([]);
});

describe("defineWrapper", () => {
  const definition = {
    name: "Capped",
    options: { at: numberOption(1) },
    compute({ values }, { at }, { warn }) {
      warn("capped", values.filter((value) => value > at).length, (n) => `Capped ${n}.`);
      return values.map((value) => Math.min(at, value));
    },
    rename: (name) => `capped ${name}`,
  };
  const Capped = defineWrapper(definition);

  test("checks its props, names its results, counts its warnings over all series, and nests", () => {
    const data = rows([1, 2, 1, 2], [1, 9, 9, 2], { g: [..."aabb"] });
    const layers = (
      <Capped at={5}>
        <Cumulative>
          <Line />
        </Cumulative>
      </Capped>
    );
    const chart = draw(data, layers, { mapping: { color: "g" }, warns: ["capped"] });
    expect(chart.warnings[0].message).toBe("Capped 2.");
    expect(titleOf(chart)).toBe("cumulative capped y");
    expect(valuesOf(data, layers, { mapping: { color: "g" } })).toEqual({ a: [1, 6], b: [5, 7] });
    expect(
      refusal(
        data,
        <Capped at="5">
          <Line />
        </Capped>,
      ).message,
    ).toMatch(/^Capped: at is "5"/);
  });

  test("is in the static entry too", () => {
    const Still = still.defineWrapper(definition);
    expect(
      renderToStaticMarkup(
        <still.Plot data={series(1, 2)} mapping={{ x: "x", y: "y" }}>
          <Still at={5}>
            <still.Line />
          </Still>
        </still.Plot>,
      ),
    ).toContain("capped y");
  });

  test("refuses a result of the wrong length", () => {
    const Short = defineWrapper({ name: "Short", compute: () => [1] });
    expect(
      refusal(
        series(1, 2),
        <Short>
          <Line />
        </Short>,
      ).message,
    ).toMatch(/^Short: compute returned \[1\] for 2 values/);
  });
});
