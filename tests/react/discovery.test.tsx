// @vitest-environment jsdom
import { act, fireEvent, render } from "@testing-library/react";
import {
  Activity,
  Component,
  createContext,
  forwardRef,
  lazy,
  memo,
  Profiler,
  StrictMode,
  Suspense,
} from "react";
import { useContext, useEffect, useLayoutEffect, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import {
  Catenary,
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
import { inspect, parse, posts, rows, series } from "../support/draw";

const onServer = (element) => picture(renderToStaticMarkup(element));
const chartIn = (container) => inspect(container.querySelector("svg"));

const Chain = ({ sag = 5 }) => <Catenary sag={sag} mapping={{ color: () => "chain" }} />;
const MemoChain = memo(Chain);
const Sag = createContext(0);
const FromContext = () => <Chain sag={useContext(Sag)} />;
// As a Server Component hands over a client component that has loaded.
const LazyChain = lazy(() => ({ then: (resolve) => resolve({ default: Chain }) }));
const Never = lazy(() => new Promise(() => undefined));
const ForwardedChain = forwardRef((_props, _ref) => <Chain />);
class ClassChain extends Component {
  static contextType = Sag;
  static defaultProps = { less: 1 };
  static getDerivedStateFromProps = ({ more, less }) => ({ more: more - less });
  state = {};
  render() {
    return <Chain sag={this.context + this.state.more} />;
  }
}
function DerivedChain() {
  const [sag, setSag] = useState(0);
  if (!sag) setSag(5);
  return <Chain sag={sag} />;
}
const OwnSuspense = () => (
  <Suspense>
    <Catenary sag={5} mapping={{ color: () => "chain" }} />
  </Suspense>
);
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
  [
    "a consumer",
    <Sag.Provider value={5}>
      <Sag.Consumer>{(sag) => <Chain sag={sag} />}</Sag.Consumer>
    </Sag.Provider>,
  ],
  ["forwardRef", <ForwardedChain />],
  [
    "a class",
    <Sag.Provider value={2}>
      <ClassChain more={4} />
    </Sag.Provider>,
  ],
  ["a component that sets state while it renders", <DerivedChain />],
  [
    "Activity",
    <Activity>
      <Chain />
    </Activity>,
  ],
  ["a component with its own Suspense", <OwnSuspense />],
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
    expect(container.contains(chain)).toBe(true);
  });
});

test.each(["a", "svg", "switch"])("on the server, the scales cover layers inside <%s>", (Tag) => {
  const ticks = (layer) =>
    inspect(
      parse(
        renderToStaticMarkup(
          <Chart>
            <Point />
            <Tag>{layer}</Tag>
          </Chart>,
        ),
      ),
    ).ticks("y")[0];
  expect([ticks(<Catenary sag={5} />), ticks(<Chain />)]).toEqual(["−5", "−5"]);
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

describe.each([
  ["Activity", (away, chart) => <Activity mode={away ? "hidden" : "visible"}>{chart}</Activity>],
  [
    "Suspense",
    (away, chart) => (
      <Suspense>
        {chart}
        {away && <Never />}
      </Suspense>
    ),
  ],
])("hidden by %s and shown, ten times", (_, hide) => {
  const Hi = () => <Line mapping={{ y: (row) => row.y * 100 }} />;
  test.each([
    [
      "the plot",
      (away) =>
        hide(
          away,
          <Chart>
            <Point />
            <Hi />
          </Chart>,
        ),
    ],
    [
      "the layer",
      (away) => (
        <Chart>
          <Point />
          {hide(away, <Hi />)}
        </Chart>
      ),
    ],
  ])("%s comes back with its scales", (_, app) => {
    const { container, rerender } = render(app(false));
    for (let trip = 0; trip < 10; trip++) {
      rerender(app(true));
      rerender(app(false));
      expect(chartIn(container).ticks("y")).toEqual(["0", "50", "100", "150", "200"]);
    }
  });
});

test("state in the later panels survives while the plot is hidden", () => {
  const Own = () => <Point data={rows([1, 2], [1, 2], { g: ["a", "b"] })} />;
  const app = (mode) => (
    <Activity mode={mode}>
      <Chart data={undefined} facet={{ by: "g" }}>
        <Own />
      </Chart>
    </Activity>
  );
  const { container, rerender } = render(app("visible"));
  const second = container.querySelector("[data-panel=b]");
  for (const mode of ["hidden", "hidden", "visible"]) rerender(app(mode));
  expect(container.contains(second)).toBe(true);
});

test.each([
  ["an effect", useEffect],
  ["a layout effect", useLayoutEffect],
])("an inline function follows state that %s of the parent sets", (_, useSomeEffect) => {
  const Scaled = ({ k }) => <Line mapping={{ y: (row) => row.y * k }} />;
  function Parent() {
    const [k, setK] = useState(1);
    useSomeEffect(() => setK(100), []);
    return (
      <Chart data={series(1, 2, 3, 4)}>
        <Scaled k={k} />
      </Chart>
    );
  }
  const ticks = chartIn(render(<Parent />).container).ticks("y");
  expect([ticks[0], ticks.at(-1)]).toEqual(["100", "400"]);
});

test("a legend key and a tooltip's row follow a wrapped layer whose values stay the same", () => {
  function Named({ name }) {
    const data = posts.map((row) => ({ ...row, name }));
    return <Point data={data} mapping={{ color: () => "dots" }} keyGlyph={() => <text>{name}</text>} />;
  }
  const chart = (name) => (
    <Chart tooltip={({ row }) => row.name}>
      <Named name={name} />
    </Chart>
  );
  const { container, rerender } = render(chart("old"));
  rerender(chart("new"));
  fireEvent.focus(container.firstChild);
  expect(chartIn(container).texts("[data-key], [data-tooltip]")).toEqual(["new", "new"]);
});

test("the facet's field may be in a wrapped layer alone, beside a direct one", () => {
  const data = rows([1, 2], [1, 2], { g: ["a", "b"] });
  const Own = () => <Point data={data} />;
  const chart = (layer) => (
    <Chart facet={{ by: "g" }}>
      <Line />
      {layer}
    </Chart>
  );
  expect(picture(render(chart(<Own />)).container)).toBe(onServer(chart(<Point data={data} />)));
  vi.spyOn(console, "error").mockImplementation(() => undefined);
  expect(() => render(chart(<Chain />))).toThrow("no row has that field");
});

test("a plot inside a plot keeps its layers to itself", () => {
  const Inset = () => (
    <Chart data={series(500, 900)} width={200} height={100}>
      <Chain />
    </Chart>
  );
  const chart = (
    <Chart>
      <Point />
      <Inset />
    </Chart>
  );
  const { container } = render(chart);
  expect([picture(container), chartIn(container).ticks("y").slice(0, 3)]).toEqual([
    onServer(chart),
    ["0", "1", "2"],
  ]);
});

test("layers that are reordered without rendering change places in the legend", async () => {
  const Named = memo(({ name }) => <Point mapping={{ color: () => name }} />);
  function Sorter() {
    const [names, setNames] = useState(["a", "b"]);
    return (
      <g id="sorter" onClick={() => setNames(["b", "a"])}>
        {names.map((name) => (
          <Named key={name} name={name} />
        ))}
      </g>
    );
  }
  const { container } = render(
    <Chart>
      <Sorter />
    </Chart>,
  );
  await act(async () => void fireEvent.click(container.querySelector("#sorter")));
  expect(chartIn(container).legend()).toEqual(["b", "a"]);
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
