import { Activity, Component, createContext, forwardRef, lazy, memo, Suspense, use, useContext } from "react";
import { useEffect, useId, useMemo, useState } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import * as main from "react-pointless";
import {
  Catenary,
  HLine,
  Line,
  Plot,
  PlotError,
  Point,
  Pointless,
  renderToSvg,
  Text,
} from "react-pointless/static";
import { describe, expect, test, vi } from "vitest";
import { inspect, parse, posts, rows, series } from "../support/draw";

const XY = { x: "x", y: "y" };
const Chart = (props) => <Plot data={posts} mapping={XY} {...props} />;
const withoutIds = (markup) => markup.replace(/rp-\w+| xmlns="[^"]*"| width="(640|100%)"/g, "");
const live = (children, props?) =>
  withoutIds(
    renderToStaticMarkup(
      <main.Plot data={posts} mapping={XY} {...props}>
        {children}
      </main.Plot>,
    ),
  );

const Chain = ({ sag = 5 }) => <Catenary sag={sag} />;
const Theme = createContext(0);

describe.each([
  ["through React", renderToStaticMarkup],
  ["as a file", renderToSvg],
])("%s", (_, render) => {
  const Memo = memo(Chain);
  const Forwarded = forwardRef((props, _ref) => <Chain {...props} />);
  const Remembers = () => <Chain sag={useMemo(() => 5, [])} key={useId()} />;

  test.each([
    ["a component", <Chain />],
    ["memo", <Memo />],
    ["forwardRef", <Forwarded />],
    ["a component with useMemo and useId", <Remembers />],
    [
      "lists and conditionals",
      <>
        {[null, new Set([<Chain key="a" />])]}
        {false}
      </>,
    ],
    [
      "Suspense, Activity and a provider",
      <Suspense>
        <Activity>
          <Theme value={1}>
            <Chain />
          </Theme>
        </Activity>
      </Suspense>,
    ],
    ["a function child", () => <Chain />],
  ])("a layer in %s is drawn as the main entry draws it directly", (_, layer) => {
    const facet = { by: (row) => row.x > 2 };
    const hidden = (
      <Activity mode="hidden">
        <Chain sag={99} />
      </Activity>
    );
    expect(
      withoutIds(
        render(
          <Chart facet={facet}>
            <Point />
            {layer}
            {hidden}
            <Pointless label />
          </Chart>,
        ),
      ),
    ).toBe(
      live([<main.Point key="1" />, <main.Catenary key="2" sag={5} />, <main.Pointless key="3" label />], {
        facet,
      }),
    );
  });

  test.each([
    [
      "plain SVG",
      ({ box, yScale, facet }) => (
        <text x={box.x} y={yScale(1)}>
          {facet.by}
        </text>
      ),
      [],
    ],
    [
      "a layer for one panel",
      ({ index }, { HLine }) => index > 0 && <HLine yIntercept={50} />,
      ["layer-not-covered"],
    ],
    [
      "a rule in the middle",
      ({ yScale: { domain } }, { HLine }) => <HLine yIntercept={(domain[0] + domain[1]) / 2} />,
      [],
    ],
    [
      "a rule at the top",
      ({ yScale }, { HLine }) => <HLine yIntercept={yScale.domain[1]} />,
      ["feedback-loop"],
    ],
  ])("a function child that gives %s is like a user of usePanel", (_, child, codes) => {
    const told = [];
    const props = { facet: { by: (row) => row.x > 2 }, onWarning: ({ code }) => told.push(code) };
    const Child = () => child(main.usePanel(), main);
    expect(
      withoutIds(
        render(
          <Chart {...props}>
            <Line />
            {(panel) => child(panel, { HLine })}
          </Chart>,
        ),
      ),
    ).toBe(live([<main.Line key="1" />, <Child key="2" />], props));
    expect(told).toEqual([...codes, ...codes]);
  });

  const Stateful = () => useState(0) && <Line />;
  const Effectful = () => (useEffect(() => undefined), (<Line />));
  const Themed = () => useContext(Theme);
  const Panelled = () => main.usePanel().index;
  const Async = async () => Promise.reject(new Error("Nobody waits for this."));
  const Using = () => use(Promise.resolve(null));
  const Lazy = lazy(async () => ({ default: Chain }));
  class Classy extends Component {
    render = () => null;
  }

  test.each([
    ["state", { children: <Stateful /> }, /^Stateful: .*useState/],
    [
      "an effect",
      {
        children: (
          <g>
            <Effectful />
          </g>
        ),
      },
      /^Effectful: .*useEffect/,
    ],
    ["context", { children: <Themed /> }, /^Themed: .*useContext/],
    ["a consumer", { children: <Theme.Consumer>{() => null}</Theme.Consumer> }, /context/],
    ["usePanel", { children: <Panelled /> }, /^Panelled: .*function child/],
    ["a hook in a function child", { children: () => Stateful() }, /useState/],
    ["an async component", { children: <Async /> }, /^Async: .*Await its data first/],
    ["use", { children: <Using /> }, /^Using: .*uses use\b/],
    ["a promise", { children: Promise.resolve(null) }, /Await it first/],
    ["a lazy component", { children: <Lazy /> }, /lazy/],
    ["a class", { children: <Classy /> }, /^Classy: .*class/],
    [
      "a layer of the main entry",
      { children: <main.Line /> },
      /^Line: .*Import it from "react-pointless\/static"/,
    ],
    ["tooltip", { tooltip: true }, /^Plot: tooltip/],
    ["onPointClick", { onPointClick: () => undefined }, /^Plot: onPointClick/],
  ])("%s is a PlotError that names the main entry", (_, props, message) => {
    const draw = () => render(<Chart {...props} />);
    expect(draw).toThrow(PlotError);
    expect(draw).toThrow(message);
    expect(draw).toThrow('from "react-pointless".');
  });

  test("users' text stays text, wherever it comes from", () => {
    const text = '</text><b>&"';
    const data = rows([1, 2], [1, 2], { [text]: [text, text] });
    const chart = inspect(
      parse(
        render(
          <Chart data={data} title={text} facet={{ by: text }} mapping={{ ...XY, color: text, label: text }}>
            <Text />
            <a href={text}>
              <title>{text}</title>
            </a>
          </Chart>,
        ),
      ),
    );
    expect(
      chart.texts(
        "[data-title], [data-strip], [data-layer] text, a, [data-legend] > text, [data-entry] > text",
      ),
    ).toEqual(Array(7).fill(text));
    expect([chart.panels(), chart.attrs("a", "href"), chart.all("b")]).toEqual([[text], [text], []]);
  });

  test("each warning is given once, and a component is called once for all panels", () => {
    const [onWarning, Dots] = [vi.fn(), vi.fn(() => <Point />)];
    render(
      <Chart data={series(1, null, 2)} facet={{ by: "x" }} onWarning={onWarning}>
        <Dots />
        {() => <Line />}
      </Chart>,
    );
    expect([onWarning.mock.calls.map(([{ layer }]) => layer), Dots.mock.calls.length]).toEqual([
      ["Point", "Line"],
      1,
    ]);
  });

  test("useId gives each panel its own", () => {
    const Marked = () => <g className="marked" id={useId()} />;
    const chart = inspect(
      parse(
        render(
          <Chart facet={{ by: "x" }}>
            <Point />
            <Marked />
          </Chart>,
        ),
      ),
    );
    expect(new Set(chart.attrs(".marked", "id")).size).toBe(4);
  });

  test("a child whose import is missing is refused", () => {
    vi.spyOn(console, "error").mockImplementation(() => undefined);
    const Missing = undefined;
    expect(() =>
      render(
        <Chart>
          <Missing />
        </Chart>,
      ),
    ).toThrow("check its import");
  });

  test("an error of the user's own comes through as it is, and React's hooks work afterwards", () => {
    const Broken = () => JSON.parse("{");
    expect(() =>
      render(
        <Chart>
          <Broken />
        </Chart>,
      ),
    ).toThrow(SyntaxError);
    expect(live(<main.Line />)).toContain('data-layer="line"');
  });
});

test("a static layer in the main entry's plot, or in none, says where it belongs", () => {
  for (const draw of [() => live(<Line />), () => renderToStaticMarkup(<Line />)]) {
    expect(draw).toThrow('Line: It is from "react-pointless/static"');
  }
});

test("the static renderToSvg refuses the main entry's plot, and HTML", () => {
  expect(() => renderToSvg(<main.Plot />)).toThrow('"react-pointless/server"');
  expect(() =>
    renderToSvg(
      <div>
        <Chart />
      </div>,
    ),
  ).toThrow("no HTML around it");
});

test("two copies of a chart share no id, in one render or at two widths", () => {
  const chart = (width) => (
    <Chart width={width}>
      <Point mapping={{ color: "y" }} />
    </Chart>
  );
  const markup =
    renderToStaticMarkup(
      <>
        {chart(500)}
        {chart(500)}
      </>,
    ) +
    renderToSvg(chart(600)) +
    renderToSvg(chart(700));
  const ids = markup.match(/ id="[^"]*"/g);
  expect([ids.length, new Set(ids).size]).toEqual([16, 16]);
});
