// @vitest-environment jsdom
import { act, render } from "@testing-library/react";
import { createContext, lazy, memo, Profiler, StrictMode, Suspense, useContext, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import {
  Catenary,
  HLine,
  Line,
  Point,
  Pointless,
  useArch,
  useCatenary,
  useLine,
  usePanel,
  usePointless,
} from "react-pointless";
import { describe, expect, test, vi } from "vitest";
import { Chart, picture } from "../support/dom";
import { inspect, posts, rows, series } from "../support/draw";

const onServer = (element) => picture(renderToStaticMarkup(element));
const chartIn = (container) => inspect(container.querySelector("svg"));

const Chain = ({ sag = 5 }) => <Catenary sag={sag} mapping={{ color: () => "chain" }} />;
const MemoChain = memo(Chain);
const Sag = createContext(0);
const FromContext = () => <Chain sag={useContext(Sag)} />;
// As a Server Component hands over a client component that has loaded.
const LazyChain = lazy(() => ({ then: (resolve) => resolve({ default: Chain }) }));
const FreshRows = () => (
  <Catenary sag={5} data={posts.map((row) => ({ ...row }))} mapping={{ color: () => "chain" }} />
);
const UsesPanel = () =>
  usePanel() && <Catenary sag={5} data={(all) => [...all]} mapping={{ color: () => "chain" }} />;

describe.each([
  ["a component", <Chain />],
  ["memo", <MemoChain />],
  [
    "fragments, arrays and conditionals",
    <>
      {[null, <Chain key="a" />]}
      {false}
    </>,
  ],
  [
    "a provider",
    <Sag.Provider value={5}>
      <FromContext />
    </Sag.Provider>,
  ],
  ["a lazy type", <LazyChain />],
  [
    "Suspense",
    <Suspense>
      <Catenary sag={5} mapping={{ color: () => "chain" }} />
    </Suspense>,
  ],
  ["a component that rebuilds its rows", <FreshRows />],
  ["a component that reads the panel", <UsesPanel />],
])("a layer in %s gives the same picture as one written directly", (_, wrapped) => {
  const around = (layer) => (
    <StrictMode>
      <Chart facet={{ by: (row) => row.x > 2 }}>
        <Point mapping={{ color: () => "before" }} />
        {layer}
        <Pointless mapping={{ color: () => "after" }} label />
      </Chart>
    </StrictMode>
  );
  const expected = () => onServer(around(<Catenary sag={5} mapping={{ color: () => "chain" }} />));

  test("on the server", () => expect(onServer(around(wrapped))).toBe(expected()));
  test("in the browser", () => expect(picture(render(around(wrapped)).container)).toBe(expected()));
  test("through hydration", async () => {
    const container = document.createElement("div");
    container.innerHTML = renderToString(around(wrapped));
    const chain = container.querySelector("[data-layer=catenary] path");
    const onRecoverableError = vi.fn();
    await act(async () => void hydrateRoot(container, around(wrapped), { onRecoverableError }));
    expect([picture(container), onRecoverableError.mock.calls]).toEqual([expected(), []]);
    expect([container.contains(chain), container.querySelector("[data-probe]")]).toEqual([true, null]);
  });
});

test("a component inside Suspense is drawn on the server, hydrates silently, and then moves the scales", async () => {
  const chart = (
    <Chart>
      <Point />
      <Suspense>
        <Chain />
      </Suspense>
    </Chart>
  );
  const container = document.createElement("div");
  container.innerHTML = renderToString(chart);
  expect([
    chartIn(container).all("[data-layer=catenary] path").length,
    chartIn(container).ticks("y")[0],
  ]).toEqual([1, "0"]);
  await act(async () => void hydrateRoot(container, chart));
  expect(picture(container)).toBe(
    onServer(
      <Chart>
        <Point />
        <Chain />
      </Chart>,
    ),
  );
});

test("state inside a memoised wrapper moves the scales, and removing the layer restores them", () => {
  const setters = [];
  const Stateful = memo(function Stateful({ expose }) {
    const [sag, setSag] = useState(1);
    expose(setSag);
    return sag ? <Catenary sag={sag} /> : null;
  });
  const { container } = render(
    <Chart>
      <Point />
      <Stateful expose={(set) => setters.push(set)} />
    </Chart>,
  );
  act(() => setters[0](50));
  expect(picture(container)).toBe(
    onServer(
      <Chart>
        <Point />
        <Catenary sag={50} />
      </Chart>,
    ),
  );
  act(() => setters[0](0));
  expect(picture(container)).toBe(
    onServer(
      <Chart>
        <Point />
      </Chart>,
    ),
  );
});

test("a layer that turns up late takes its place in the order", () => {
  const Two = ({ both }) => (
    <>
      {both && <Line mapping={{ color: () => "first" }} />}
      <Point mapping={{ color: () => "second" }} />
    </>
  );
  const { container, rerender } = render(
    <Chart>
      <Two />
    </Chart>,
  );
  rerender(
    <Chart>
      <Two both />
    </Chart>,
  );
  expect(chartIn(container).legend()).toEqual(["first", "second"]);
});

test("the plot's rows and a wrapped layer's fields can change together", () => {
  const Series = ({ field }) => <Line mapping={{ y: field }} />;
  const chart = (field) => (
    <Chart data={[1, 2].map((x) => ({ x, [field]: x * field.length }))}>
      <Series field={field} />
    </Chart>
  );
  const { container, rerender } = render(chart("a"));
  rerender(chart("bbb"));
  expect(chartIn(container).line()).toEqual([
    [1, 3],
    [2, 6],
  ]);
});

test("a fault between a wrapped layer and another is still thrown", () => {
  vi.spyOn(console, "error").mockImplementation(() => undefined);
  const Words = () => <Point data={rows(["a"], [1])} />;
  expect(() =>
    render(
      <Chart>
        <Line />
        <Words />
      </Chart>,
    ),
  ).toThrow("share a scale");
});

test("a wrapped layer may bring all the rows, of any type", () => {
  const data = rows(["2024-01-01", "2024-02-01"], [1, 2], { g: ["a", "b"] });
  const Own = () => <Point data={data} />;
  const chart = (layer) => (
    <Chart data={undefined} facet={{ by: "g" }}>
      {layer}
    </Chart>
  );
  expect(picture(render(chart(<Own />)).container)).toBe(onServer(chart(<Point data={data} />)));
});

test("an update to a direct layer takes one commit", () => {
  const onRender = vi.fn();
  const chart = (sag) => (
    <Profiler id="plot" onRender={onRender}>
      <Chart>
        <Catenary sag={sag} />
      </Chart>
    </Profiler>
  );
  const { rerender } = render(chart(1));
  onRender.mockClear();
  rerender(chart(2));
  expect(onRender).toHaveBeenCalledTimes(1);
});

test("a slider that rebuilds rows and inline props causes no update loop", () => {
  const onRender = vi.fn();
  function Marks() {
    const [marks] = usePointless({
      data: (all) => all.filter(Boolean),
      mapping: { y: (row) => row.y },
      position: (groups) => groups,
    });
    return <text data-count="">{marks?.length}</text>;
  }
  function Slider({ value }) {
    const [, setWarning] = useState();
    return (
      <Chart data={series(value, 2, null)} xScale={{ format: (x) => `${x}` }} onWarning={setWarning}>
        <Chain sag={[value]} />
        <Marks />
      </Chart>
    );
  }
  const at = (value) => (
    <Profiler id="plot" onRender={onRender}>
      <Slider value={value} />
    </Profiler>
  );
  const { container, rerender } = render(at(1));
  for (let value = 2; value < 12; value++) rerender(at(value));
  expect([onRender.mock.calls.length < 60, chartIn(container).texts("[data-count]")]).toEqual([true, ["1"]]);
});

test("a layer that chases the edge of its own scale comes to rest", () => {
  const Ceiling = () => <HLine yIntercept={usePanel().yScale.domain[1]} />;
  expect(
    render(
      <Chart>
        <Point />
        <Ceiling />
      </Chart>,
    ).container.querySelectorAll("[data-layer=hline] line"),
  ).toHaveLength(1);
});

describe.each([
  ["useCatenary", useCatenary, { sag: 4 }, "−4"],
  ["useArch", useArch, { archHeight: 4 }, "0"],
  ["useLine", useLine, { mapping: { y: (row) => row.y + 10 } }, "10"],
  ["usePointless", usePointless, { location: "all" }, "0"],
])("%s", (_, useHook, props, lowestTick) => {
  function Rings() {
    const [group] = useHook(props);
    return <circle className="ring" cx={group.x(0)} cy={group.y(0)} data-row={group.row(0)} />;
  }

  test("gives pixels on scales that cover it, on the server and in the browser", () => {
    const { container } = render(
      <Chart>
        <Rings />
      </Chart>,
    );
    const chart = chartIn(container);
    expect(picture(container)).toBe(
      onServer(
        <Chart>
          <Rings />
        </Chart>,
      ),
    );
    expect([chart.ticks("y")[0], chart.dots(".ring")[0][0]]).toEqual([
      lowestTick,
      posts[chart.attrs(".ring", "data-row")[0]].x,
    ]);
  });
});
