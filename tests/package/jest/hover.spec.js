/** @jest-environment jsdom */
const { createElement: h } = require("react");
const { fireEvent, render } = require("@testing-library/react");
const { Hover } = require("react-pointless/hover");
const { attachHover } = require("react-pointless/hover/dom");
const { Line, Plot, renderToSvg } = require("react-pointless/static");

const data = [3, 5, 4, 6].map((y, x) => ({ x, y }));
const chart = h(Plot, { data, mapping: { x: "x", y: "y" } }, h(Line), h(Hover));

test("Hover shows its cards with React and without", () => {
  const plain = document.createElement("div");
  plain.innerHTML = renderToSvg(chart);
  attachHover(plain);
  for (const { firstChild: svg } of [plain, render(chart).container]) {
    fireEvent.keyDown(svg, { key: "End" });
    expect(svg.querySelector("[role=status]").textContent).toBe("3, y 6");
  }
});
