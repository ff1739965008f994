// Inputs on which wrappers, in company, gave wrong figures.
import { renderToStaticMarkup } from "react-dom/server";
import {
  Area,
  Bar,
  BoxPlot,
  Cumulative,
  ErrorBar,
  Histogram,
  Line,
  Pie,
  Pointless,
  Relative,
  Rolling,
  SecondAxis,
  Summarize,
  Tile,
  Top,
  Trend,
  useBar,
} from "react-pointless";
import * as still from "react-pointless/static";
import { describe, expect, test } from "vitest";
import { draw, refusal, rows, series } from "../support/draw";
import { days, marksOf, valuesOf } from "../support/marks";

const BY_GROUP = { mapping: { fill: "g" } };

describe("a running total", () => {
  const holed = rows([1, 3, 1, 2, 3], [5, 5, 1, 1, 1], { g: [..."aabbb"] });
  const ending = rows([1, 1, 2, 3], [5, 1, 1, 1], { g: [..."abbb"] });
  const totalsOf = (data, layer) =>
    valuesOf(data, <Cumulative>{layer}</Cumulative>, { mapping: { color: "g" } });

  test("carries through a hole, so that its stack does not fall", () =>
    expect(
      draw(
        holed,
        <Cumulative>
          <Bar label="total" />
        </Cumulative>,
        BY_GROUP,
      ).labels(),
    ).toEqual(["6", "7", "13"]));

  test("goes past its last row only in a stack", () => {
    expect(totalsOf(ending, <Area />).a).toEqual([5, 5, 5]);
    expect(totalsOf(ending, <Line />).a).toEqual([5]);
    expect(totalsOf(ending, <Bar position="dodge" />).a).toEqual([5]);
  });

  test("carries through a missing value, which is still counted", () => {
    const { marks, warnings } = marksOf(
      { data: series(2, null, 3), mapping: { x: "x", y: "y" } },
      <Cumulative>
        <Line />
      </Cumulative>,
    );
    expect(marks.map(({ y }) => y)).toEqual([2, 2, 5]);
    expect(warnings.map(({ message }) => message)).toEqual(["Removed 1 row with missing values."]);
  });

  test("gives a carried mark its series' latest row", () => {
    let found;
    function Probe() {
      const [a] = useBar();
      found = [0, 1, 2, 3].map(a.row);
      return null;
    }
    draw(
      rows([1, 2, 4, 1, 2, 3, 4], [5, 5, 5, 1, 1, 1, 1], { g: [..."aaabbbb"] }),
      <Cumulative>
        <Probe />
      </Cumulative>,
      BY_GROUP,
    );
    expect(found).toEqual([0, 1, 1, 2]);
  });
});

describe("the rest of a Top", () => {
  const stars = rows([..."aabbccd"], [5, 5, 4, 5, 3, 4, 2]);
  const labelsOf = (data, props, n = 1) =>
    draw(
      data,
      <Summarize {...props}>
        <Top n={n} other="Other">
          <Bar label />
        </Top>
      </Summarize>,
    ).labels();

  test("is the highest of its rows, if the others are", () =>
    expect(labelsOf(rows([..."abcd"], [30, 28, 27, 25]), { reduce: "max" })).toEqual(["30", "28"]));
  test("is the mean of its rows, and not of their means", () =>
    expect(labelsOf(stars, { reduce: "mean" })).toEqual(["5", "3.6"]));
  test("counts a user once", () =>
    expect(labelsOf(rows([..."aaabbcc"], [..."pqrpqqp"]), { reduce: "distinct" })).toEqual(["3", "2"]));

  test("is ranked by what is shown: many low rows do not beat few high ones", () => {
    const data = rows([1, 2, 3, 1], [3, 3, 3, 5], { g: [..."aaab"] });
    expect(
      valuesOf(
        data,
        <Summarize reduce="mean">
          <Top n={1}>
            <Line />
          </Top>
        </Summarize>,
        { mapping: { color: "g" } },
      ),
    ).toEqual({ b: [5] });
  });

  test.each([
    [
      "around",
      <Top n={1} other="Other">
        <Summarize reduce="mean">
          <Line />
        </Summarize>
      </Top>,
    ],
    [
      "inside",
      <Summarize reduce="mean">
        <Top n={1} other="Other">
          <Line />
        </Top>
      </Summarize>,
    ],
  ])("pools a list of fields, %s a Summarize", (_, layers) =>
    expect(
      valuesOf(
        [
          { x: 1, a: 9, b: 4, c: 2 },
          { x: 1, a: 9, b: 6, c: null },
        ],
        layers,
        { mapping: { y: ["a", "b", "c"] } },
      ),
    ).toEqual({ a: [9], Other: [4] }),
  );
});

