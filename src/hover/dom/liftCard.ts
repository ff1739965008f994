import { INNER_STYLE, lift, POPOVER_STYLE } from "../../dom/topLayer.js";
import { SVG } from "./draw.js";

/** Moves a card that was drawn above its plot, at the pixel `x`, to the top layer. Returns the way to stop placing it. */
export function liftCard(svg: SVGSVGElement, picture: Element, x: number): (() => void) | undefined {
  const card = picture.querySelector<SVGGElement>("[data-tooltip]");
  const page = svg.ownerDocument;
  const popover = page.createElement("div");
  // A plot that is hidden has no box to stand by.
  if (!card || !popover.showPopover || !svg.getClientRects().length) return undefined;
  const holder = page.createElementNS(SVG, "foreignObject");
  const inner = page.createElementNS(SVG, "svg");
  const { width, height } = card.getBBox();
  card.removeAttribute("transform");
  for (const side of ["width", "height"]) holder.setAttribute(side, "1");
  Object.assign(popover.style, POPOVER_STYLE);
  Object.assign(inner.style, INNER_STYLE, { width: `${width}px`, height: `${height}px` });
  picture.appendChild(holder).appendChild(popover).appendChild(inner).append(card);
  return lift(svg, popover, x, { width, height });
}
