// Cells and field names that other software sends, and that are easily misread.
import { Bar, Histogram, Line, Pie, Point, Summarize, Tile, Top } from "react-pointless";
import { describe, expect, test } from "vitest";
import { draw, refusal, rows } from "../support/draw";

const asPie = { mapping: { x: null, fill: "x" } };

describe.each(["constructor", "toString", "valueOf", "hasOwnProperty", "__proto__"])(
  "a field named %s",
  (name) => {
    const named = JSON.parse(`{ "${name}": "Ferrari" }`);

    test("is missing in a row that lacks it", () => {
      for (const data of [
        [
          { ...named, x: 1, y: 1 },
          { x: 2, y: 2 },
        ],
        [
          { x: 2, y: 2 },
          { ...named, x: 1, y: 1 },
        ],
      ])
        expect(draw(data, <Point />, { mapping: { color: name } }).legend()).toEqual([
          name,
          "Ferrari",
          "(missing)",
        ]);
    });

    test("is missing within an object too", () => {
      const data = rows([1, 2], [1, 2], { car: [named, {}] });
      expect(
        draw(data, <Point />, { mapping: { color: `car.${name}` } })
          .legend()
          .slice(1),
      ).toEqual(["Ferrari", "(missing)"]);
    });

    test("is unknown if no row has it", () => {
      expect(refusal(rows([1], [1]), <Point />, { mapping: { color: name } }).code).toBe("unknown-field");
      expect(refusal({ x: [1], y: [1] }, <Point />, { mapping: { color: name } }).code).toBe("unknown-field");
    });
  },
);

test("a list is no number with a decimal comma", () => {
  const { ticks } = draw(
    rows(
      [1, 2],
      [
        [1, 5],
        [2, 5],
      ],
    ),
    <Point />,
    { warns: ["looks-like-numbers"] },
  );
  expect(ticks("y")).toEqual(["1,5", "2,5"]);
});

describe("a name with characters that cannot be seen", () => {
  const pieOf = (other, warns) => draw(rows(["North", other], [1, 2]), <Pie />, { ...asPie, warns });

  test.each(["North\0", "\x1b[32mNorth\x1b[0m", "No\brth", "North\x7f", "North\x9b0m"])(
    "%j is garbled",
    (name) => {
      expect(pieOf(name, ["garbled-text"]).warnings[0].message).toContain("control characters");
    },
  );

  test.each(["North\u200b", "\u200eNorth", "Nor\u00adth"])("%j is like its neighbour", (name) => {
    expect(pieOf(name, ["similar-categories"]).all("[data-slice]")).toHaveLength(2);
  });

  test.each(["North\nEast", "a\tb", "👩‍🔬", "می‌رود"])("%j is fine", (name) => {
    expect(pieOf(name, []).all("[data-slice]")).toHaveLength(2);
  });
});

describe("a row of totals under a pie", () => {
  const withTotal = (name) => rows(["North", "South", name], [1, 2, 3]);

  test.each([
    ["", <Pie />],
    [
      null,
      <Summarize>
        <Pie />
      </Summarize>,
    ],
    [
      undefined,
      <Top n={5}>
        <Pie />
      </Top>,
    ],
  ])("with %j for its name gives a warning", (name, layer) => {
    const [{ message }] = draw(withTotal(name), layer, { ...asPie, warns: ["missing-values"] }).warnings;
    expect(message).toMatch(/^Drew 1 row with no fill \("x"\) as a slice.* total/);
  });

  test("naRm says that the slice is meant, and a blank line is no row", () => {
    expect(draw(withTotal(""), <Pie naRm />, asPie).all("[data-slice]")).toHaveLength(3);
    const { all } = draw(rows(["a", "b", ""], [1, 2, ""]), <Pie />, { ...asPie, warns: ["removed-rows"] });
    expect(all("[data-slice]")).toHaveLength(2);
  });
});

describe("the largest numbers", () => {
  test.each([
    [
      "Summarize",
      <Summarize every={10}>
        <Bar />
      </Summarize>,
    ],
    ["Histogram", <Histogram binWidth={10} mapping={{ y: null }} />],
    ["Tile", <Tile binWidth={10} />],
  ])("%s says that its bins are too narrow there", (name, layer) => {
    for (const x of [1e308, -1e308, 1e18])
      expect(refusal(rows([x, x], [1, 2]), layer).message).toContain(
        `${name}: Bins of 10 are too narrow to be told apart at ${x},`,
      );
  });

  test("a pie whose sum overflows says so", () => {
    const chart = draw(rows(["a", "b"], [1e308, 1e308]), <Pie center="total" label />, {
      ...asPie,
      warns: ["no-result"],
    });
    expect(chart.warnings[0].message).toMatch(/^Left out 2 slices, as their sum is past the largest number/);
  });
});

describe("digits", () => {
  const days = Array.from({ length: 200 }, (_, i) => ({
    x: new Date(Date.UTC(2024, 0, 1 + i)),
    y: 1234.5 * i,
    g: `g${"abcdefghijklmnopqrstuvwxyz"[i % 26]}`,
  }));
  const textOf = (layer, props, data = days) => draw(data, layer, props).texts("text, desc").join(" ");

  test.each(["ar-EG", "fa-IR", "th-TH", "en-u-nu-none"])("are Latin in %s, and years Gregorian", (locale) => {
    const text = textOf(<Line />, { locale });
    expect(text).toContain("2024");
    expect(text).not.toMatch(/(?!\d)\p{Nd}/u);
  });

  test.each([
    ["ticks", <Line />, {}],
    ["small numbers", <Line />, { mapping: { x: (_, i) => i, y: (_, i) => (i - 9) / 70 } }],
    ["millions", <Line />, { mapping: { y: (row) => 100 * row.y } }],
    ["specifiers", <Line />, { xScale: { format: "%d.%m.%y" }, yScale: { format: "$,.1f" } }],
    [
      "options",
      <Line />,
      { xScale: { format: { day: "numeric", month: "short" } }, yScale: { format: { notation: "compact" } } },
    ],
    [
      "quarters",
      <Summarize every="quarter">
        <Bar label />
      </Summarize>,
      {},
    ],
    ["counts in words", <Tile bins={5} />, {}],
    ["a colour bar", <Point />, { mapping: { color: "y" } }],
  ])("follow -u-nu- in %s", (_, layer, props) => {
    const deva = textOf(layer, { ...props, locale: "en-u-nu-deva" });
    expect(deva).not.toMatch(/\d/);
    expect(deva).toMatch(/[०-९]/);
  });

  test.each(["hi-IN-u-nu-deva", "ar-EG-u-nu-arab", "fa-u-nu-arabext", "de-u-nu-thai"])(
    "a number in %s is as Intl writes it",
    (locale) => {
      const { labels } = draw(rows(["a"], [1234567.25]), <Bar label />, { locale });
      expect(labels()).toEqual([new Intl.NumberFormat(locale).format(1234567.25)]);
    },
  );
});
