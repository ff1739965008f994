// @vitest-environment jsdom
import { act, fireEvent, render } from "@testing-library/react";
import { Activity, StrictMode, useState } from "react";
import { renderToString } from "react-dom/server";
import {
  afterStat,
  AreaFade,
  Bar,
  Crosshair,
  defaultTheme,
  defineGeom,
  defineStat,
  Histogram,
  LegendToggle,
  Line,
  lineGeom,
  Point,
  Pointless,
  Ribbon,
  usePanel,
  Zoom,
} from "react-pointless";
import * as still from "react-pointless/static";
import { describe, expect, test, vi } from "vitest";
import { Chart, picture } from "../support/dom";
import { draw, inspect, refusal, rows, series } from "../support/draw";
import { vertices } from "../support/geometry";

const two = rows([1, 2, 3, 4, 1, 2, 3, 4], [1, 2, 3, 90, 9, 8, 7, 6], { g: [..."aaaabbbb"] });
const grouped = { data: two, mapping: { x: "x", y: "y", color: "g" } };
const [BLUE, ORANGE] = defaultTheme.palette;

function drive(svg) {
  const chart = inspect(svg);
  const card = () => chart.texts("[data-tooltip] text").join(" ");
  const pixel = (x) => (x - chart.reading("x")(0)) / (chart.reading("x")(1) - chart.reading("x")(0));
  const at = (clientX) => ({ clientX, clientY: 100 });
  const dragPixels = (from, to) => {
    fireEvent.pointerDown(svg, at(from));
    fireEvent.pointerMove(svg, at(to));
    fireEvent.pointerUp(svg, at(to));
    fireEvent.click(svg, at(to));
  };
  return {
    ...chart,
    card,
    dragPixels,
    hover: (x) => (fireEvent.pointerMove(svg, at(pixel(x))), card()),
    drag: (from, to) => dragPixels(pixel(from), pixel(to)),
    press: (key, more?) => (fireEvent.keyDown(svg, { key, ...more }), card()),
    toggle: (category) => fireEvent.click(svg.querySelector(`[data-entry="${category}"]`)),
    said: () => chart.texts("[role=status]").join(""),
    strokes: () => chart.attrs("[data-layer=line] path", "stroke"),
  };
}

function mount(children, props?) {
  const element = (more?) => (
    <StrictMode>
      <Chart {...grouped} {...props} {...more}>
        {children.map((child, key) => ({ ...child, key: `${key}` }))}
      </Chart>
    </StrictMode>
  );
  const { container, rerender, unmount } = render(element());
  return { ...drive(container.firstChild), unmount, update: (more) => rerender(element(more)) };
}

test("controls change nothing on the server until they have a value", () => {
  const markup = (...controls) =>
    picture(renderToString(<Chart {...grouped}>{[<Line key="a" />, ...controls]}</Chart>));
  expect(
    markup(<Crosshair key="b" />, <Zoom key="c" value={null} />, <LegendToggle key="d" value={[]} />),
  ).toBe(markup());
});

test.each([Crosshair, Zoom, LegendToggle])(
  "%o is refused by a static plot, outside a plot, and with an unknown prop",
  (Control) => {
    const inStatic = (
      <still.Plot data={two} mapping={{ x: "x", y: "y" }}>
        <Control />
      </still.Plot>
    );
    expect(() => still.renderToSvg(inStatic)).toThrow(/needs a script.*"react-pointless"/);
    expect(() => renderToString(<Control />)).toThrow("outside a plot");
    expect(refusal(two, <Control onchange={() => 0} />).message).toContain('Did you mean "onChange"');
  },
);

test.each([
  [Crosshair, "soon", "a number"],
  [Crosshair, new Date(0), "a number"],
  [Crosshair, [1, 2], "a number"],
  [Zoom, 3, "[from, to]"],
  [Zoom, [3, 1], "the lower first"],
  [Zoom, ["a", "b"], "a number"],
  [Zoom, [1, NaN], "a number"],
  [LegendToggle, "a", "a list"],
  [LegendToggle, [{}], "a list"],
])("%o refuses the value %j", (Control, value, words) => {
  const error = refusal(two, [<Line key="a" />, <Control key="b" value={value} />]);
  expect([error.code, error.layer, error.message]).toEqual([
    "invalid-prop",
    Control.name,
    expect.stringContaining(words),
  ]);
});

test("a value is no error while the rows are still loading", () =>
  expect(
    draw(undefined, [
      <Line key="a" />,
      <Zoom key="b" value={["2024-01", "2024-02"]} />,
      <Crosshair key="c" value={new Date(0)} />,
    ]).description(),
  ).toBe("No data."));

