// @vitest-environment jsdom
import fc from "fast-check";
import { afterStat, Bar, Line, Point, Pointless, useBar } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, rows, series } from "../support/draw";
import { mount } from "../support/pointing";
import { runsOf } from "../support/runs";

const two = rows([1, 2, 3, 1, 2, 3], [1, 4, -2, 3, 1, -1], { g: [..."aaabbb"] });
const byGroup = { mapping: { fill: "g" } };
const flat = { mapping: { x: "y", y: "x", fill: "g" } };
const spans = (chart) => chart.boxes().map(([, , bottom, top]) => [bottom, top]);
const pixels = (chart, name) => chart.attrs("[data-bar]", name).map(Number);

describe("place", () => {
  test("a bar runs from zero, and takes 0.9 of the least gap", () => {
    expect(draw(rows([0, 2, 6], [10, -4, 0]), <Bar />).boxes()).toEqual([
      [-0.9, 0.9, 0, 10],
      [1.1, 2.9, -4, 0],
      [5.1, 6.9, 0, 0],
    ]);
    expect(draw(series(1, 2), <Bar width={0.5} />).boxes()[0]).toEqual([0.75, 1.25, 0, 1]);
  });

  test("it stands on the panel's edge, which on a log scale is its start", () => {
    for (const yScale of [{}, { type: "log" }]) {
      const chart = draw(series(100, 102, 1000), <Bar />, { yScale });
      const feet = pixels(chart, "y").map((top, i) => top + pixels(chart, "height")[i]);
      expect(feet).toEqual(Array(3).fill(expect.closeTo(chart.box().bottom, 1)));
      expect(Math.min(...pixels(chart, "height"))).toBeGreaterThan(10);
    }
  });

  test("stack keeps the signs apart, with the first group outermost", () =>
    expect(spans(draw(two, <Bar />, byGroup))).toEqual([
      [3, 4],
      [1, 5],
      [-3, -1],
      [0, 3],
      [0, 1],
      [-1, 0],
    ]));

  test("fill gives shares of 1, and ticks between", () => {
    const chart = draw(two, <Bar position="fill" />, byGroup);
    expect(spans(chart)).toEqual([
      [0.75, 1],
      [0.2, 1],
      [-1, -0.33],
      [0, 0.75],
      [0, 0.2],
      [-0.33, 0],
    ]);
    expect(chart.ticks("y")).toContain("0.5");
  });

  test("dodge keeps each group's place and width where another is missing", () =>
    expect(
      draw(two.toSpliced(1, 1), <Bar position="dodge" />, byGroup)
        .boxes()
        .map((box) => box.slice(0, 2)),
    ).toEqual([
      [0.55, 1],
      [2.55, 3],
      [1, 1.45],
      [2, 2.45],
      [3, 3.45],
    ]));

  test("dodge centres bars that have no neighbours, and piles up a group's repeats", () =>
    expect(
      draw(rows([1, 2, 2], [1, 2, 3], { g: [..."abb"] }), <Bar position="dodge" />, byGroup).boxes(),
    ).toEqual([
      [0.55, 1.45, 0, 1],
      [1.55, 2.45, 0, 2],
      [1.55, 2.45, 2, 5],
    ]));

  test("other dodged layers line up with the bars", () => {
    const chart = draw(
      two.slice(1),
      [<Bar key="a" position="dodge" />, <Point key="b" position="dodge" />],
      byGroup,
    );
    expect(chart.dots().map(([x]) => x)).toEqual(
      chart.boxes().map(([left, right]) => expect.closeTo((left + right) / 2, 1)),
    );
  });

  test("panels on one scale have bars of one width", () => {
    const chart = draw(rows([1, 2, 1, 5], [1, 1, 1, 1], { g: [..."aabb"] }), <Bar />, { facet: { by: "g" } });
    expect(new Set(pixels(chart, "width").map(Math.round)).size).toBe(1);
  });

  test("bars stay visible when two rows are very close", () =>
    expect(
      Math.min(
        ...pixels(draw(rows([0, 1e-6, 500, 1000], [1, 2, 3, 4]), <Bar />, { warns: ["thin-bars"] }), "width"),
      ),
    ).toBeGreaterThan(0.98));

  test.each([
    ["categories", ["a", "b"]],
    ["times", ["2024-01-01", "2024-02-01"]],
  ])("with %s along y, they lie flat", (_, places) => {
    const chart = draw(rows([10, 20], places), <Bar />);
    const [short, long] = pixels(chart, "width");
    expect([long / short, new Set(pixels(chart, "x")).size]).toEqual([expect.closeTo(2, 2), 1]);
  });

  test("orientation turns bars between two axes of numbers", () =>
    expect(
      draw(two, <Bar orientation="y" />, flat)
        .boxes()
        .map((box) => box.slice(0, 2)),
    ).toEqual(spans(draw(two, <Bar />, byGroup))));

  test("with one position, it counts rows", () => {
    const data = [..."babba"].map((kind) => ({ kind }));
    const upright = draw(data, <Bar label />, { mapping: { x: "kind", y: null } });
    expect([upright.labels(), upright.ticks("y"), upright.texts("[data-axis-title]")]).toEqual([
      ["3", "2"],
      ["0", "1", "2", "3"],
      ["kind", "count"],
    ]);
    expect(upright.description()).toBe("count: first 3 at b; last 2 at a; lowest 2 at a; highest 3 at b.");
    const lying = draw(data, <Bar mapping={{ fill: afterStat("count") }} />, {
      mapping: { x: null, y: "kind" },
    });
    expect(pixels(lying, "width")[0] / pixels(lying, "width")[1]).toBeCloseTo(1.5);
  });

  test("rows that cannot be drawn are counted", () => {
    expect(draw(series(1, null, 3), <Bar />, { warns: ["removed-rows"] }).boxes()).toHaveLength(2);
    expect(
      draw(series(1, 0, 3), <Bar />, {
        yScale: { type: "log" },
        warns: ["outside-scale", "removed-rows"],
      }).all("[data-bar]"),
    ).toHaveLength(2);
  });

  test.each([
    [rows(["a"], ["b"]), {}, "must be a number"],
    [series(1), { width: 20 }, "a share"],
    [series(1), { alphaScope: "panel" }, '"global"'],
  ])("refuses %j with %j", (data, props, words) =>
    expect(refusal(data, <Bar {...props} />).message).toContain(words),
  );

  test("100,000 bars share an element, which reaches the highest", () => {
    const data = Array.from({ length: 100_000 }, (_, x) => ({ x, y: x === 777 ? 50 : (x % 7) - 2 }));
    const chart = draw(data, <Bar />);
    const tops = [...chart.attrs("[data-bar]", "d")[0].matchAll(/M[\d.]+,([\d.]+)/g)].map(([, y]) => +y);
    expect([chart.all("[data-bar]").length, chart.markup.length < 40_000]).toEqual([1, true]);
    expect(chart.reading("y")(Math.min(...tops))).toBeCloseTo(50, 1);
  });

  test("the hook gives each bar's sides", () => {
    const Sides = () =>
      useBar().map(({ sides, y, base }) => (
        <rect
          key="a"
          data-own=""
          x={sides(1)[0]}
          width={sides(1)[1] - sides(1)[0]}
          y={y(1)}
          height={base(1) - y(1)}
        />
      ));
    expect(draw(series(1, 2), <Sides />).boxes("[data-own]")).toEqual([[1.55, 2.45, 0, 2]]);
  });
});

