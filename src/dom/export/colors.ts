// Colours as a page shows them, in a form that every program can read.

import { fieldOf } from "../../core/unknown.js";

/** What some CSS colours come to when they are painted over each other, the last on top. */
export function flatten(page: Document, colors: readonly string[]): string {
  const top = colors[colors.length - 1];
  if (/^rgb\(/.test(top) || (colors.length === 1 && /^rgba\(/.test(top))) return top;
  // A canvas is the only part of a browser that converts every colour to sRGB.
  const context = page.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) return top;
  for (const color of colors) {
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
  }
  const [red, green, blue, opacity] = context.getImageData(0, 0, 1, 1).data;
  return opacity === 255
    ? `rgb(${red}, ${green}, ${blue})`
    : `rgba(${red}, ${green}, ${blue}, ${(opacity / 255).toFixed(3)})`;
}

/** The colour that the browser shows where a page has no background. It follows the page's colour scheme. */
function canvasColor(svg: SVGSVGElement): string {
  const probe = svg.ownerDocument.createElementNS(svg.namespaceURI, "g");
  probe.setAttribute("color", "Canvas");
  const { color } = getComputedStyle(svg.appendChild(probe));
  probe.remove();
  return color || "white";
}

function outerElement({ assignedSlot, parentElement, parentNode }: Element): Element | undefined {
  // A shadow root's host is an element.
  return assignedSlot ?? parentElement ?? (fieldOf(parentNode, "host") as Element | undefined);
}

/** The colour behind an element: its own background over those of all that it lies in. */
export function backgroundOf(svg: SVGSVGElement): string {
  const colors: string[] = [];
  for (let node: Element | undefined = svg; node; node = outerElement(node)) {
    const color = getComputedStyle(node).backgroundColor;
    if (color) colors.unshift(color);
  }
  return flatten(svg.ownerDocument, [canvasColor(svg), ...colors]);
}