describe("Crosshair", () => {
  test("shows the x once, and each series in the order they stand", () => {
    const chart = mount([<Line />, <Pointless />, <Crosshair />], { tooltip: true });
    expect([chart.hover(2.3), chart.hover(3.6)]).toEqual(["2 b 8 a 2", "4 a 90 b 6"]);
    expect([
      chart.dots("[data-dot]"),
      chart.attrs("[data-dot]", "fill"),
      chart.attrs("[data-tooltip] path", "stroke"),
    ]).toEqual([
      [
        [4, 90],
        [4, 6],
      ],
      [BLUE, ORANGE],
      [BLUE, ORANGE],
    ]);
    expect([
      chart.all("[data-tooltip]").length,
      chart.attrs("[data-crosshair]", "x1").map(chart.reading("x")),
    ]).toEqual([1, [expect.closeTo(4)]]);
    fireEvent.pointerLeave(chart.svg);
    expect(chart.all("[data-crosshair], [data-tooltip]")).toEqual([]);
  });

  test("lists only the series that have a row near that x, and says where if that is some way off", () => {
    const chart = mount([<Line naRm />, <Crosshair />], {
      data: rows([1, 2, 3, 1.5, 3], [1, 2, null, 8, 9], { g: [..."aaabb"] }),
    });
    expect([1.4, 2, 3].map(chart.hover)).toEqual(["1.5 b 8", "2 b (1.5) 8 a 2", "3 b 9"]);
  });

  test("gives a stack's own values, with dots on its edges", () => {
    const chart = mount([<AreaFade />, <Line position="stack" />, <Crosshair />]);
    expect([chart.hover(2), chart.dots("[data-dot]")]).toEqual([
      "2 a 2 b 8",
      [
        [2, 10],
        [2, 8],
      ],
    ]);
    expect(mount([<Bar position="fill" />, <Crosshair />]).hover(2)).toBe("2 a 2 (20%) b 8 (80%)");
    expect(mount([<Bar position="dodge" />, <Crosshair />]).hover(2.2)).toBe("2 a 2 b 8");
  });

  test("reads bands, bins and flat bars", () => {
    expect(
      mount([<Ribbon mapping={{ yEnd: "x", color: null }} name="Range" />, <Crosshair />], {
        data: series(5, 7),
      }).hover(2),
    ).toBe("2 Range 7 to 2");
    expect(mount([<Histogram binWidth={2} />, <Crosshair />], { mapping: { x: "x" } }).hover(3)).toBe(
      "2 to 4 count 4",
    );
    const flat = mount([<Bar />, <Crosshair />], {
      data: rows([5, 7], ["u", "v"]),
      mapping: { x: "x", y: "y" },
    });
    expect(["Home", "ArrowDown"].map((key) => flat.press(key))).toEqual(["v x 7", "u x 5"]);
  });

  test("in facets, the rule crosses every panel", () => {
    const chart = mount([<Line />, <Crosshair />], { facet: { by: "g", columns: 1 } });
    expect([chart.hover(3), chart.all("[data-crosshair]").length]).toEqual(["3 a 3 b 7", 2]);
  });

  test("says how many series a card has no room for", () => {
    const many = Array.from({ length: 60 }, (_, y) => ({ x: 1, y, g: `s${y}` }));
    expect(mount([<Point />, <Crosshair />], { data: many, legend: "none" }).hover(1)).toMatch(
      /^1 s59 59 .* \+4\d more$/,
    );
  });

  test("the keyboard moves it, chooses a series and clicks; that is announced", () => {
    const onPointClick = vi.fn();
    const chart = mount([<Line />, <Crosshair />], { onPointClick });
    expect(["role", "tabindex"].map((name) => chart.svg.getAttribute(name))).toEqual(["application", "0"]);
    fireEvent.focus(chart.svg);
    expect([
      chart.card(),
      chart.press("ArrowRight"),
      chart.press("End"),
      chart.press("ArrowRight"),
      chart.press("ArrowLeft"),
      chart.said(),
    ]).toEqual(["1 b 9 a 1", "2 b 8 a 2", "4 a 90 b 6", "4 a 90 b 6", "3 b 7 a 3", "3, b 7, a 3"]);
    for (const key of ["ArrowUp", "ArrowLeft", "Enter"]) chart.press(key);
    expect([
      chart.said(),
      onPointClick.mock.calls.map(([point]) => point.index),
      chart.press("Escape"),
    ]).toEqual(["2, a 2", [1], ""]);
    fireEvent.click(chart.svg, { clientX: vertices(chart.path("line"))[3][0], clientY: 30 });
    expect(onPointClick.mock.lastCall[0].row).toBe(two[3]);
  });

  test("a click gives a row that the card shows", () => {
    const onPointClick = vi.fn();
    const chart = mount([<Line />, <Crosshair />], {
      data: series(0, 100, 0, 100, 0, 100),
      mapping: { x: "x", y: "y" },
      onPointClick,
    });
    const [, [x], [, low]] = vertices(chart.path("line"));
    fireEvent.click(chart.svg, { clientX: x + 20, clientY: low });
    expect([chart.card(), onPointClick.mock.lastCall[0].index]).toEqual(["2 y 100", 1]);
  });

  test("a synced cursor goes with the plot that set it", () => {
    const [one, other] = [0, 1].map(() => mount([<Line />, <Crosshair sync="s" />]));
    one.hover(2);
    expect(other.card()).not.toBe("");
    one.unmount();
    expect(other.card()).toBe("");
  });

  test("content replaces the card", () => {
    const content = ({ x, points }) => (
      <b>{`${x}: ${points.map(({ series, y, color }) => `${series}=${y} ${color}`)}`}</b>
    );
    const chart = mount([<Line />, <Crosshair content={content} />]);
    chart.hover(1);
    expect(chart.texts("[data-tooltip] b")).toEqual([`1: b=9 ${ORANGE},a=1 ${BLUE}`]);
    const bare = mount([<Line />, <Crosshair content={false} />]);
    expect([bare.hover(1), bare.all("[data-crosshair]").length]).toEqual(["", 1]);
  });

  test("controlled, it shows its value, also on the server, and only asks for another", () => {
    const onChange = vi.fn();
    const data = rows(["2024-01-01", "2024-01-02"], [5, 7]);
    const children = [<Line key="a" />, <Crosshair key="b" value="2024-01-02" onChange={onChange} />];
    expect(draw(data, children).texts("[data-tooltip] text")).toEqual(["Jan 2, 2024", "y", "7"]);
    const chart = mount(children, { data, mapping: { x: "x", y: "y" } });
    expect([chart.press("ArrowLeft"), onChange.mock.calls]).toEqual([
      "Jan 2, 2024 y 7",
      [[new Date("2024-01-01")]],
    ]);
  });

  test("a move renders no layer and runs no stat, in any synced plot", () => {
    const [compute, drawn, rendered] = [
      vi.fn(({ x, y }) => ({ x, y, isRow: true })),
      vi.fn(lineGeom.draw),
      vi.fn(),
    ];
    const [stat, geom] = [defineStat({ name: "spy", compute }), defineGeom({ ...lineGeom, draw: drawn })];
    const Wrapped = () => (rendered(usePanel()), (<Line stat={stat} geom={geom} />));
    const [one, other] = [0, 1].map(() => mount([<Wrapped />, <Crosshair sync="s" />]));
    const counts = () => [compute, drawn, rendered].map(({ mock }) => mock.calls.length);
    const before = counts();
    expect([one.hover(2), other.card(), one.hover(3), other.card()]).toEqual([
      "2 b 8 a 2",
      "2 b 8 a 2",
      "3 b 7 a 3",
      "3 b 7 a 3",
    ]);
    expect(counts()).toEqual(before);
  });

  test("a synced plot snaps to its own rows, and a tap on one plot is not undone by the other", () => {
    const one = mount([<Line />, <Crosshair sync="s" />]);
    const coarse = mount([<Line />, <Crosshair sync="s" />], {
      data: rows([0, 2.5, 3.2], [4, 5, 6], { g: [..."ccc"] }),
    });
    const apart = mount([<Line />, <Crosshair sync="other" />]);
    fireEvent.pointerDown(one.svg, { clientX: one.tickPixels("x")[1], clientY: 100 });
    expect([one.card(), coarse.card(), apart.card(), one.hover(4), coarse.card()]).toEqual([
      "2 b 8 a 2",
      "2.5 c 5",
      "",
      "4 a 90 b 6",
      "",
    ]);
    fireEvent.pointerDown(document.body);
    expect(one.card()).toBe("");
  });

  test("stays at its x while rows arrive", () => {
    const chart = mount([<Line />, <Crosshair />]);
    chart.hover(2);
    chart.update({ data: [{ x: 0, y: 0, g: "a" }, ...two, { x: 2, y: 50, g: "c" }] });
    expect(chart.card()).toBe("2 c 50 b 8 a 2");
  });
});