describe("several layers", () => {
  const data = rows([1, 2], [5, 1], { z: [2, 3], down: [-1, -2] });
  const bars = (props) => ["y", "z"].map((y) => <Bar key={y} name={y} mapping={{ y }} {...props} />);

  test("named ones that are dodged stand side by side, as a list of fields does", () =>
    expect(draw(data, bars({ position: "dodge" })).boxes()).toEqual(
      draw(data, <Bar position="dodge" />, { mapping: { y: ["y", "z"] } }).boxes(),
    ));

  test("one that covers another warns, unless it is narrower, translucent or of the other sign", () => {
    expect(draw(data, bars({}), { warns: ["hidden-shapes"] }).warnings[0].message).toContain(
      "a list of fields",
    );
    for (const props of [{ width: 0.4 }, { alpha: 0.5 }, { mapping: { y: "down" } }])
      expect(
        draw(data, [<Bar key="a" />, <Bar key="b" mapping={{ y: "z" }} {...props} />]).boxes(),
      ).toHaveLength(4);
  });
});

test("rows that share an x are described by their total, and drawn without seams", () => {
  const chart = draw(rows([..."aab"], [3, 4, 5]), <Bar />);
  expect(chart.description()).toBe("y: first 7 at a; last 5 at b; lowest 5 at b; highest 7 at a.");
  expect([
    chart.all("[data-layer=bar] path").length,
    draw(series(1, 2), <Bar />).all("[data-layer=bar] path").length,
  ]).toEqual([1, 0]);
});