test.each([[Line], [Area], [Bar]])(
  "a rolling mean of two rows of 10 each day is 10, on layer %#",
  (Layer) => {
    const data = [...days("2024-01-01", 4, 10), ...days("2024-01-01", 4, 10)];
    for (const window of [{ days: 2 }, 2])
      expect(
        new Set(
          valuesOf(
            data,
            <Rolling window={window}>
              <Layer />
            </Rolling>,
          )[""],
        ),
      ).toEqual(new Set([10]));
  },
);

describe("amounts that cancel are 0", () => {
  const amounts = [19.99, 5.01, -25];
  test.each([
    [
      "a sum",
      rows([1, 1, 1], amounts),
      <Summarize>
        <Line />
      </Summarize>,
    ],
    [
      "a mean",
      rows([1, 1, 1], amounts),
      <Summarize reduce="mean">
        <Line />
      </Summarize>,
    ],
    [
      "a running total",
      series(...amounts),
      <Cumulative>
        <Line />
      </Cumulative>,
    ],
    [
      "a rolling sum",
      series(1e6 + 0.1, ...amounts),
      <Rolling window={3} reduce="sum">
        <Line />
      </Rolling>,
    ],
    [
      "a difference from the mean",
      series(0.1, 0.3, 0.2),
      <Relative to="mean" as="difference">
        <Line />
      </Relative>,
    ],
  ])("in %s", (_, data, layers) => expect(valuesOf(data, layers)[""].at(-1)).toBe(0));

  test("in a pie", () => {
    const data = rows([..."aaab"], [10.1, 20.2, -30.3, 4]);
    expect(
      draw(
        data,
        <Summarize>
          <Pie center="total" />
        </Summarize>,
        { mapping: { x: null, fill: "x" } },
      ).description(),
    ).toContain("b 4");
  });

  test("but a small true remainder stays", () => {
    expect(
      valuesOf(
        rows([1, 1, 1], [1e16, 1, -1e16]),
        <Summarize>
          <Line />
        </Summarize>,
      ),
    ).toEqual({ "": [1] });
    expect(
      valuesOf(
        rows([1, 1], [1e-20, 2e-20]),
        <Summarize>
          <Line />
        </Summarize>,
      )[""][0],
    ).toBeCloseTo(3e-20, 30);
  });

  test("and a pie of a negative sum does not ask for the Summarize that is there", () =>
    expect(
      refusal(
        rows([..."ab"], [-1, 4]),
        <Summarize>
          <Pie />
        </Summarize>,
        { mapping: { x: null, fill: "x" } },
      ).message,
    ).not.toContain("Summarize"));
});

test("two huge values spoil only the windows that hold both", () => {
  const { marks, warnings } = marksOf(
    { data: series(1, 1e308, 1e308, 2, 3, 4.5), mapping: { x: "x", y: "y" } },
    <Rolling window={2} reduce="sum">
      <Line />
    </Rolling>,
  );
  expect(marks.map(({ y }) => y)).toEqual([1e308, 1e308, 5, 7.5]);
  expect(warnings.map(({ code }) => code)).toEqual(["no-result"]);
});