describe("Zoom", () => {
  const layers = [<Line key="a" />, <Pointless key="b" location="maximum" label />];

  test("with a value, the picture is that of a domain beyond which rows are skipped", () => {
    const markup = (props, control?) =>
      picture(
        renderToString(
          <Chart {...grouped} {...props}>
            {layers}
            {control}
          </Chart>,
        ),
      );
    expect(markup({}, <Zoom value={[1, 3]} />)).toBe(markup({ xScale: { domain: [1, 3], outside: "skip" } }));
  });

  test("a drag refits y and moves the marks, and is no click; three things reset it", () => {
    const [onPointClick, onChange] = [vi.fn(), vi.fn()];
    const chart = mount([...layers, <Zoom onChange={onChange} />], { onPointClick });
    for (const reset of [
      () => fireEvent.click(chart.all("[data-zoom-reset]")[0]),
      () => fireEvent.doubleClick(chart.svg, { clientX: 200, clientY: 100 }),
      () => chart.press("Escape"),
    ]) {
      chart.drag(3.5, 1.5);
      expect([chart.labels(), chart.ticks("y").at(-1), chart.said()]).toEqual([
        ["3", "8"],
        "8",
        expect.stringMatching(/^Showing 1\.\d+ to 3\.\d+/),
      ]);
      reset();
      expect([chart.labels(), chart.all("[data-zoom-reset]")]).toEqual([["90", "9"], []]);
    }
    expect([onChange.mock.calls.slice(0, 2), onPointClick.mock.calls]).toEqual([
      [[[expect.closeTo(1.5, 1), expect.closeTo(3.5, 1)]], [null]],
      [],
    ]);
  });

  test("+ and - zoom, and Shift with an arrow pans, within the rows", () => {
    const onChange = vi.fn();
    const chart = mount([<Line />, <Zoom onChange={onChange} />], {
      data: rows([0, 80], [1, 2], { g: [..."aa"] }),
      tooltip: true,
    });
    const shift = { shiftKey: true };
    for (const [key, more] of [
      ["+"],
      ["ArrowRight", shift],
      ["ArrowRight", shift],
      ["ArrowRight", shift],
      ["ArrowLeft", shift],
      ["-"],
      ["+", { ctrlKey: true }],
    ])
      chart.press(key, more);
    expect([onChange.mock.calls.flat(), chart.card()]).toEqual([
      [[20, 60], [30, 70], [40, 80], [30, 70], null],
      "",
    ]);
  });

  test("on categories, on times and on a reversed log scale, its value is in data values", () => {
    const chosen = (x, props?) => {
      const onChange = vi.fn();
      const chart = mount([<Point />, <Zoom onChange={onChange} />], {
        data: rows(x, [1, 2, 3, 4, 5]),
        mapping: { x: "x", y: "y" },
        ...props,
      });
      const [, [from], , [to]] = chart.centres();
      chart.dragPixels(from - Math.sign(to - from), to + Math.sign(to - from));
      return [onChange.mock.lastCall[0], chart.ticks("y")];
    };
    const ticks = ["2", "3", "4"];
    expect(chosen([..."abcde"])).toEqual([["b", "d"], ticks]);
    expect(chosen([1, 10, 100, 1e3, 1e4], { xScale: { type: "log", reverse: true } })).toEqual([
      [expect.closeTo(10, 0), expect.closeTo(1000, -2)],
      ticks,
    ]);
    const [range] = chosen([1, 2, 3, 4, 5].map((day) => `2024-01-0${day}T12:00`));
    expect(range.map((date) => date.getUTCDate())).toEqual([2, 4]);
  });

  test("the keyboard zooms and pans categories, and gets all of them back", () => {
    const chart = mount([<Bar />, <Zoom />], {
      data: rows([..."abcdef"], [1, 2, 3, 4, 5, 6]),
      mapping: { x: "x", y: "y" },
    });
    const after = (key, shiftKey?) => (chart.press(key, { shiftKey }), chart.ticks("x").join(""));
    expect([
      after("+"),
      after("ArrowLeft", true),
      after("+"),
      after("+"),
      after("+"),
      after("-"),
      after("-"),
      after("-"),
    ]).toEqual(["cde", "bcd", "cd", "d", "d", "de", "cdef", "abcdef"]);
  });

  test("+ keeps a crosshair on the last row, and stops at two rows", () => {
    const data = Array.from({ length: 24 }, (_, i) => ({ x: new Date(Date.UTC(2020, i)), y: i, g: "a" }));
    const chart = mount([...layers, <Pointless label="series" />, <Crosshair />, <Zoom />], {
      data,
      xScale: { format: "%Y" },
      onWarning: ({ message }) => expect.fail(message),
    });
    chart.press("End");
    expect([chart.press("+"), chart.said()]).toEqual([
      "Dec 2021 a 23",
      expect.stringContaining("Showing Dec 2020 to Dec 2021"),
    ]);
    for (let i = 0; i < 20; i++) chart.press("+");
    expect(chart.description()).toMatch(/first 22 .* last 23 /);
  });

  test("listed ticks give way if too few are in range, and no tick stands where a bar is left out", () => {
    expect(
      draw(series(1, 2, 3, 4, 5), [<Line key="a" />, <Zoom key="b" value={[2, 4]} />], {
        xScale: { ticks: [1, 5] },
      }).ticks("x"),
    ).toEqual(["2", "3", "4"]);
    expect(
      draw(series(1, 2, 3, 4, 5), [<Bar key="a" />, <Zoom key="b" value={[1.05, 4.95]} />]).ticks("x"),
    ).toEqual(["2", "3", "4"]);
  });

  test("years from a synced plot do not send a plot of dates to 1970", () => {
    const dates = mount([<Line />, <Zoom sync="s" />], {
      data: rows(["2001-01", "2009-01"], [1, 2], { g: [..."aa"] }),
    });
    mount([<Line />, <Zoom sync="s" />], { data: rows([2001, 2009], [1, 2], { g: [..."aa"] }) }).drag(
      2003,
      2006,
    );
    expect(dates.all("[data-zoom-reset]")).toEqual([]);
  });

  test("the button's text can be set", () => {
    const chart = mount([<Line />, <Zoom resetLabel="Alles zeigen" />]);
    chart.drag(1.5, 3.5);
    expect(chart.texts("[data-zoom-reset]")).toEqual(["Alles zeigen"]);
    expect(refusal(two, <Zoom resetLabel=" " />).message).toMatch(/resetLabel/);
  });

  test("a range with no rows is an empty frame with a way back", () => {
    const chart = mount([<Point />, <Zoom />], { data: rows([0, 100], [1, 2], { g: [..."aa"] }) });
    chart.drag(40, 60);
    expect([chart.ticks("y"), chart.description()]).toEqual([[], "No data."]);
    fireEvent.keyDown(chart.all("[data-zoom-reset]")[0], { key: "Enter" });
    expect(chart.description()).toContain("first 1 at 0");
  });

  test("it reads no column again, and holds while rows arrive", () => {
    const y = vi.fn((row) => row.y);
    const chart = mount([...layers, <Zoom />], { mapping: { ...grouped.mapping, y } });
    y.mockClear();
    chart.drag(1.5, 3.5);
    expect(y).not.toHaveBeenCalled();
    chart.update({ data: [...two, { x: 2.5, y: 40, g: "a" }, { x: 9, y: 99, g: "a" }] });
    expect(chart.labels()).toEqual(["40", "8"]);
  });

  test("a controlled one leads those that are synced with it, and one of another kind is left alone", () => {
    function Leader() {
      const [range, setRange] = useState([1, 2]);
      return <Zoom sync="s" value={range} onChange={(next) => setRange(next ?? [1, 3])} />;
    }
    const [leader, follower] = [<Leader />, <Zoom sync="s" />].map((control) => mount([...layers, control]));
    const other = mount([<Bar />, <Zoom sync="s" />], { data: rows([..."uv"], [1, 2], { g: [..."aa"] }) });
    expect([leader.labels(), follower.labels(), other.ticks("x")]).toEqual([
      ["2", "9"],
      ["2", "9"],
      ["u", "v"],
    ]);
    follower.press("Escape");
    expect([leader.labels(), follower.labels()]).toEqual([
      ["3", "9"],
      ["3", "9"],
    ]);
  });

  test("it keeps its range while its plot is hidden", async () => {
    const page = (mode) => (
      <Activity mode={mode}>
        <Chart {...grouped}>
          {layers}
          <Zoom />
        </Chart>
      </Activity>
    );
    const { container, rerender } = render(page("visible"));
    const chart = drive(container.firstChild);
    chart.drag(1.5, 3.5);
    for (const mode of ["hidden", "visible"]) await act(() => rerender(page(mode)));
    expect(chart.labels()).toEqual(["3", "8"]);
  });
});

