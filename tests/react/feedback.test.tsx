// @vitest-environment jsdom
import { act, render } from "@testing-library/react";
import { Fragment, StrictMode, useLayoutEffect, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { HLine, Line, Point, Text, useLine, usePanel, VLine } from "react-pointless";
import { describe, expect, test } from "vitest";
import { Chart, picture } from "../support/dom";
import { inspect, rows, series } from "../support/draw";

const middleOf = ({ domain: [low, high] }) => (+low + +high) / 2;
const Ceiling = () => <HLine yIntercept={usePanel().yScale.domain[1]} />;
const Middle = () => <HLine yIntercept={middleOf(usePanel().yScale)} />;
const WrappedLine = () => <Line />;

function Corner() {
  const { xScale, yScale } = usePanel();
  return <Text x={xScale.domain[1]} y={yScale.domain[1]} label="Corner" />;
}

/** Each move of the scales mounts another layer. */
function Remounting() {
  const [, top] = usePanel().yScale.domain;
  return <HLine key={top} yIntercept={top} />;
}

function Reached() {
  const [, top] = usePanel().yScale.domain;
  return <Point data={series(2, 20).filter(({ y }) => y <= top)} />;
}

const [LARGE, SMALL] = [series(0, 1e6), series(0, 4)];

describe.each([
  ["without", Fragment],
  ["with", StrictMode],
])("%s StrictMode", (_, Mode) => {
  describe.each([
    ["a rule at the top of the domain", <Ceiling />, {}, ["feedback-loop HLine"]],
    ["text in the corner", <Corner />, {}, ["feedback-loop Text"]],
    ["a rule that is mounted anew", <Remounting />, {}, ["feedback-loop HLine"]],
    ["a rule at the top of a domain without padding", <Ceiling />, { expand: 0 }, []],
    ["a rule at the top of a fixed domain", <Ceiling />, { domain: [0, 5] }, []],
    ["points up to the top of the domain", <Reached />, {}, []],
    ["a rule in the middle", <Middle />, {}, []],
  ])("%s", (_, layer, yScale, warnings) => {
    test.each([
      ["direct", <Line />],
      ["wrapped", <WrappedLine />],
    ])("beside a %s line, is the same after any history", async (_, line) => {
      const told = [];
      const chart = (data) => (
        <Mode>
          <Chart data={data} yScale={yScale} onWarning={({ code, layer }) => told.push(`${code} ${layer}`)}>
            {line}
            {layer}
          </Chart>
        </Mode>
      );
      const fresh = picture(renderToStaticMarkup(chart(SMALL)));
      expect(told.splice(0)).toEqual(warnings);

      const { container, rerender } = render(chart(SMALL));
      expect(picture(container)).toBe(fresh);
      for (const before of [SMALL, LARGE]) {
        rerender(chart(before));
        rerender(chart(SMALL));
        expect(picture(container)).toBe(fresh);
      }
      expect(told.splice(0)).toEqual(warnings);

      const hydrated = document.createElement("div");
      hydrated.innerHTML = renderToString(chart(SMALL));
      await act(async () => void hydrateRoot(hydrated, chart(SMALL)));
      expect([picture(hydrated), told]).toEqual([fresh, [...warnings, ...warnings]]);
    });
  });
});

test("in a loop, the scales cover the layer where it first stood", () => {
  const { container } = render(
    <Chart data={SMALL} onWarning={() => undefined}>
      <Line />
      <Ceiling />
    </Chart>,
  );
  const direct = render(
    <Chart data={SMALL}>
      <Line />
      <HLine yIntercept={4.2} />
    </Chart>,
  );
  expect(inspect(container).tickPixels("y")).toEqual(inspect(direct.container).tickPixels("y"));
  expect(+inspect(container).attrs("[data-layer=hline] line", "y1")).toBe(inspect(container).box().top);
});

test("a parent may keep the warning of a loop in its state", () => {
  function Parent() {
    const [warning, setWarning] = useState();
    return (
      <Chart title={warning?.code} onWarning={setWarning}>
        <Line />
        <Ceiling />
      </Chart>
    );
  }
  expect(inspect(render(<Parent />).container).texts("[data-title]")).toEqual(["feedback-loop"]);
});

test("a rule that starts far from the rows comes to them, with no warning", () => {
  const data = rows(["2024-01-01", "2024-01-08"], [1, 2]);
  function Week() {
    return (
      <>
        <Line data={data} />
        <VLine xIntercept={middleOf(usePanel().xScale)} />
      </>
    );
  }
  const chart = (
    <Chart data={undefined}>
      <Week />
    </Chart>
  );
  const direct = (
    <Chart data={undefined}>
      <Line data={data} />
      <VLine xIntercept="2024-01-04T12:00" />
    </Chart>
  );
  const fresh = picture(renderToStaticMarkup(direct));
  expect([picture(render(chart).container), picture(renderToStaticMarkup(chart))]).toEqual([fresh, fresh]);
});

test.each([1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 23, 35])(
  "state that counts to %d in layout effects is no loop",
  (last) => {
    function Counting() {
      const [k, setK] = useState(0);
      // eslint-disable-next-line react-hooks/set-state-in-effect
      useLayoutEffect(() => setK(Math.min(last, k + 1)), [k]);
      usePanel();
      useLine({ mapping: { y: (row) => row.y * k } });
      return null;
    }
    const { container } = render(
      <Chart>
        <Counting />
      </Chart>,
    );
    const direct = render(
      <Chart>
        <Line mapping={{ y: (row) => row.y * last }} />
      </Chart>,
    );
    expect(inspect(container).tickPixels("y")).toEqual(inspect(direct.container).tickPixels("y"));
  },
);

test("a child may hand its panel's width to the parent, which makes rows from it", () => {
  function Thinned({ width, onWidth }) {
    const { box } = usePanel();
    useLayoutEffect(() => onWidth(box.width), [box.width, onWidth]);
    return <Point data={series(...Array.from({ length: Math.floor(width / 100) }, (_, i) => 1000 * i))} />;
  }
  function Parent() {
    const [width, setWidth] = useState(200);
    return (
      <Chart data={undefined}>
        <Thinned width={width} onWidth={setWidth} />
      </Chart>
    );
  }
  expect(inspect(render(<Parent />).container).centres()).toHaveLength(5);
});

test("a hook's result keeps its identity under inline functions, so an effect may store it", () => {
  function Stored() {
    const [stored, setStored] = useState();
    const lines = useLine({
      data: (all) => [...all],
      mapping: { y: (row) => row.y * 2 },
      position: (groups) => groups,
    });
    // eslint-disable-next-line react-hooks/set-state-in-effect
    useLayoutEffect(() => setStored(lines), [lines]);
    return <text id="stored">{stored?.[0].value("y", 3)}</text>;
  }
  expect(
    inspect(
      render(
        <Chart>
          <Stored />
        </Chart>,
      ).container,
    ).texts("#stored"),
  ).toEqual(["4"]);
});
