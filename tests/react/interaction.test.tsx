// @vitest-environment jsdom
import { fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { AreaFade, Catenary, Fourier, HLine, Line, Point, Pointless } from "react-pointless";
import { describe, expect, test, vi } from "vitest";
import { Chart } from "../support/dom";
import { posts, rows, series } from "../support/draw";
import { mount } from "../support/pointing";
import { runsOf } from "../support/runs";

const two = rows([1, 2, 3, 1, 2, 3], [1, 2, 3, 9, 8, 7], { g: [..."aaabbb"], note: [..."uvwxyz"] });
const grouped = { data: two, mapping: { x: "x", y: "y", color: "g" } };

describe("pointer", () => {
  test("among series that share an x, picks the nearest by x and y", () => {
    const chart = mount([<Line key="a" />, <Point key="b" />], grouped);
    const centres = chart.centres();
    expect([chart.hover(centres[1]), chart.hover([centres[4][0] + 9, centres[4][1] + 30])]).toEqual([
      "a x 2 y 2",
      "b x 2 y 8",
    ]);
    fireEvent.pointerLeave(chart.svg);
    expect(chart.all("[data-tooltip], [data-focus]")).toEqual([]);
  });

  test("agrees with a search of every row", () => {
    const value = fc.integer({ min: 0, max: 999 });
    const place = fc.tuple(fc.integer({ min: 70, max: 620 }), fc.integer({ min: 20, max: 340 }));
    const property = fc.property(
      fc.array(fc.record({ x: value, y: value }), { minLength: 1, maxLength: 60 }),
      place,
      (data, [x, y]) => {
        const chart = mount(<Point />, { data });
        const distances = chart.centres().map(([cx, cy]) => Math.hypot(cx - x, cy - y));
        expect(distances[chart.click([x, y]).index]).toBeCloseTo(Math.min(...distances), 1);
        chart.unmount();
      },
    );
    fc.assert(property, { numRuns: runsOf(40) });
  });

  test("a click gives the original row, in the facet under the pointer", () => {
    const chart = mount(<Point />, { data: two, facet: { by: "g" } });
    // Low and far left in the second panel, the first panel's rows are nearer.
    const point = chart.click([chart.centres()[3][0], 330]);
    expect(point).toMatchObject({ index: 4, x: 2, y: 8, facet: { by: "b" }, layer: "Point" });
    expect(point.row).toBe(two[4]);
    chart.click([1, 399]);
    expect(chart.onPointClick).toHaveBeenCalledTimes(1);
  });

  test.each([
    ["a chain", <Catenary sag={3} />],
    ["a chain of beads", <Catenary sag={3} geom="point" />],
    ["a fitted curve", <Fourier nHarmonics={1} />],
    [
      "a line with a mark and a rule",
      <>
        <Line />
        <Pointless />
        <HLine yIntercept={-3} />
      </>,
    ],
  ])("on %s it reports the posts", (_, layers) => {
    const chart = mount(layers);
    for (let x = 70; x < 620; x += 50) {
      const { index, pixel } = chart.click([x, 330]);
      expect(chart.asData([[pixel.x, pixel.y]])).toEqual([[posts[index].x, posts[index].y]]);
    }
  });

  test("a stacked area is pointed at where it is drawn, and reports its own value", () => {
    const chart = mount(<AreaFade />, { ...grouped, mapping: { x: "x", y: "y", fill: "g" } });
    const { y, pixel, series } = chart.click([chart.tickPixels("x")[1], 20]);
    expect([series, y, Math.round(chart.reading("y")(pixel.y))]).toEqual(["a", 2, 10]);
  });

  test("sees rows that thinning left out of the path", () => {
    const data = Array.from({ length: 20_000 }, (_, x) => ({ x, y: x % 3 }));
    expect(mount(<Line />, { data }).click([300, 185]).y).toBe(1);
  });

  test("a tap stays after the finger lifts, until a tap elsewhere", () => {
    const chart = mount(<Point />);
    fireEvent.pointerDown(chart.svg, { clientX: 600, clientY: 30, pointerType: "touch" });
    fireEvent.pointerLeave(chart.svg, { pointerType: "touch" });
    expect(chart.tooltip()).toBe("x 4 y 2");
    fireEvent.pointerDown(document.body);
    expect(chart.tooltip()).toBe("");
  });

  test("the tooltip follows its row through a change of data", () => {
    const chart = mount(<Point />);
    chart.hover(chart.centres()[0]);
    chart.update({ data: series(70, 1) });
    expect(chart.tooltip()).toBe("x 1 y 70");
    chart.update({ data: [] });
    expect(chart.tooltip()).toBe("");
  });
});

describe("keyboard", () => {
  test("the plot is one tab stop, and only if it is interactive", () => {
    const chart = mount(<Point />);
    expect([chart.svg.tabIndex, chart.all("[tabindex]"), chart.svg.getAttribute("role")]).toEqual([
      0,
      [],
      "application",
    ]);
    chart.update({ tooltip: false, onPointClick: undefined });
    expect(chart.svg.hasAttribute("tabindex")).toBe(false);
  });

  test("arrows, Home, End and Escape move through the rows, which are announced", () => {
    const chart = mount([<Line key="a" />, <Pointless key="b" />], grouped);
    fireEvent.focus(chart.svg);
    expect([chart.tooltip(), chart.texts("[aria-live]")]).toEqual(["a x 1 y 1", ["a, x 1, y 1"]]);
    const keys = ["ArrowLeft", "ArrowRight", "ArrowDown", "End", "ArrowRight", "ArrowUp", "Home", "Escape"];
    expect(keys.map(chart.press)).toEqual([
      "a x 1 y 1",
      "a x 2 y 2",
      "b x 2 y 8",
      "b x 3 y 7",
      "b x 3 y 7",
      "a x 3 y 3",
      "a x 1 y 1",
      "",
    ]);
  });

  test("down goes on to the next panel, and Enter clicks", () => {
    const chart = mount(<Line />, { data: two, facet: { by: "g" } });
    ["End", "ArrowDown", "Enter"].forEach(chart.press);
    expect(chart.onPointClick.mock.lastCall[0].row).toBe(two[5]);
  });

  test("other keys are left to the page", () => {
    const { svg } = mount(<Line />);
    expect(["Tab", "Escape", "ArrowRight"].map((key) => fireEvent.keyDown(svg, { key }))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

test("the content is a list of fields, text or elements", () => {
  const shown = (tooltip) => {
    const chart = mount(<Line />, { data: two.slice(0, 3), tooltip, yScale: { format: "$d" } });
    chart.press("Home");
    return chart
      .all("[data-tooltip] text, [data-tooltip] b")
      .map((node) => `${node.localName} ${node.textContent}`);
  };
  expect(shown(["note", "y"])).toEqual(["text note", "text u", "text y", "text $1"]);
  expect(shown(({ row }) => `<${row.note}>\nmore`)).toEqual(["text <u>", "text more"]);
  expect(shown(({ row }) => <b>{row.note}</b>)).toEqual(["b u"]);
  expect([shown(() => null), shown(false)]).toEqual([[], []]);
});

test("a layer that is not interactive is passed over", () => {
  const chart = mount([<Line key="a" />, <Point key="b" data={[{ x: 1, y: 2 }]} interactive={false} />]);
  expect(chart.click(chart.centres()[0]).row).toBe(posts[0]);
});

test("a sparkline's tooltip goes above it, whole", () => {
  const chart = mount(<Line />, { width: 100, height: 24, xScale: { axis: false }, yScale: { axis: false } });
  expect([chart.press("End"), chart.svg.getAttribute("overflow")]).toEqual(["x 4 y 2", "visible"]);
  const top = Number(/,(.*)\)/.exec(chart.attrs("[data-tooltip]", "transform")[0])[1]);
  expect(top + Number(chart.attrs("[data-tooltip] rect", "height")[0])).toBeLessThanOrEqual(0);
});

describe("in a stack of areas", () => {
  const data = rows([1, 2, 3, 1, 2, 3], [10, 10, 10, 2, 2, 2], { g: [..."aaabbb"] });
  const pixelOf = (chart, axis, value) => {
    const read = chart.reading(axis);
    return (value - read(0)) / (read(1) - read(0));
  };

  test.each([
    ["upright", { x: "x", y: "y" }, "x", {}],
    ["reversed", { x: "x", y: "y" }, "x", { xScale: { reverse: true } }],
    ["on its side", { x: "y", y: "x" }, "y", {}],
  ])("%s, the pointer picks the band that it is in", (_, mapping, orientation, props) => {
    const chart = mount(
      <>
        <AreaFade orientation={orientation} />
        {orientation === "x" && <Line position="stack" />}
      </>,
      {
        data,
        mapping: { ...mapping, fill: "g" },
        ...props,
      },
    );
    const picked = (along, across) => {
      const [x, y] = orientation === "x" ? [along, across] : [across, along];
      const { series, row } = chart.click([pixelOf(chart, "x", x), pixelOf(chart, "y", y)]);
      return `${series} ${row.x}`;
    };
    expect([picked(2.1, 2.3), picked(2.6, 2.3), picked(1.4, 1.8)]).toEqual(["a 2", "a 3", "b 1"]);
  });
});

test("Escape hides a tooltip that the pointer brought up, wherever the focus is", () => {
  const chart = mount(<Point />);
  expect(chart.hover(chart.centres()[0])).toBe("x 1 y 1");
  fireEvent.keyDown(document.body, { key: "Escape" });
  expect(chart.all("[data-tooltip]")).toEqual([]);
});

test.each([
  ["text", ({ row }) => `Sold ${row.y}\nin week ${row.x}`, "Sold 2, in week 4"],
  ["elements", ({ row }) => <b>Sold {row.y}</b>, "Sold 2"],
  ["nothing", () => null, "x 4, y 2"],
])("under the keyboard, a tooltip function that returns %s is announced", (_, tooltip, expected) => {
  const chart = mount(<Line />, { tooltip });
  chart.press("End");
  expect(chart.texts("[role=status]")).toEqual([expected]);
});

test("a child that stops a click keeps it from onPointClick, and a parent that stops it does not", () => {
  const [onPointClick, onClick] = [vi.fn(), vi.fn()];
  const stop = (event) => event.stopPropagation();
  const { container } = render(
    <div onClick={stop}>
      <Chart onPointClick={onPointClick} onClick={onClick}>
        <Point />
        <rect id="button" onClick={stop} />
      </Chart>
    </div>,
  );
  const calls = (selector) => {
    fireEvent.click(container.querySelector(selector), { clientX: 200, clientY: 200 });
    return [onPointClick.mock.calls.length, onClick.mock.calls.length];
  };
  expect([calls("#button"), calls("circle")]).toEqual([
    [0, 0],
    [1, 1],
  ]);
});

test("a tooltip uses a scale's labels, and finds a padded header", () => {
  const data = two.map(({ note, ...row }) => ({ ...row, "Note ": note }));
  const props = { ...grouped, data, colorScale: { labels: { a: "Apples" } } };
  expect(mount(<Line />, props).press("Home")).toBe("Apples x 1 y 1");
  expect(mount(<Line />, { ...props, tooltip: ["g", "note"] }).press("Home")).toBe("Apples g Apples note u");
});
