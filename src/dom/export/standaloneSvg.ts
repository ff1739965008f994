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

/** What is never drawn by itself, and so may count as not displayed. */
const DEFINITIONS =
  "desc, title, defs, style, clipPath, mask, linearGradient, radialGradient, stop, pattern, marker, symbol, filter";

type Values = Record<string, string>;

/** Writes a colour in a form that every program can read. */
type Plain = (color: string) => string;

function computedValues(style: CSSStyleDeclaration, plain: Plain): Values {
  const values: Values = {};
  for (const name of [...INHERITED, ...Object.keys(OWN)]) {
    const computed = style.getPropertyValue(name);
    const isColor = /color|fill$|stroke$/.test(name) && computed && computed !== "none";
    // Some browsers give a gradient's id with the page's address before it.
    if (computed.startsWith("url(")) values[name] = `url(#${/#([^")]*)/.exec(computed)?.[1]})`;
    else values[name] = isColor ? plain(computed.replace(/currentcolor/gi, style.color)) : computed;
  }
  return values;
}

/** Writes the computed style of `original` and all within it as attributes of `copy`, where it differs from `outer`. */
function writeStyles(original: Element, copy: Painted, outer: Values, plain: Plain): void {
  const style = getComputedStyle(original);
  if (original.matches(NOT_THE_CHART) || (style.display === "none" && !original.matches(DEFINITIONS)))
    return copy.remove();
  const values = computedValues(style, plain);
  for (const [name, value] of Object.entries(values)) {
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

/** The ids that an element and all within it refer to. One that a `<use>` shows takes its look from there. */
function referencesIn(root: Element): { id: string; isShown: boolean }[] {
  return [root, ...root.querySelectorAll(":not(a)")].flatMap((element) =>
    Array.from(element.attributes).flatMap(({ localName, value }) => {
      const found = value.matchAll(localName === "href" ? /^#(.+)/g : /url\(["']?#([^"')]+)/g);
      return Array.from(found, ([, id]) => ({
        id,
        isShown: localName === "href" && element.localName === "use",
      }));
    }),
  );
}

/** Adds the gradients, patterns and symbols that the chart uses from elsewhere in its page, and those that they use. */
function addDefinitions(svg: SVGSVGElement, copy: SVGSVGElement, plain: Plain): void {
  // The chart is in the page, so its root is a document or a shadow root.
  const root = svg.getRootNode() as Document | ShadowRoot;
  const defs = svg.ownerDocument.createElementNS(svg.namespaceURI, "defs");
  const known = new Set(Array.from(copy.querySelectorAll("[id]"), ({ id }) => id));
  const wanted = referencesIn(copy);
  for (const { id, isShown } of wanted) {
    const original = known.has(id) ? null : root.getElementById(id);
    known.add(id);
    if (!original?.parentElement || original.namespaceURI !== svg.namespaceURI) continue;
    // A clone is of its original's type.
    const clone = defs.appendChild(original.cloneNode(true) as Painted);
    writeStyles(
      original,
      clone,
      isShown ? computedValues(getComputedStyle(original.parentElement), plain) : {},
      plain,
    );
    wanted.push(...referencesIn(clone));
  }
  if (defs.children.length) copy.append(defs);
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
  addDefinitions(svg, copy, plain);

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
