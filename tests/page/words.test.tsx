// @vitest-environment jsdom
import { fireEvent, render } from "@testing-library/react";
import { isValidElement } from "react";
import * as main from "react-pointless";
import * as hover from "react-pointless/hover";
import * as still from "react-pointless/static";
import { describe, expect, test, vi } from "vitest";
import { draw, refusal, rows, series } from "../support/draw";
import { mount } from "../support/pointing";

const {
  afterStat,
  Bar,
  Brush,
  Crosshair,
  defaultWords,
  LegendToggle,
  Line,
  Point,
  Pointless,
  Rect,
  Rolling,
  Selection,
  Sparkline,
  Summarize,
  Zoom,
} = main;

/** Every text in another alphabet, with its places. Greek dates have no Latin letters either. */
const FOREIGN = {
  words: Object.fromEntries(
    Object.entries(defaultWords).map(([key, text]) => [
      key,
      ["λέξη", ...(text.match(/{\w+}/g) ?? [])].join(" "),
    ]),
  ),
  locale: "el",
  readLocale: "en-US",
};

const wordsIn = (text) => String(text).match(/[a-z]{2,}/gi) ?? [];

/** Props whose values are the names of options, and never the user's own text. */
const isOption = (name, value) =>
  /^(location|reduce|range|every|position|sort|type|lineType|shape|method|geom|stat|afterStat|words)$/.test(
    name,
  ) ||
  (/^(label|center)$/.test(name) && /^(value|share|series|total)$/.test(value));

/** Adds the words that the user gave a plot: in its rows, its field names, its texts and its functions. */
function addOwnWords(value, own, seen = new Set()) {
  if (typeof value === "string" || typeof value === "function") {
    if (!value.displayName) for (const word of wordsIn(value)) own.add(word);
  } else if (typeof value === "object" && value && !ArrayBuffer.isView(value) && !seen.has(value)) {
    seen.add(value);
    const parts = isValidElement(value) ? { ...value.props, component: value.type } : value;
    for (const [name, part] of Object.entries(parts)) if (!isOption(name, part)) addOwnWords(part, own, seen);
  }
}

function wordsShown(container) {
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  const texts = [];
  // A text that was cut short has its whole in a title.
  while (walker.nextNode())
    if (walker.currentNode.parentNode.closest("svg") && !walker.currentNode.data.includes("…"))
      texts.push(walker.currentNode.data);
  for (const name of ["aria-label", "aria-roledescription", "aria-valuetext"])
    for (const node of container.querySelectorAll(`[${name}]`)) texts.push(node.getAttribute(name));
  return texts.flatMap(wordsIn);
}

/** What is shown and announced, at first and while the keyboard goes through all the controls. */
function wordsWhileUsed(container) {
  const found = new Set(wordsShown(container));
  for (const svg of container.querySelectorAll("svg[role=application]")) {
    for (const key of ["Home", "ArrowDown", "End", "Enter", "+", "Escape"]) {
      fireEvent.keyDown(svg, { key });
      for (const word of wordsShown(svg)) found.add(word);
    }
  }
  return [...found];
}

const own = new Set();
let added = {};

async function loadStories() {
  const Plot = (props) => {
    addOwnWords(props, own);
    return <main.Plot tooltip {...props} {...added} onWarning={() => undefined} />;
  };
  const StaticPlot = (props) => {
    addOwnWords(props, own);
    return <still.Plot {...props} {...added} onWarning={() => undefined} />;
  };
  const Spark = (props) => (addOwnWords(props, own), (<Sparkline {...props} words={added.words} />));
  vi.resetModules();
  vi.doMock("react-pointless", () => ({ ...main, Plot, Sparkline: Spark }));
  vi.doMock("react-pointless/static", () => ({ ...still, Plot: StaticPlot }));
  vi.doMock("react-pointless/hover", () => hover);
  const stories = {};

  for (const load of Object.values(
    import.meta.glob(["../../stories/**/*.stories.tsx", "!**/playground/*"]),
  )) {
    const { default: meta, ...named } = await load();
    // A story with a loader shows a file, not a plot.
    for (const [name, story] of Object.entries(named).filter(([, story]) => !story.loaders))
      stories[`${meta.title}: ${name}`] = () =>
        (story.render ?? meta.render)({ ...meta.args, ...story.args });
  }
  // Other test files share this one's modules.
  for (const entry of ["", "/static", "/hover"]) vi.doUnmock(`react-pointless${entry}`);
  vi.resetModules();
  return { stories, Plot };
}
const { stories, Plot } = await loadStories();

