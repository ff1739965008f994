// Between the plot's own pixels and the window's, whatever CSS has done to the element.
import type { Position } from "../core/points.js";
import { fieldOf } from "../core/unknown.js";

/** The product of the CSS `zoom` of an element and of all around it. */
function zoomOf(element: Element): number {
  const outer = element.parentElement ?? fieldOf(element.parentNode, "host");
  // A shadow root's host is an element.
  return (parseFloat(getComputedStyle(element).zoom) || 1) * (outer ? zoomOf(outer as Element) : 1);
}

/** One direction of the `<svg>`. */
interface Side {
  /** Where its border box starts and ends in the window. */
  from: number;
  to: number;
  /** The border and padding before its content, the content's length, and the border box's, in its own CSS pixels. */
  before: number;
  content: number;
  whole: number;
}

function sidesOf(svg: SVGSVGElement): Side[] {
  const box = svg.getBoundingClientRect();
  const style = getComputedStyle(svg);
  const pixels = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  // Browsers from before `zoom` was a standard divide a box by it.
  const zoom = "currentCSSZoom" in Element.prototype ? 1 : zoomOf(svg);
  const names = [
    ["left", "right", "width"],
    ["top", "bottom", "height"],
  ] as const;
  return names.map(([first, last, length]) => {
    const [before, after] = [first, last].map(
      (edge) => pixels(`border-${edge}-width`) + pixels(`padding-${edge}`),
    );
    const whole = pixels(length) + (style.boxSizing === "border-box" ? 0 : before + after);
    return { from: box[first] * zoom, to: box[last] * zoom, before, content: whole - before - after, whole };
  });
}

/** Places the plot's pixels along one direction of the window. */
interface Ruler extends Pick<Side, "from" | "to"> {
  /** Where pixel 0 is. */
  start: number;
  /** How long each pixel is. */
  scale: number;
  /** The part of `scale` that comes from the view box. */
  stretch: number;
}

/** For x and y. `getScreenCTM` would say the same, but WebKit's leaves out CSS transforms, and Firefox's leaves out `zoom`. */
export function rulersOf(svg: SVGSVGElement): Ruler[] {
  const sides = sidesOf(svg);
  const view = svg.viewBox?.baseVal;
  // jsdom lays nothing out.
  if (!view?.width || !sides[0].whole)
    return sides.map((side) => ({ ...side, start: side.from, scale: 1, stretch: 1 }));
  const fit = svg.getAttribute("preserveAspectRatio") ?? "";
  const fits = [sides[0].content / view.width, sides[1].content / view.height];
  const ofBoth = fit.includes("slice") ? Math.max(...fits) : Math.min(...fits);
  return sides.map(({ from, to, before, content, whole }, i) => {
    const [name, origin, length] = i ? ["Y", view.y, view.height] : ["x", view.x, view.width];
    const stretch = fit.includes("none") ? fits[i] : ofBoth;
    const share = fit.includes(`${name}Min`) ? 0 : fit.includes(`${name}Max`) ? 1 : 0.5;
    const offset = before + share * (content - length * stretch) - origin * stretch;
    const ofPage = (to - from) / whole;
    return { from, to, start: from + ofPage * offset, scale: ofPage * stretch, stretch };
  });
}

/** A place in the window in the plot's own pixels. */
export function inPlot(
  svg: SVGSVGElement,
  { clientX, clientY }: { clientX: number; clientY: number },
): Position {
  const m = svg.getScreenCTM?.()?.inverse();
  // A box on the page does not show that it is turned or mirrored.
  if (m && (m.b || m.c || m.a < 0 || m.d < 0))
    return { x: m.a * clientX + m.c * clientY + m.e, y: m.b * clientX + m.d * clientY + m.f };
  const [x, y] = rulersOf(svg);
  return { x: (clientX - x.start) / x.scale, y: (clientY - y.start) / y.scale };
}