describe("LegendToggle", () => {
  test("an entry is one group, with or without it", () => {
    const chart = draw(two, <Line />, { mapping: { color: "g" }, colorScale: { labels: { a: "Apples" } } });
    expect([
      chart.attrs("[data-entry]", "data-entry"),
      chart.texts("[data-entry]"),
      chart.all("[data-entry] [data-key]").length,
    ]).toEqual([["a", "b"], ["Apples", "b"], 2]);
  });

  test("a click hides a series and its marks; the entry stays, the scales refit, no colour changes", () => {
    const onChange = vi.fn();
    const chart = mount([
      <Line />,
      <Pointless location="maximum" mapping={{ color: null }} label />,
      <Crosshair />,
      <LegendToggle onChange={onChange} />,
    ]);
    chart.toggle("a");
    expect([
      chart.strokes(),
      chart.labels(),
      chart.ticks("y").at(-1),
      chart.hover(2),
      onChange.mock.calls,
    ]).toEqual([[ORANGE], ["9"], "9", "2 b 8", [[["a"]]]]);
    expect(["aria-pressed", "opacity"].map((name) => chart.attrs("[data-entry]", name))).toEqual([
      ["false", "true"],
      ["0.4", null],
    ]);
    fireEvent.keyDown(chart.all("[data-entry]")[0], { key: " " });
    expect(chart.strokes()).toEqual([BLUE, ORANGE]);
  });

  test("hides a field of a list, a named layer with the marks on it, and a stat's category", () => {
    const data = rows([1, 2], [1, 2], { z: [7, 8] });
    const hiding = (category, layers, mapping?) =>
      draw(data, [...layers, <LegendToggle key="z" value={[category]} />], { mapping });
    const wide = hiding("y", [<Line key="a" />], { y: ["y", "z"] });
    expect([wide.attrs("[data-layer] path", "stroke"), wide.legend()]).toEqual([[ORANGE], ["y", "z"]]);
    expect(
      hiding("A", [
        <Line key="a" name="A" />,
        <Pointless key="b" />,
        <Point key="c" mapping={{ y: "z" }} />,
      ]).dots(),
    ).toEqual([
      [1, 7],
      [2, 8],
    ]);
    const late = hiding("first", [
      <Pointless key="a" location={["first", "last"]} mapping={{ color: afterStat("location") }} />,
    ]);
    expect([late.attrs("[data-location]", "fill"), late.legend()]).toEqual([
      [ORANGE],
      ["location", "first", "last"],
    ]);
  });

  test("with every series hidden the frame is empty, and the legend brings them back", () => {
    const chart = mount([<Bar />, <Pointless location="maximum" />, <LegendToggle />], {
      mapping: { x: "x", fill: "g" },
    });
    expect(["role", "tabindex"].map((name) => chart.svg.getAttribute(name))).toEqual(["group", null]);
    for (const category of "ab") chart.toggle(category);
    expect([chart.all("[data-bar]"), chart.description()]).toEqual([[], "No data."]);
    chart.toggle("b");
    expect(chart.attrs("[data-bar]", "fill")).toEqual(Array(4).fill(ORANGE));
  });

  test("a hidden entry keeps its place in a legend that is cut short", () => {
    const many = Array.from({ length: 80 }, (_, y) => ({ x: 1, y, g: `s${y}` }));
    const chart = draw(many, [<Point key="a" />, <LegendToggle key="b" value={["s79"]} />], {
      mapping: { color: "g" },
      width: 300,
      warns: ["legend-shortened"],
    });
    expect(chart.attrs("[data-entry]", "data-entry").at(-1)).toBe("s79");
  });

  test("a stack closes up, in each synced plot", () => {
    const [one, other] = [0, 1].map(() => mount([<Bar />, <LegendToggle sync="s" />]));
    one.toggle("b");
    expect(other.boxes().map((box) => box.slice(2))).toEqual([
      [0, 1],
      [0, 2],
      [0, 3],
      [0, 90],
    ]);
  });
});

test('height="100%" is 400 until measured, and in a file', () => {
  const { svg } = draw(two, <Line />, { height: "100%" });
  expect(["height", "viewBox"].map((name) => svg.getAttribute(name))).toEqual(["100%", "0 0 640 400"]);
  expect(still.renderToSvg(<still.Plot height="100%" />)).toContain('width="640" height="400"');
  expect(refusal(two, <Line />, { height: "50%" }).message).toContain('or "100%"');
});
