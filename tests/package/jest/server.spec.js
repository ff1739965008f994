const { createElement: h } = require("react");
const main = require("react-pointless");
const { statFourier } = require("react-pointless/core");
const { renderToSvg } = require("react-pointless/server");
const still = require("react-pointless/static");

const data = [3, 5, 4, 6].map((y, x) => ({ x, y }));
const chart = ({ Plot, Fourier }) => h(Plot, { data, mapping: { x: "x", y: "y" } }, h(Fourier));

test("every entry works", () => {
  for (const svg of [renderToSvg(chart(main)), still.renderToSvg(chart(still))])
    expect(svg).toMatch(/data-layer="fourier".*<path d="M/);
  expect(statFourier(data).warnings).toEqual([]);
});