test("one bar on a date has days for ticks", () =>
  expect(draw(rows(["2024-03-01"], [3]), <Bar />).ticks("x")).toEqual(["Feb 29, 2024", "Mar 1", "Mar 2"]));

test("a fillScale serves named series too", () => {
  const fillScale = { range: ["red", "green"], labels: { y: "Apples" } };
  const chart = draw(rows([1], [5], { z: [2] }), <Bar />, { mapping: { y: ["y", "z"] }, fillScale });
  expect([chart.attrs("[data-bar]", "fill"), chart.legend()]).toEqual([
    ["red", "green"],
    ["Apples", "z"],
  ]);
});

describe("look", () => {
  test("radius rounds only the end of each stack", () =>
    expect(
      draw(two, <Bar radius={4} />, byGroup)
        .all("[data-bar]")
        .map((bar) => bar.tagName),
    ).toEqual(["path", "path", "path", "rect", "rect", "rect"]));

  test("color is the inside, or with a fill the outline, and the key agrees", () => {
    const paint = (chart, selector) => ["fill", "stroke"].map((name) => chart.attrs(selector, name)[0]);
    expect(paint(draw(two, <Bar color="red" />), "[data-bar]")).toEqual(["red", null]);
    const outlined = draw(two, <Bar color="red" />, byGroup);
    expect([paint(outlined, "[data-bar]"), paint(outlined, "[data-key] rect")]).toEqual(
      Array(2).fill(["#0072b2", "red"]),
    );
    expect(paint(draw(two, <Bar />, byGroup), "[data-key] rect")).toEqual(["#0072b2", null]);
  });

  test("a fade spans each bar, its group, or all panels", () => {
    const data = rows([1, 1, 2], [2, 8, 4], { g: [..."abb"] });
    const reaches = (alphaScope) => {
      const chart = draw(data, <Bar alphaFadeTo={0} alphaScope={alphaScope} />, { facet: { by: "g" } });
      return chart
        .all("linearGradient")
        .map((node) =>
          node.hasAttribute("gradientUnits")
            ? Math.round(chart.reading("y")(+node.getAttribute("y1")))
            : "own",
        );
    };
    expect(["bar", "group", "global"].map(reaches)).toEqual([
      ["own", "own"],
      [2, 8],
      [8, 8],
    ]);
  });

  test("labels stand past each end, or inside a stack", () => {
    const alone = draw(series(5, -3), <Bar label format="+" />);
    const [up, down] = alone.attrs("[data-label]", "y").map(alone.reading("y"));
    expect([alone.labels(), up > 5, down < -3]).toEqual([["+5", "−3"], true, true]);
    const stacked = draw(two, <Bar label="share" />, byGroup);
    expect(stacked.labels()).toEqual(["25%", "80%", "−67%", "75%", "20%", "−33%"]);
    expect(stacked.attrs("[data-label]", "fill")).toEqual(["#fff", "#fff", "#fff", "#000", "#000", "#000"]);
    expect(
      draw(rows([1, 1], [100, 1], { g: [..."ab"] }), <Bar label />, {
        ...byGroup,
        warns: ["labels-hidden"],
      }).labels(),
    ).toEqual(["100"]);
  });
});

