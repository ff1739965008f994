// A copy of a chart that needs nothing of its page.

import { fieldOf } from "../../core/unknown.js";
import { flatten, backgroundOf } from "./colors.js";

/** What the reader points with, presses or is told, rather than the chart. */
const NOT_THE_CHART =
  "[data-tooltip], [data-focus], [data-crosshair], [data-dot], [data-zoom-reset], [data-zoom-selection], [data-brush-handle], [data-hover], [role=status], foreignObject, script";

/** The properties that a page's CSS can change and that children take from their parents. */
const INHERITED =
  `color fill fill-opacity stroke stroke-opacity stroke-width stroke-dasharray stroke-linecap stroke-linejoin
  paint-order visibility font-family font-size font-weight font-style letter-spacing`.split(/\s+/);

/** The others, each with the value that needs no saying. */
const OWN = { opacity: "1", "stop-color": "rgb(0, 0, 0)", "stop-opacity": "1" };

const OF_THE_PAGE = ["class", "cursor", "tabindex", "aria-roledescription", "aria-pressed"];

type Painted = Element & ElementCSSInlineStyle;

/** Writes the computed style of `original` and all within it as attributes of `copy`. */
function writeStyles(
  original: Element,
  copy: Painted,
  outer: Record<string, string>,
  plain: (color: string) => string,
): void {
  const style = getComputedStyle(original);
  if (
    original.matches(NOT_THE_CHART) ||
    (style.display === "none" &&
      !original.matches("desc, title, defs, style, clipPath, mask, linearGradient, radialGradient, stop"))
  )
    return copy.remove();
  const values: Record<string, string> = {};
  for (const name of [...INHERITED, ...Object.keys(OWN)]) {
    const computed = style.getPropertyValue(name);
    // Some browsers give a gradient's id with the page's address before it.
    const value = (values[name] = computed.startsWith("url(")
      ? `url(#${/#([^")]*)/.exec(computed)?.[1]})`
      : /color|fill$|stroke$/.test(name) && computed && computed !== "none"
        ? plain(computed.replace(/currentcolor/gi, style.color))
        : computed);
    if (!value) continue;
    copy.style?.removeProperty(name);
    if (value === (fieldOf(OWN, name) ?? outer[name])) copy.removeAttribute(name);
    // A file cannot use the page's web fonts, and would fall back to one with serifs.
    else copy.setAttribute(name, name === "font-family" ? `${value}, sans-serif` : value);
  }
  for (const name of OF_THE_PAGE) copy.removeAttribute(name);
  if (copy.getAttribute("role") === "button") copy.removeAttribute("role");
  // A copy has its original's children, and each is an element of SVG.
  Array.from(copy.children).forEach((child, i) =>
    writeStyles(original.children[i], child as Painted, values, plain),
  );
}

/** The chart as a document of `scale` times its size. */
export function standaloneSvg(
  svg: SVGSVGElement,
  scale: number,
): { markup: string; width: number; height: number } {
  const page = svg.ownerDocument;
  // A clone is of its original's type.
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const colors = new Map<string, string>();
  const plain = (color: string): string => {
    if (!colors.has(color)) colors.set(color, flatten(page, [color]));
    return colors.get(color) ?? color;
  };
  writeStyles(svg, copy, {}, plain);

  const [x, y, ...size] = svg
    .getAttribute("viewBox")
    ?.split(/[\s,]+/)
    .map(Number) ?? [0, 0, svg.clientWidth, svg.clientHeight];
  const [width, height] = size.map((length) => Math.max(1, Math.round(length * scale)));
  const setAll = (element: Element, attributes: object): void =>
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  const background = page.createElementNS(svg.namespaceURI, "rect");
  setAll(background, { x, y, width: size[0], height: size[1], fill: backgroundOf(svg), stroke: "none" });
  copy.prepend(background);
  copy.removeAttribute("style");
  setAll(copy, { width, height, viewBox: [x, y, ...size].join(" "), role: "img" });
  return { markup: new XMLSerializer().serializeToString(copy), width, height };
}
