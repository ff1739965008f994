// @vitest-environment jsdom
import { act, fireEvent, render } from "@testing-library/react";
import { createRef, StrictMode, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { afterStat, Catenary, Line, lineGeom, Point, Pointless, useLine, usePanel } from "react-pointless";

import { describe, expect, test, vi } from "vitest";
import { catenaryStat } from "../../src/layers/catenary/stat";
import { pointlessStat } from "../../src/layers/pointless/stat";
import { Chart } from "../support/dom";
import { posts, series } from "../support/draw";

/** Returns a function that gives the runs of the chain's and the marks' stat since it was last called. */
function countRuns() {
  const spies = [catenaryStat, pointlessStat].map((stat) => vi.spyOn(stat, "compute"));
  return () => spies.map((spy) => spy.mock.calls.splice(0).length);
}

const layers = ({ sag = 2, color = "red", location = "last", offset = 0 }) => (
  <>
    <Catenary sag={[sag, 1]} color={color} mapping={{ y: (row) => row.y + offset }} />
    <Pointless location={[location]} mapping={{ color: afterStat("location") }} />
  </>
);
const Wrapped = (props) => layers(props);

describe.each([
  ["direct layers", layers],
  ["wrapped layers", (props) => <Wrapped {...props} />],
])("stat runs for %s", (_, write) => {
  const chart = (props = {}, plot = {}) => (
    <Chart xScale={{ domain: [0, 5] }} {...plot}>
      {write(props)}
    </Chart>
  );

  test("once in a server render", () => {
    const runs = countRuns();
    renderToStaticMarkup(chart());
    expect(runs()).toEqual([1, 1]);
  });

  test.each([
    ["equal inline props", {}, {}, [0, 0]],
    ["a new width", {}, { width: 300 }, [0, 0]],
    ["a new constant colour", { color: "blue" }, {}, [0, 0]],
    [
      "a new view, title and theme",
      {},
      { xScale: { domain: [1, 2] }, title: "New", theme: { size: 1 } },
      [0, 0],
    ],
    ["fresh rows of equal value", {}, { data: posts.map((row) => ({ ...row })) }, [0, 0]],
    ["a new sag", { sag: 3 }, {}, [1, 0]],
    ["a new location", { location: "first" }, {}, [0, 1]],
    ["a mapping function that now gives other values", { offset: 1 }, {}, [1, 0]],
    ["new values", {}, { data: series(1, 2, 3) }, [1, 1]],
  ])("after %s", (_, props, plot, expected) => {
    const runs = countRuns();
    const { rerender } = render(chart());
    expect(runs()).toEqual([1, 1]);
    rerender(chart());
    rerender(chart(props, plot));
    expect(runs()).toEqual(expected);
  });
});

test("a re-render with equal props draws nothing again", () => {
  const draw = vi.spyOn(lineGeom, "draw");
  const chart = () => (
    <Chart yScale={{ domain: [0, 3] }}>
      <Line mapping={{ x: "x" }} lineType={[1, 2]} />
    </Chart>
  );
  render(chart()).rerender(chart());
  expect(draw).toHaveBeenCalledTimes(1);
});

test("a hover renders no layer", () => {
  const rendered = vi.fn();
  const Watched = () => (rendered(), (<Line />));
  const draw = vi.spyOn(lineGeom, "draw");
  const { container } = render(
    <Chart tooltip>
      <Watched />
    </Chart>,
  );
  const before = [rendered.mock.calls.length, draw.mock.calls.length];
  for (const clientX of [100, 300, 600])
    fireEvent.pointerMove(container.firstChild, { clientX, clientY: 100 });
  expect(container.querySelector("[data-tooltip]")).not.toBeNull();
  expect([rendered.mock.calls.length, draw.mock.calls.length]).toEqual(before);
});

describe("onWarning", () => {
  const Dots = () => <Point />;

  test.each([
    ["direct", Point],
    ["wrapped", Dots],
  ])("is told once per change of a %s layer", (_, Layer) => {
    const told = [];
    const chart = (data, width?) => (
      <StrictMode>
        <Chart data={data} width={width} onWarning={(warning) => told.push(warning)}>
          <Layer />
        </Chart>
      </StrictMode>
    );
    const { rerender } = render(chart(series(1, null)));
    rerender(chart(series(1, null), 300));
    expect(told).toEqual([
      { code: "removed-rows", layer: "Point", message: "Removed 1 row with missing values." },
    ]);
    rerender(chart(series(2, null)));
    expect(told).toHaveLength(2);
  });

  test.each([
    ["in the document", (host) => host],
    ["in a shadow root", (host) => host.attachShadow({ mode: "open" })],
    ["outside the document", () => document.createElement("div")],
  ])("is told during a server render, but only after the commit in hydration %s", async (_, containerIn) => {
    const host = document.body.appendChild(document.createElement("div"));
    const container = containerIn(host);
    const ref = createRef();
    const committed = [];
    // A ref is set by the commit, whereas the server's markup is there all along.
    const chart = (
      <Chart data={series(1, null)} onWarning={() => committed.push(ref.current !== null)}>
        <Dots />
        <g ref={ref} />
      </Chart>
    );
    container.innerHTML = renderToString(chart);
    const root = await act(async () => hydrateRoot(container, chart));
    expect(committed).toEqual([false, true]);
    act(() => root.unmount());
    host.remove();
  });

  test("may set state when a later panel's own layer warns", () => {
    const told = [];
    function Second() {
      const data = series(1, usePanel().index ? null : 1);
      return useLine({ data, mapping: { y: (row) => row.y } }).length > 0 && <g />;
    }
    function Parent() {
      const [, setWarning] = useState();
      return (
        <Chart
          facet={{ by: (row) => row.x > 2 }}
          onWarning={(warning) => (told.push(warning.code), setWarning(warning))}
        >
          <Point />
          <Second />
        </Chart>
      );
    }
    render(<Parent />);
    expect(told).toEqual(["removed-rows"]);
  });
});

test("without ResizeObserver, a plot without a width is still drawn", () => {
  expect(globalThis.ResizeObserver).toBeUndefined();
  const { container } = render(
    <Chart>
      <Point />
    </Chart>,
  );
  expect([container.firstChild.getAttribute("viewBox"), container.querySelectorAll("circle").length]).toEqual(
    ["0 0 640 400", 4],
  );
});
