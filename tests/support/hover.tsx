import { fireEvent, render } from "@testing-library/react";
import { createElement, isValidElement } from "react";
import * as main from "react-pointless";
import * as still from "react-pointless/static";

const TWINS = new Map(Object.keys(still).map((name) => [main[name], still[name]]));

/** The same elements, with each component of the main entry replaced by that of the static one. */
export function toStatic(node) {
  if (Array.isArray(node))
    return node.map((item, key) => (isValidElement(item) ? toStatic({ ...item, key }) : toStatic(item)));
  if (!isValidElement(node)) return node;
  const { children, ...props } = node.props;
  return createElement(TWINS.get(node.type) ?? node.type, { ...props, key: node.key }, toStatic(children));
}

/** An element's markup, whatever the order of its attributes. */
function markupOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  const attributes = node.getAttributeNames().map((name) => `${name}="${node.getAttribute(name)}"`);
  let inner = "";
  for (let child = node.firstChild; child; child = child.nextSibling) inner += markupOf(child);
  return `<${node.tagName} ${attributes.sort().join(" ")}>${inner}</>\n`;
}

/** The means to point at a plot, live or static. Each action returns the texts of the card. */
export function reading(svg) {
  const all = (selector) => [...svg.querySelectorAll(selector)];
  const card = () => all("[data-tooltip] text").map((text) => text.textContent);
  const said = () => all("[role=status]").at(-1)?.textContent;
  return {
    svg,
    all,
    card,
    said,
    /** All that is drawn over the picture, and what is said. */
    shown() {
      const voice = [...svg.lastElementChild.querySelectorAll("[role=status]")].at(-1);
      const drawn = [...(voice.previousElementSibling?.children ?? [])];
      return drawn.map(markupOf).join("") + voice.textContent;
    },
    hover: (clientX, clientY) => (fireEvent.pointerMove(svg, { clientX, clientY }), card()),
    leave: () => (fireEvent.pointerLeave(svg), card()),
    press: (key) => (fireEvent.keyDown(svg, { key }), card()),
  };
}

export function mountPlot(element) {
  const { container, rerender, unmount } = render(element);
  return { ...reading(container.querySelector("svg")), container, rerender, unmount };
}

/** The card at each whole pixel along a row, without those that repeat the one before. */
export function sweep(plot, y = 150, width = 640) {
  const cards = Array.from({ length: width }, (_, x) => plot.hover(x, y));
  return cards.filter((card, x) => card.length && `${card}` !== `${cards[x - 1]}`);
}
