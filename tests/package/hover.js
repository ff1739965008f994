// Prints React's version, and what Hover says at the end of a line after hydration and on a page with no React.
import { JSDOM } from "jsdom";

const { window } = new JSDOM("<div></div><div></div>");
const { document, Element, getComputedStyle, KeyboardEvent } = window;
Object.assign(globalThis, { window, document, Element, getComputedStyle, IS_REACT_ACT_ENVIRONMENT: true });
globalThis.navigator ??= window.navigator;
console.error = console.log;

const { act, createElement: h, version } = await import("react");
const { hydrateRoot } = await import("react-dom/client");
const { renderToString } = await import("react-dom/server");
const { Hover } = await import("react-pointless/hover");
const { attachHover } = await import("react-pointless/hover/dom");
const { Line, Plot, renderToSvg } = await import("react-pointless/static");

const data = [3, 5, 4].map((y, x) => ({ x, y }));
const chart = h(Plot, { data, mapping: { x: "x", y: "y" } }, h(Line), h(Hover));
const [hydrated, plain] = document.body.children;
hydrated.innerHTML = renderToString(chart);
await act(async () => hydrateRoot(hydrated, chart));
plain.innerHTML = renderToSvg(chart);
attachHover(plain);

console.log(version.slice(0, 2));
for (const { firstChild: svg } of [hydrated, plain]) {
  svg.dispatchEvent(new KeyboardEvent("keydown", { key: "End" }));
  console.log(svg.querySelector("[role=status]").textContent);
}