function englishIn(Chart, props = FOREIGN) {
  own.clear();
  added = props;
  const { container, unmount } = render(<Chart />);
  const shown = wordsWhileUsed(container);
  unmount();
  return shown.filter((word) => !own.has(word));
}

const many = rows(
  [...Array(90).keys()].map((i) => i % 3),
  [...Array(90).keys()],
  {
    g: [...Array(90).keys()].map((i) => (i < 3 ? null : `${Math.floor(i / 3)}`)),
  },
);
const days = rows(["2024-01-01", "2024-01-02", "2024-05-03", "2024-05-20"], [1, 2, 3, 4]);
const chart = (data, children, props?) => () => (
  <Plot data={data} mapping={{ x: "x", y: "y" }} {...props}>
    {children}
  </Plot>
);

const OTHERS = {
  "many series, with controls": chart(
    many,
    [<Line key="a" />, <Crosshair key="b" />, <Zoom key="c" />, <LegendToggle key="d" />],
    { mapping: { x: "x", y: "y", color: "g" }, height: 160 },
  ),
  "a selection and a brush": chart(
    many.slice(0, 9),
    [<Bar key="a" position="fill" />, <Selection key="b" />, <Brush key="c" />],
    { mapping: { x: "x", y: "y", fill: "g" } },
  ),
  "facets with a missing name": chart(many.slice(0, 9), <Line />, { facet: { by: "g" } }),
  "functions, which have no names": chart(series(1, 2), <Point />, {
    mapping: { x: (row) => row.x, y: (row) => row.y, size: (row) => row.y },
  }),
  "no rows": chart([], <Line />),
  "open regions": chart(days, [
    <Rect key="a" x="2024-02-01" label="1" />,
    <Rect key="b" xEnd="2024-01-05" label="2" />,
    <Line key="c" />,
  ]),
  locations: chart(series(1, 2), <Pointless location="all" mapping={{ color: afterStat("locations") }} />),
  ...Object.fromEntries(
    ["sum", "mean", "median", "min", "max", "count"].map((reduce) => [
      `a rolling ${reduce} of quarters`,
      chart(
        days,
        <Summarize every="quarter" reduce={reduce}>
          <Rolling window={1} reduce={reduce}>
            <Bar />
          </Rolling>
        </Summarize>,
      ),
    ]),
  ),
};

describe("with every word replaced, no English of the library's is shown or announced", () => {
  test.each(Object.entries({ ...stories, ...OTHERS }))("%s", (_, Chart) =>
    expect(englishIn(Chart)).toEqual([]),
  );

  test("and without, it is found", () => {
    const found = englishIn(OTHERS["many series, with controls"], { ...FOREIGN, words: undefined });
    expect(found).toEqual(
      expect.arrayContaining(["first", "missing", "more", "Further", "Showing", "Reset"]),
    );
  });
});

test("a template's places may come in any order, and its text stays text", () => {
  const words = { firstAt: "{place}: <b>$& {value}</b>", chartOf: "{x} → {y}" };
  const data = rows(["{value}", "b"], [3, 4]);
  const drawn = draw(data, <Line />, { words });
  expect(drawn.description()).toMatch(/^y: {value}: <b>\$& 3<\/b>; last 4 at b;/);
  expect(drawn.svg.getAttribute("aria-label")).toBe("x → y");
  expect(drawn.all("b")).toEqual([]);
});

test("new words reach a mounted plot", () => {
  const plot = mount(<Bar />, { mapping: { x: "x" }, words: { count: "Anzahl" } });
  expect(plot.press("Home")).toBe("x 1 Anzahl 1");
  plot.update({ words: { count: "nombre" } });
  expect(plot.tooltip()).toBe("x 1 nombre 1");
});

test.each([
  [{ mroe: "{count}" }, "unknown-prop", /words.mroe is not known. Use one of chart, .*\bmore\b/],
  [{ constructor: "" }, "unknown-prop", /words.constructor is not known/],
  [{ more: "{anzahl} weitere" }, "invalid-prop", /words.more is .* no places but {count}/],
  [{ range: "{ from } bis {to}" }, "invalid-prop", /but {from}, {to}/],
  [{ noData: "{count}" }, "invalid-prop", /text with no places\./],
  [{ more: 3 }, "invalid-prop", /words.more is 3/],
  ["de", "invalid-prop", /an object like defaultWords/],
])("words=%j is refused", (words, code, message) => {
  const error = refusal(series(1), <Line />, { words });
  expect(error.code).toBe(code);
  expect(error.message).toMatch(message);
  expect(() => Sparkline({ data: [1], words })).toThrow(message);
});