describe("all layers bin by one rule", () => {
  const scores = rows([1, 1, 1], [95, 100, 100]);
  const domain = { domain: [0, 100] };
  test("a Tile", () =>
    expect(draw(scores, <Tile binWidth={10} label />, { yScale: domain }).labels()).toEqual(["3"]));
  test.each([
    ["a Histogram", <Histogram binWidth={10} label />],
    [
      "a Summarize",
      <Summarize every={10} reduce="count">
        <Bar label />
      </Summarize>,
    ],
  ])("%s", (_, layer) => {
    const chart = draw(scores, layer, { mapping: { x: "y", y: null }, xScale: domain });
    expect(chart.labels()).toEqual(["3"]);
    expect(chart.boxes()[0].slice(0, 2)).toEqual([expect.closeTo(90, 0), expect.closeTo(100, 0)]);
  });

  test("two Histograms have the same edges, though one has only some of the rows", () => {
    const all = series(...Array.from({ length: 81 }, (_, i) => 5 * i));
    const chart = draw(
      all,
      [<Histogram key="a" bins={20} />, <Histogram key="b" bins={20} data={all.slice(0, 40)} fill="red" />],
      { mapping: { x: "y", y: null } },
    );
    expect(new Set(chart.boxes().map(([left, right]) => Math.round(right - left)))).toEqual(new Set([20]));
  });
});

test("tiles at two times a second apart can be seen, and are warned of", () => {
  const times = ["2024-01-01T00:00:00", "2024-01-01T00:00:01", "2024-01-02", "2024-01-03"];
  const chart = draw(rows(times, [..."aaaa"], { v: [1, 2, 3, 4] }), <Tile />, {
    mapping: { fill: "v" },
    warns: ["thin-bars"],
  });
  expect(chart.attrs("[data-tile]", "width").map(Number)).toEqual([1, 1, 1, 1]);
});

test.each([
  ["columns", { x: "month", y: "year" }, "x"],
  ["rows", { y: "month", x: "year" }, "y"],
])("a Tile's %s keep the order of each year's months", (_, mapping, axis) => {
  const month = ["Mar", "Apr", "Jan", "Feb", "Mar", "Apr"];
  const data = { month, year: [2023, 2023, 2024, 2024, 2024, 2024], v: [1, 2, 3, 4, 5, 6] };
  expect(draw(data, <Tile />, { mapping: { ...mapping, fill: "v" } }).ticks(axis)).toEqual([
    "Jan",
    "Feb",
    "Mar",
    "Apr",
  ]);
});

describe("an error bar on a stack stands at its own bar's end", () => {
  const data = rows([..."xxxxxx"], [9, 10, 11, 28, 30, 32], { g: [..."aaabbb"] });
  const endsOf = (bar, position) => {
    const chart = draw(
      data,
      <Summarize range="sd">
        {bar}
        <ErrorBar position={position} />
      </Summarize>,
      BY_GROUP,
    );
    const pixels = chart
      .attrs("[data-layer=errorbar] path", "d")
      .join()
      .match(/(?<=[ML][\d.]+,|V)[\d.]+/g);
    return [...new Set(pixels.map((pixel) => +chart.reading("y")(+pixel).toFixed(2)))].sort((a, b) => a - b);
  };
  test.each([undefined, "stack"])("with position %s", (position) =>
    expect(endsOf(<Bar />, position)).toEqual([28, 32, 39, 41].map((end) => expect.closeTo(end, 1))),
  );
  test("in shares", () =>
    expect(endsOf(<Bar position="fill" />)).toEqual(
      [0.7, 0.8, 0.975, 1.025].map((end) => expect.closeTo(end, 1.7)),
    ));
});

