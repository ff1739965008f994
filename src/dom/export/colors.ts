// Colours as a page shows them, in a form that every program can read.

import { contrastOf, isDark } from "../../core/color/contrast.js";
import { parseColor } from "../../core/color/parse.js";
import { sumOf } from "../../core/statistics/moments.js";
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

/** A colour as a computed style writes it. */
const COLOR = /\b(rgba?|color|(ok)?l(ab|ch))\([^()]*\)/g;

/** One colour for the gradients of a `background-image`: the mean of their stops. */
function meanOfStops(page: Document, image: string): string[] {
  const stops = (image.match(COLOR) ?? []).map((stop) => parseColor(flatten(page, [stop])) ?? [0, 0, 0, 0]);
  const opacity = sumOf(stops.map((stop) => stop[3]));
  if (!opacity) return [];
  const bytes = [0, 1, 2].map((i) => Math.round(sumOf(stops.map((stop) => stop[i] * stop[3])) / opacity));
  return [`rgba(${bytes.join(", ")}, ${opacity / stops.length})`];
}

/** Text with less contrast than this cannot be read. */
const LEAST_CONTRAST = 2;

/**
 * The colour behind an element: its own background over those of all that it lies in. If the chart's text could not
 * be read on that, then something else lies behind it in the page, such as a photo, and black or white stands in.
 */
export function backgroundOf(svg: SVGSVGElement): string {
  const page = svg.ownerDocument;
  const colors: string[] = [];
  for (let node: Element | undefined = svg; node; node = outerElement(node)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(node);
    if (backgroundColor) colors.unshift(backgroundColor, ...meanOfStops(page, backgroundImage));
  }
  const background = flatten(page, [canvasColor(svg), ...colors]);

  const { fill, color } = getComputedStyle(svg);
  const [behind, text] = [background, flatten(page, [fill.match(COLOR)?.[0] ?? color])].map(parseColor);
  if (!behind || !text || contrastOf(behind, text) >= LEAST_CONTRAST) return background;
  return isDark(text) ? "rgb(255, 255, 255)" : "rgb(0, 0, 0)";
}
