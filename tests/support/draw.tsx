import { JSDOM } from "jsdom";
import { renderToStaticMarkup } from "react-dom/server";
import { Plot, PlotError } from "react-pointless";
import { expect } from "vitest";
import { vertices } from "./geometry";

const parser = new new JSDOM().window.DOMParser();

/** Parses strictly, so that markup which is not well-formed XML fails the test. */
export function parse(markup) {
  const svg = parser.parseFromString(markup, "image/svg+xml").documentElement;
  if (svg.tagName !== "svg") throw new Error(`Not well-formed: ${svg.textContent}`);
  return svg;
}

const toNumber = (label) => Number(label.replace("−", "-").replaceAll(",", ""));

/** Ways to read a chart back from its markup. */
export function inspect(svg) {
  const all = (selector) => [...svg.querySelectorAll(selector)];
  const attrs = (selector, name) => all(selector).map((node) => node.getAttribute(name));
  const texts = (selector) => all(selector).map((node) => node.textContent);
  const ticks = (axis) => texts(`[data-axis=${axis}] text`);
  const gridOf = (axis) => vertices(attrs(`[data-grid=${axis}]`, "d")[0]);
  const tickPixels = (axis) =>
    gridOf(axis).flatMap((point, i) => (i % 2 ? [] : [point[axis === "x" ? 0 : 1]]));

  /** A pixel as a reader would take it from a linear axis. */
  const reading = (axis) => {
    const [pixels, values] = [tickPixels(axis), ticks(axis).map(toNumber)];
    return (pixel) =>
      values[0] +
      ((pixel - pixels[0]) * (values[pixels.length - 1] - values[0])) / (pixels.at(-1) - pixels[0]);
  };
  const asData = (points) => {
    const [x, y] = [reading("x"), reading("y")];
    return points.map((point) =>
      [x(point[0]), y(point[1])].map((value) => Math.round(value * 100) / 100 || 0),
    );
  };
  const centres = (selector = "[data-layer] circle") =>
    all(selector).map((node) => ["cx", "cy"].map((name) => +node.getAttribute(name)));
  const path = (layer) => attrs(`[data-layer=${layer}] path`, "d")[0];
  return {
    svg,
    all,
    attrs,
    texts,
    ticks,
    tickPixels,
    reading,
    asData,
    centres,
    path,
    dots: (selector?) => asData(centres(selector)),
    line: (layer = "line") => asData(vertices(path(layer))),
    /** Each `<rect>` as the data values of its left, right, bottom and top. */
    boxes(selector = "[data-bar]") {
      return all(selector).map((node) => {
        const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => +node.getAttribute(name));
        const [[left, bottom], [right, top]] = asData([
          [x, y + height],
          [x + width, y],
        ]);
        return [left, right, bottom, top];
      });
    },
    labels: () => texts("[data-label]"),
    description: () => texts("desc")[0],
    legend: () => texts("[data-legend] > text, [data-entry] > text"),
    panels: () => attrs("[data-panel]", "data-panel"),
    box() {
      const [[, top], [, bottom]] = gridOf("x");
      const [[left], [right]] = gridOf("y");
      return { left, right, top, bottom };
    },
  };
}

export const rows = (x, y, more = {}) =>
  x.map((value, i) => ({
    x: value,
    y: y[i],
    ...Object.fromEntries(Object.entries(more).map(([name, cells]) => [name, cells[i]])),
  }));

export const series = (...y) =>
  rows(
    y.map((_, i) => i + 1),
    y,
  );

export const posts = series(1, 1, 0, 2);

/** Renders a plot on the server, with x and y mapped unless `props` says otherwise. */
export function render(data, children, props = {}) {
  const warnings = [];
  const markup = renderToStaticMarkup(
    <Plot
      data={data}
      onWarning={(warning) => warnings.push(warning)}
      {...props}
      mapping={{ x: "x", y: "y", ...props.mapping }}
    >
      {children}
    </Plot>,
  );
  return { markup, warnings };
}

/** As `render`, and reads the chart back. It must give exactly the warnings whose codes are in `warns`. */
export function draw(data, children, { warns = [], ...props } = {}) {
  const { markup, warnings } = render(data, children, props);
  expect(
    warnings.map(({ code }) => code),
    JSON.stringify(warnings),
  ).toEqual(warns);
  expect(markup).not.toMatch(/NaN|Infinity|undefined/);
  return { markup, warnings, ...inspect(parse(markup)) };
}

/** The `PlotError` that a plot throws. */
export function refusal(data, children, props = {}) {
  try {
    render(data, children, props);
  } catch (error) {
    expect(error).toBeInstanceOf(PlotError);
    return error;
  }
  throw new Error("The plot was drawn.");
}
