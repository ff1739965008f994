// @vitest-environment jsdom
import { act, fireEvent, render } from "@testing-library/react";
import { memo, StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import * as main from "react-pointless";
import * as hoverEntry from "react-pointless/hover";
import * as domEntry from "react-pointless/hover/dom";
import { Bar, Line, Pie, Plot, Point, renderToSvg, Summarize } from "react-pointless/static";
import { afterEach, describe, expect, test } from "vitest";
import { parse } from "../support/draw";
import { mountPlot, reading } from "../support/hover";

const { Hover } = hoverEntry;
const { attachHover } = domEntry;

const rows = [3, 5, 4].map((y, i) => ({ x: i + 1, y, secret: `hush${i}`, name: `name${i}` }));
const chart = (children = [<Line key="line" />, <Hover key="hover" />], props = {}) => (
  <Plot data={rows} mapping={{ x: "x", y: "y" }} width={640} height={400} {...props}>
    {children}
  </Plot>
);
const withHover = (layer, own, props) =>
  chart(
    <>
      {layer}
      <Hover {...own} />
    </>,
    props,
  );

test("each entry exports one thing", () => {
  expect(Object.keys(hoverEntry)).toEqual(["Hover"]);
  expect(Object.keys(domEntry)).toEqual(["attachHover"]);
});

describe("the server's markup", () => {
  test("is that of the plot without Hover, and one empty element", () => {
    for (const write of [renderToSvg, renderToStaticMarkup])
      expect(write(chart()).replace(/<g data-hover="[^"]+"><\/g>/, "")).toBe(write(chart(<Line />)));
  });

  test("has no field that no card shows", () => {
    for (const layer of [<Line />, <Point />, <Bar />])
      expect(renderToSvg(withHover(layer))).not.toMatch(/hush|secret|name\d/);
    const listed = renderToSvg(withHover(<Point />, { tooltip: ["name"] }));
    expect(listed).toContain("name2");
    expect(listed).not.toMatch(/hush|secret/);
  });

  test("has a value only as its card rounds it", () => {
    const data = [
      { x: 1.987654, y: 7.123456 },
      { x: 5, y: 9 },
    ];
    const svg = renderToSvg(chart(undefined, { data, xScale: { format: ".1f" }, yScale: { format: ".1f" } }));
    expect(svg).toContain("7.1");
    expect(svg).not.toMatch(/123456|987654/);
  });

  test("hydrates in Strict Mode, and then answers", async () => {
    const container = document.body.appendChild(document.createElement("div"));
    const page = <StrictMode>{chart()}</StrictMode>;
    container.innerHTML = renderToString(page);
    const root = await act(async () => hydrateRoot(container, page));
    const plot = reading(container.firstChild);
    expect(plot.press("End")).toEqual(["3", "y", "4"]);
    expect(plot.all("[role=status]").length).toBe(1);
    act(() => root.unmount());
    container.remove();
  });
});

test("users' text stays text", () => {
  const name = `</text><img src=x onerror=alert(1)>&"'\u2028`;
  const data = rows.map((row) => ({ ...row, name: `${name}\u0000` }));
  const props = { data, mapping: { x: "x", y: "y", color: "name" }, legend: "none", onWarning() {} };
  for (const layer of [<Line />, <Point />]) {
    const svg = document.body.appendChild(parse(renderToSvg(withHover(layer, {}, props))));
    const undo = attachHover();
    const plot = reading(svg);
    expect(plot.press("Home").join("")).toContain(`${name}\ufffd`);
    expect(plot.said()).toContain(name);
    expect(plot.all("img")).toEqual([]);
    undo();
    svg.remove();
  }
});

test("it is found in a component, a wrapper or a function of the panel, and several count as one", () => {
  const Readable = memo(() => <Hover />);
  for (const inner of [
    <Readable />,
    <Summarize>
      <Hover />
    </Summarize>,
    () => <Hover />,
    <g>
      <Hover />
      <Hover />
    </g>,
  ]) {
    const plot = mountPlot(
      chart(
        <>
          <Line />
          {inner}
        </>,
        { facet: { by: "name" }, onWarning: () => {} },
      ),
    );
    expect(plot.all("[data-hover]").length).toBe(1);
    expect(plot.press("Home")).toEqual(["1", "name0", "3"]);
  }
});

test.each([
  ["no rows", <Line />, { data: [] }],
  ["only layers that are not interactive", <Line interactive={false} />, {}],
  ["no marks in view", <Line />, { xScale: { domain: [10, 20] }, onWarning: () => {} }],
])("with %s it shows nothing", (_, layer, props) => {
  const plot = mountPlot(withHover(layer, { sync: "a" }, props));
  fireEvent.focus(plot.svg);
  expect([plot.card(), plot.hover(300, 200), plot.press("End"), plot.press("ArrowDown")]).toEqual([
    [],
    [],
    [],
    [],
  ]);
});

describe("in the browser", () => {
  test("the plot becomes an application, unless its own props say otherwise", () => {
    const attributes = ({ svg }) =>
      ["role", "aria-roledescription", "tabindex"].map((name) => svg.getAttribute(name));
    expect(attributes(mountPlot(chart()))).toEqual(["application", "chart", "0"]);
    expect(attributes(mountPlot(chart(undefined, { role: "figure", tabIndex: -1 })))).toEqual([
      "figure",
      "chart",
      "-1",
    ]);
  });

  test("it is called by the plot's own word", () =>
    expect(
      mountPlot(chart(undefined, { words: { role: "Diagramm" } })).svg.getAttribute("aria-roledescription"),
    ).toBe("Diagramm"));

  test("only the keyboard's moves are announced", () => {
    const plot = mountPlot(chart());
    act(() => plot.svg.focus());
    expect(plot.said()).toBe("1, y 3");
    expect(plot.hover(330, 200)).toEqual(["2", "y", "5"]);
    expect(plot.said()).toBe("");
    expect(plot.leave()).toEqual([]);
  });

  test("keys that it has no use for are left to the page", () => {
    const { svg } = mountPlot(chart());
    const isTaken = (key, more) => !fireEvent.keyDown(svg, { key, ...more });
    expect(
      ["Escape", "ArrowDown", "Home", "Tab", "a", "Escape", "Escape"].filter((key) => isTaken(key)),
    ).toEqual(["Home", "Escape"]);
    expect(isTaken("ArrowLeft", { altKey: true })).toBe(false);
  });

  test.each([
    ["Line", <Line />],
    ["Point", <Point />],
  ])("new rows change the open card of a %s, and the plot keeps the focus", (_, layer) => {
    const plot = mountPlot(withHover(layer));
    act(() => plot.svg.focus());
    plot.press("ArrowRight");
    plot.rerender(withHover(layer, {}, { data: rows.map((row) => ({ ...row, y: row.y * 11 })) }));
    expect(plot.said()).toMatch(/2, y 55$/);
    expect(document.activeElement).toBe(plot.svg);
  });

  test("the plot is a picture again once Hover is taken out", () => {
    const plot = mountPlot(chart());
    plot.press("Home");
    plot.rerender(chart(<Line />));
    expect(plot.svg.getAttribute("role")).toBe("img");
    expect(plot.press("End")).toEqual([]);
  });
});

describe("sync", () => {
  const days = Array.from({ length: 90 }, (_, i) => ({ x: new Date(Date.UTC(2025, 0, 1 + i)), y: i }));
  const mountAll = (...charts) => {
    const { container, rerender } = render(
      <>
        {charts.map((each, key) => (
          <div key={key}>{each}</div>
        ))}
      </>,
    );
    return Object.assign([...container.querySelectorAll("svg")].map(reading), { rerender });
  };
  const synced = (layer, props, sync = "time") => withHover(layer, { sync }, props);

  test("plots of one name move together, quietly, and others stay", () => {
    const [first, second, other] = mountAll(
      synced(<Line />),
      synced(<Point />, { width: 300 }),
      synced(<Line />, {}, "other"),
    );
    first.press("End");
    expect(second.card()).toEqual(["3", "y", "4"]);
    expect(second.said()).toBe("");
    expect(other.card()).toEqual([]);
    expect(second.leave()).toEqual(["3", "y", "4"]);
    second.press("ArrowLeft");
    expect(first.card()).toEqual(["2", "y", "5"]);
    second.leave();
    expect(first.card()).toEqual([]);
  });

  test("a day finds the month that holds it, and nothing where it is out of view", () => {
    const [daily, monthly, march] = mountAll(
      synced(<Line />, { data: days }),
      synced(
        <Summarize every="month">
          <Bar />
        </Summarize>,
        { data: days },
      ),
      synced(<Line />, { data: days.slice(60) }),
    );
    daily.press("Home");
    for (let day = 1; day < 30; day++) daily.press("ArrowRight");
    expect(daily.card()[0]).toBe("Jan 30, 2025");
    expect(monthly.card()[0]).toMatch(/^Jan\w* 2025$/);
    expect(march.card()).toEqual([]);
  });

  test("categories go by name", () => {
    const mapping = { x: "name", y: "y" };
    const [all, some] = mountAll(
      synced(<Bar />, { mapping }),
      synced(<Bar />, { mapping: { x: "y", y: "name" }, data: rows.slice(1) }),
    );
    all.press("Home");
    expect(some.card()).toEqual([]);
    all.press("End");
    expect(some.card()).toEqual(["name2", "y", "4"]);
  });

  test("a plot that goes takes its crosshair from the others", () => {
    const plots = mountAll(synced(<Line />), synced(<Line />));
    plots[1].press("Home");
    plots.rerender(<>{[<div key={0}>{synced(<Line />)}</div>]}</>);
    expect(plots[0].card()).toEqual([]);
  });

  test("a pie has no x, and neither follows nor leads", () => {
    const [line, pie] = mountAll(synced(<Line />), synced(<Pie />, { mapping: { y: "y", fill: "name" } }));
    line.press("Home");
    expect(pie.card()).toEqual([]);
    pie.press("Home");
    expect(line.card()).toEqual(["1", "y", "3"]);
  });
});

describe("attachHover", () => {
  afterEach(() => document.body.replaceChildren());
  const add = (markup = renderToSvg(chart())) => {
    const holder = document.body.appendChild(document.createElement("div"));
    holder.innerHTML = markup;
    return reading(holder.firstChild);
  };

  test("it wakes the plots in its root, and undoing leaves the markup as it was", () => {
    const [inside, outside] = [add(), add()];
    const before = document.body.innerHTML;
    const undo = attachHover(inside.svg.parentNode);
    fireEvent.pointerDown(inside.svg, { clientX: 330, clientY: 200 });
    expect(inside.card()).toEqual(["2", "y", "5"]);
    expect(outside.press("Home")).toEqual([]);
    undo();
    expect(document.body.innerHTML).toBe(before);
    expect(inside.press("Home")).toEqual([]);
  });

  test("a second call takes only the plots that are new", () => {
    const first = add();
    const undoFirst = attachHover();
    const second = add(renderToStaticMarkup(chart()));
    const undoSecond = attachHover(document);
    expect(second.press("Home")).toEqual(["1", "y", "3"]);
    undoSecond();
    expect(first.press("Home")).toEqual(["1", "y", "3"]);
    expect(first.all("[role=status]").length).toBe(1);
    undoFirst();
  });

  test("a picture in another version's format stays a picture", () => {
    const plot = add(renderToSvg(chart()).replace('data-hover="[1,', 'data-hover="[0,'));
    const undo = attachHover();
    expect(plot.press("Home")).toEqual([]);
    expect(plot.svg.getAttribute("role")).toBe("img");
    undo();
  });

  test("a page's own data-hover attributes are left alone", () => {
    const other = add('<svg><g data-hover="on"><circle></circle></g></svg>');
    const plot = add();
    const undo = attachHover();
    expect(plot.press("Home")).toEqual(["1", "y", "3"]);
    undo();
    expect(other.svg.innerHTML).toBe('<g data-hover="on"><circle></circle></g>');
  });

  test("a key's glyph brings its shapes and styles, but no link", () => {
    const Glyph = () => (
      <>
        <rect data-own="" width={4} height={4} style={{ opacity: 0.5 }} />
        <a href="/away">
          <circle r={2} />
        </a>
      </>
    );
    const plot = add(renderToSvg(withHover(<Line keyGlyph={Glyph} />)));
    const undo = attachHover();
    plot.press("Home");
    expect(plot.all("[data-tooltip] [data-own]")[0].getAttribute("style")).toContain("opacity: 0.5");
    expect(plot.all("a")).toEqual([]);
    undo();
  });

  test("cards that have been altered in the page set no handler", () => {
    const markup = renderToSvg(withHover(<Line />));
    const plot = add(markup.replaceAll("&quot;rx&quot;", "&quot;onClick&quot;"));
    const undo = attachHover();
    plot.press("Home");
    const names = plot.all("[data-tooltip] > rect")[0].getAttributeNames();
    expect(names.filter((name) => /^(rx|onclick|width)$/i.test(name))).toEqual(["width"]);
    undo();
  });

  test("a root that was not found is an error", () =>
    expect(() => attachHover(null)).toThrow(/^attachHover: root is null\. Use the document/));
});

test.each([
  [
    "in a live plot",
    <main.Plot data={rows} mapping={{ x: "x", y: "y" }}>
      <main.Line />
      <Hover />
    </main.Plot>,
    "outside-plot",
    /^Hover: .*<Crosshair \/>/,
  ],
  ["alone", <Hover />, "outside-plot", /"react-pointless\/static"/],
  ["with an unknown prop", withHover(<Line />, { synch: "a" }), "unknown-prop", /^Hover: synch .*"sync"/],
  [
    "with a sync that is no name",
    withHover(<Line />, { sync: true }),
    "invalid-prop",
    /^Hover: sync is true/,
  ],
  ["with sync and tooltip", withHover(<Line />, { sync: "a", tooltip: true }), "invalid-prop", /either sync/],
  [
    "with a function for tooltip",
    withHover(<Line />, { tooltip: () => "" }),
    "invalid-prop",
    /^Hover: tooltip is a function/,
  ],
  ["with an unknown field", withHover(<Line />, { tooltip: ["nmae"] }), "unknown-field", /^Hover: .*"name"/],
  [
    "missing where a static plot has a tooltip",
    chart(<Line />, { tooltip: true }),
    "invalid-prop",
    /<Hover \/>/,
  ],
  ["missing where a static plot has a Crosshair", chart(<main.Crosshair />), "invalid-prop", /<Hover \/>/],
])("Hover %s is an error", (_, element, code, message) =>
  expect(() => renderToString(element)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  ),
);