describe("Pointless", () => {
  const value = fc.integer({ min: -50, max: 50 }).filter(Boolean);
  const hasMixedSigns = (groups) =>
    groups[0].some((first, x) => groups.some((other) => other[x] * first < 0));

  test("marks the end of each group's highest bar, in any position and orientation", () => {
    const property = fc.property(
      fc.array(fc.uniqueArray(value, { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
      fc.constantFrom("stack", "fill", "dodge", "identity"),
      fc.boolean(),
      fc.boolean(),
      (groups, position, lies, repeats) => {
        const data = groups.flatMap((values, g) => values.map((y, x) => ({ x: "abc"[x], y, g: `g${g}` })));
        const marks = (
          <Pointless
            key="b"
            location="maximum"
            label
            position={repeats && position !== "identity" ? position : undefined}
          />
        );
        const chart = draw(data, [<Bar key="a" position={position} />, marks], {
          ...(lies ? flat : byGroup),
          height: 900,
          width: 900,
          warns: position === "fill" && hasMixedSigns(groups) ? ["mixed-signs"] : [],
        });
        const [xs, ys, widths, heights] = ["x", "y", "width", "height"].map((name) => pixels(chart, name));
        const ends = groups.map((values, g) => {
          const [i, up] = [3 * g + values.indexOf(Math.max(...values)), Number(Math.max(...values) > 0)];
          const end = lies
            ? [xs[i] + up * widths[i], ys[i] + heights[i] / 2]
            : [xs[i] + widths[i] / 2, ys[i] + (1 - up) * heights[i]];
          return end.map((pixel) => expect.closeTo(pixel, 1));
        });
        expect(chart.centres()).toEqual(ends);
        expect(chart.labels()).toEqual(groups.map((values) => String(Math.max(...values)).replace("-", "−")));
      },
    );
    fc.assert(property, { numRuns: runsOf(60) });
  });

  test("without the bars' groups, it marks the highest stack, or the highest dodged bar", () => {
    const marked = (position) => {
      const chart = draw(
        two,
        [
          <Bar key="a" position={position} />,
          <Pointless key="b" location="maximum" mapping={{ fill: null }} label />,
        ],
        byGroup,
      );
      return [chart.dots(), chart.labels()];
    };
    expect(marked("stack")).toEqual([[[2, 5]], ["5"]]);
    expect(marked("dodge")).toEqual([[[expect.closeTo(1.775, 1), 4]], ["4"]]);
  });

  test("so it does on a list of fields", () => {
    const layers = [<Bar key="a" />, <Pointless key="b" location="maximum" mapping={{ fill: null }} label />];
    expect(
      draw(rows([1, 2], [5, 4], { z: [2, 9] }), layers, { mapping: { y: ["y", "z"] } }).labels(),
    ).toEqual(["13"]);
  });

  test("a bar's own label gives way to the mark's, and a fault is told once", () => {
    const layers = [<Bar key="a" label />, <Pointless key="b" location="maximum" label />];
    expect(
      draw(series(5, 9, "?"), layers, { warns: ["unreadable-values", "removed-rows"] }).labels(),
    ).toEqual(["5", "9"]);
  });

  test("marks counts, each of several fields, and each panel", () => {
    const layers = [<Bar key="a" />, <Pointless key="b" location="maximum" label />];
    expect(
      draw(
        [..."abbcb"].map((x) => ({ x })),
        layers,
        { mapping: { y: null } },
      ).labels(),
    ).toEqual(["3"]);
    expect(draw(rows([1, 2], [5, 1], { z: [2, 3] }), layers, { mapping: { y: ["y", "z"] } }).dots()).toEqual([
      [1, 7],
      [2, 3],
    ]);
    expect(draw(two, layers, { facet: { by: "g", scales: "free" } }).labels()).toEqual(["4", "3"]);
  });

  test("under fill, a label is the row's value, not in the format of the shares", () =>
    expect(
      draw(two, [<Bar key="a" position="fill" />, <Pointless key="b" location="maximum" label />], {
        ...byGroup,
        yScale: { format: ".0%" },
      }).labels(),
    ).toEqual(["4", "3"]));

  test("with a position or a field of its own, it keeps to its rows", () => {
    const dots = (props) =>
      draw(two, [<Bar key="a" />, <Pointless key="b" location="maximum" {...props} />], byGroup).dots();
    expect(dots({ position: "identity" })).toEqual([
      [2, 4],
      [1, 3],
    ]);
    expect(dots({ mapping: { y: "x" } })).toEqual([
      [3, 3],
      [3, 3],
    ]);
    expect(refusal(two, <Pointless />, { mapping: { y: null } }).code).toBe("missing-aesthetic");
  });

  test("follows bars through components, and as they change", () => {
    const [Bars, Marks] = [
      ({ position }) => <Bar position={position} mapping={{ fill: (row) => row.g }} />,
      () => <Pointless location="maximum" mapping={{ group: "g" }} />,
    ];
    const layers = (position) => [<Marks key="a" />, <Bars key="b" position={position} />];
    const chart = mount(layers("identity"), { data: two });
    const dots = (position) => (chart.update({}, layers(position)), chart.dots());
    expect([dots("stack"), dots("dodge")]).toEqual([
      [
        [2, 5],
        [1, 3],
      ],
      [
        [expect.closeTo(1.775, 1), 4],
        [expect.closeTo(1.225, 1), 3],
      ],
    ]);
  });

  test("a label that must lie on bars gets a plate", () => {
    const data = rows([1, 2, 1, 2], [9, 8, 2, 3], { g: [..."aabb"] });
    const chart = draw(data, [<Bar key="a" />, <Pointless key="b" location="maximum" label />], byGroup);
    expect([chart.labels().length, chart.all("[data-plate]").length]).toEqual([2, 1]);
  });
});

describe("pointing", () => {
  const at = (chart, x, y) =>
    ["x", "y"].map(
      (axis, k) => ([x, y][k] - chart.reading(axis)(0)) / (chart.reading(axis)(1) - chart.reading(axis)(0)),
    );

  test("finds the bar under the pointer, or the one that it is above", () => {
    const chart = mount(<Bar />, { data: two, mapping: { x: "x", y: "y", fill: "g" } });
    expect(
      [
        [2.4, 1.1],
        [2.4, 0.9],
        [1.4, 4.9],
      ].map(([x, y]) => chart.hover(at(chart, x, y))),
    ).toEqual(["a x 2 y 4", "b x 2 y 1", "a x 1 y 1"]);
  });

  test("prefers a line's row close by", () => {
    const chart = mount([<Bar key="a" />, <Line key="b" name="Plan" mapping={{ y: "plan" }} />], {
      data: rows([1, 2], [10, 10], { plan: [5, 5] }),
    });
    expect([chart.hover(at(chart, 1, 5.1)), chart.hover(at(chart, 1, 2))]).toEqual([
      "Plan x 1 plan 5",
      "x 1 y 10",
    ]);
  });

  test("tells counts and shares, and the arrows follow flat bars", () => {
    const chart = mount(<Bar position="fill" />, {
      data: rows([..."aaab"], [], { g: [..."uuvu"] }),
      mapping: { y: "x", fill: "g" },
    });
    expect(["Home", "ArrowUp", "ArrowDown", "ArrowRight"].map(chart.press)).toEqual([
      "u x b count 1 share 100%",
      "u x b count 1 share 100%",
      "u x a count 2 share 66.7%",
      "v x a count 1 share 33.3%",
    ]);
  });
});
