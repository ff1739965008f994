import type { Drawing } from "../payload.js";

export const SVG = "http://www.w3.org/2000/svg";

/** Any markup in the page could hold a payload, so one can only draw: it makes no script, link or handler. */
const SHAPES =
  /^(g|text|tspan|title|rect|circle|ellipse|line|poly\w+|path|defs|stop|\w+Gradient|clipPath|mask)$/;

/** Adds elements and text to `parent`. Text is never read as markup. */
export function draw(
  parent: Element,
  drawings: readonly Drawing[],
  keys: readonly (readonly Drawing[])[] = [],
): void {
  for (const drawing of drawings) {
    if (typeof drawing === "string") parent.append(drawing);
    else if (typeof drawing === "number") draw(parent, keys[drawing]);
    else if (SHAPES.test(drawing[0])) {
      const [tag, attributes, ...children] = drawing;
      const element = parent.ownerDocument.createElementNS(SVG, tag);
      for (const [name, ...value] of attributes) setAttribute(element, name, value.join(""));
      draw(parent.appendChild(element), children, keys);
    }
  }
}

export function setAttribute(element: SVGElement, name: string, value: string): void {
  // A Content Security Policy refuses the attribute, and allows this.
  if (name === "style") element.style.cssText = value;
  else if (!/^on/i.test(name)) element.setAttribute(name, value);
}
