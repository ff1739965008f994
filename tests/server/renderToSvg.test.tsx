import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { Resvg } from "@resvg/resvg-js";
import { lazy, Suspense, use } from "react";
import { renderToPipeableStream, renderToString } from "react-dom/server";
import { AreaFade, Catenary, Line, Plot, PointGlow, usePanel } from "react-pointless";
import { renderToSvg } from "react-pointless/server";
import { expect, test } from "vitest";
import { inspect, parse, posts, series } from "../support/draw";

const Chart = (props) => <Plot data={posts} mapping={{ x: "x", y: "y" }} {...props} />;
const Chain = ({ sag }) => <Catenary sag={sag} />;

test("renderToSvg is a sized document with its title and legend, and each child once", () => {
  const Note = () => <text id="note">{usePanel().index}</text>;
  const svg = renderToSvg(
    <Chart title="Posts">
      <Line mapping={{ color: () => "key" }} />
      <Note />
      <Chain sag={1} />
    </Chart>,
  );
  const chart = inspect(parse(svg));
  expect([chart.svg.namespaceURI, chart.svg.getAttribute("width")]).toEqual([
    "http://www.w3.org/2000/svg",
    "640",
  ]);
  expect([chart.texts("[data-title]"), chart.legend()]).toEqual([["Posts"], ["key"]]);
  expect(chart.texts("#note")).toEqual(["0"]);
});

test("a file's scales cover a component inside Suspense, and one that is still loading shows its fallback", () => {
  const Never = lazy(() => new Promise(() => undefined));
  const svg = renderToSvg(
    <Chart>
      <Suspense fallback={<text id="loading" />}>
        <Never />
      </Suspense>
      <Suspense>
        <Chain sag={5} />
      </Suspense>
    </Chart>,
  );
  const chart = inspect(parse(svg));
  expect([chart.ticks("y")[0], chart.all("#loading").length]).toEqual(["−5", 1]);
});

test("renderToSvg refuses what is not one svg", () => {
  expect(() =>
    renderToSvg(
      <div>
        <Chart />
      </div>,
    ),
  ).toThrow("no HTML around it");
  expect(() =>
    renderToSvg(
      <>
        <Chart />
        <Chart />
      </>,
    ),
  ).toThrow("one <Plot>");
  expect(() => renderToSvg(Chart)).toThrow("renderToSvg");
});

function rasterise(element) {
  const svg = renderToSvg(element);
  const { pixels, width } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  return {
    chart: inspect(parse(svg)),
    at: (x, y) => [...pixels.subarray(4 * (Math.round(y) * width + Math.round(x))).slice(0, 4)],
  };
}
const bare = { xScale: { axis: false, expand: 0 }, yScale: { axis: false, expand: 0 }, legend: "none" };

test("a fade survives rasterising, also with a continuous fill", () => {
  const plain = rasterise(
    <Chart data={series(1, 1)} {...bare}>
      <AreaFade fill="red" />
    </Chart>,
  );
  expect([40, 200, 360].map((y) => Math.round(plain.at(320, y)[3] / 25.5))).toEqual([9, 5, 1]);
  const varying = rasterise(
    <Chart data={series(1, 1)} {...bare} fillScale={{ range: ["red", "blue"] }}>
      <AreaFade mapping={{ fill: "x" }} />
    </Chart>,
  );
  const [left, right, low] = [varying.at(20, 40), varying.at(620, 40), varying.at(20, 360)];
  expect([left[0] > 5 * left[2], right[2] > 5 * right[0], left[3] > 200, low[3] < 40]).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test("a panel's clipPath keeps plain SVG inside it", () => {
  const Flood = () => <rect width={640} height={400} fill="red" clipPath={usePanel().clipPath} />;
  const { chart, at } = rasterise(
    <Chart>
      <Line />
      <Flood />
    </Chart>,
  );
  const { left, bottom } = chart.box();
  expect([at(left + 2, bottom - 2)[3], at(left - 3, bottom - 9)[3], at(left + 9, bottom + 3)[3]]).toEqual([
    255, 0, 0,
  ]);
});

test("a glow survives rasterising", () => {
  const { chart, at } = rasterise(
    <Chart data={series(1)} {...bare}>
      <PointGlow glowSize={100} glowAlpha={1} />
    </Chart>,
  );
  const [[x, y]] = chart.centres();
  expect([20, 50, 110].map((away) => Math.round(at(x + away, y)[3] / 25.5))).toEqual([8, 5, 0]);
});

test("separately rendered plots share an id only for the same definition", () => {
  const definitions = new Map();
  for (const [height, color] of [
    [200, "red"],
    [400, "red"],
    [400, "blue"],
  ]) {
    const svg = parse(
      renderToString(
        <Chart height={height} colorScale={{ range: [color, "black"] }}>
          <AreaFade fill={color} />
          <PointGlow mapping={{ color: "y" }} />
        </Chart>,
      ),
    );
    for (const node of svg.querySelectorAll("[id]")) {
      expect(definitions.get(node.id) ?? node.outerHTML).toBe(node.outerHTML);
      definitions.set(node.id, node.outerHTML);
    }
  }
  expect(definitions.size).toBeGreaterThan(12);
});

test("interleaved streamed renders do not affect each other", async () => {
  const Late = ({ ready }) => (
    <Chart>
      <Chain sag={use(ready)} />
    </Chart>
  );
  const stream = (sags, ready) => {
    const sink = new PassThrough();
    const page = (
      <main>
        {sags.map((sag, i) => (
          <Suspense key={i}>
            <Late ready={ready(sag)} />
          </Suspense>
        ))}
      </main>
    );
    // A tiny chunk size makes React yield to the other streams as often as it can.
    const { pipe } = renderToPipeableStream(page, {
      progressiveChunkSize: 1,
      onShellReady: () => pipe(sink),
    });
    return text(sink).then((html) => html.match(/<svg.*?<\/svg>/gs).sort());
  };
  const pages = Array.from({ length: 12 }, (_, i) => [i + 1, 30 - i]);
  const together = await Promise.all(
    pages.map((sags) =>
      stream(sags, (sag) => new Promise((resolve) => setTimeout(resolve, (sag * 7) % 11, sag))),
    ),
  );
  for (const [i, sags] of pages.entries())
    expect(together[i]).toEqual(await stream(sags, (sag) => Promise.resolve(sag)));
  expect(new Set(together.flat()).size).toBe(24);
});
