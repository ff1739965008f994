/** @jest-environment jsdom */
const { fireEvent, render, screen } = require("@testing-library/react");
const { createElement: h } = require("react");
const { Crosshair, Line, Plot, Zoom } = require("react-pointless");

test("a chart renders, and answers the keyboard", () => {
  const data = Array.from({ length: 100 }, (_, x) => ({ x, y: x * x }));
  render(h(Plot, { data, mapping: { x: "x", y: "y" }, title: "Squares" }, h(Line), h(Crosshair), h(Zoom)));
  fireEvent.keyDown(screen.getByRole("application", { name: "Squares" }), { key: "End" });
  expect(document.querySelector("[data-tooltip]").textContent).toBe("99y9801");
});