test("a Trend beside shares is warned of, and one on bars has another colour", () => {
  const data = rows([1, 2, 3, 1, 2, 3], [100, 120, 150, 50, 60, 70], { g: [..."aaabbb"] });
  const { warnings } = draw(data, [<Bar key="a" position="fill" />, <Trend key="b" />], {
    ...BY_GROUP,
    warns: ["mixed-units"],
  });
  expect(warnings[0].message).toContain("<SecondAxis>");
  const chart = draw(data.slice(0, 3), [<Bar key="a" />, <Trend key="b" />]);
  expect(chart.attrs("[data-trend]", "stroke")).toEqual(["currentColor"]);
});

describe("boxes by period", () => {
  const data = days("2024-01-01", 60, (i) => i);
  test("a Summarize around them is warned of", () =>
    expect(
      draw(
        data,
        <Summarize every="month">
          <BoxPlot />
        </Summarize>,
        { warns: ["too-few-points"] },
      ).warnings[0].message,
    ).toContain("binWidth"));

  test("binWidth makes them", () => {
    const chart = draw(data, [
      <BoxPlot key="a" binWidth="month" />,
      <Pointless key="b" location="maximum" label />,
    ]);
    expect(chart.description()).toMatch(/Jan 2024.*median 15.*Feb 2024.*median 45/);
    expect(chart.ticks("x")).toEqual(["Jan\n2024", "Feb"]);
    expect(chart.labels()).toEqual(["59"]);
  });

  test("of daily totals", () =>
    expect(
      valuesOf(
        [...data, ...data],
        <Summarize every="day">
          <BoxPlot binWidth="month" />
        </Summarize>,
      ),
    ).toEqual({ "": [30, 90] }));
});

describe("a second axis", () => {
  const ticksOf = (chart) => chart.texts("[data-axis=y2] text");
  const data = rows([..."abc"], [40, 90, 60], { n: [200, 520, 300], share: [0.55, 0.8, 1], g: [..."ppq"] });
  const beside = (field, props?) => [
    <Bar key="a" />,
    <SecondAxis key="b" label={null} {...props}>
      <Line mapping={{ y: field }} />
    </SecondAxis>,
  ];

  test("gives no warning in facets", () => {
    draw(data, beside("n"), { facet: { by: "g" } });
    const warnings = [];
    const Second = () => (
      <still.SecondAxis>
        <still.Line mapping={{ y: "n" }} />
      </still.SecondAxis>
    );
    renderToStaticMarkup(
      <still.Plot
        data={data}
        mapping={{ x: "x", y: "y" }}
        facet={{ by: "g" }}
        onWarning={(warning) => warnings.push(warning)}
      >
        <still.Bar />
        <Second />
      </still.Plot>,
    );
    const Live = () => beside("n");
    draw(data, <Live />, { facet: { by: "g" } });
    expect(warnings).toEqual([]);
  });

  test("of counts starts from zero beside bars", () => expect(ticksOf(draw(data, beside("n")))[0]).toBe("0"));

  test.each([40, 90, 130, 70])(
    "of shares goes no further than the whole, beside bars of up to %i",
    (most) => {
      const scaled = data.map((row) => ({ ...row, y: (row.y * most) / 90 }));
      expect(
        parseFloat(ticksOf(draw(scaled, beside("share", { format: ".0%" }))).at(-1)),
      ).toBeLessThanOrEqual(100);
    },
  );
});

test.each([
  [
    "Summarize",
    (boundary) => (
      <Summarize every="week" boundary={boundary}>
        <Bar />
      </Summarize>
    ),
    "y",
  ],
  ["Histogram", (boundary) => <Histogram binWidth="week" boundary={boundary} />, null],
])("ISO week numbers on the Sunday weeks of a %s are warned of", (_, layerFrom, y) => {
  const props = { mapping: { y }, xScale: { format: "%V" } };
  const [{ message }] = draw(days("2024-01-07", 35, 1), layerFrom(), {
    ...props,
    warns: ["other-weeks"],
  }).warnings;
  draw(days("2024-01-07", 35, 1), layerFrom(/boundary="(.*?)"/.exec(message)[1]), props);
});
