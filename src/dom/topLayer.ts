// A small plot's card lies in the browser's top layer, where no container can cut it off.
import { rulersOf } from "./onPage.js";

/** The room above and below the card belongs to it, so that the pointer can cross from the plot. */
const GAP = 2;

/** The styles of the popover, and of the `<svg>` in it. */
export const POPOVER_STYLE = {
  inset: "auto",
  margin: 0,
  padding: `${GAP}px 0`,
  border: 0,
  background: "none",
  overflow: "visible",
  pointerEvents: "auto",
} as const;
export const INNER_STYLE = { display: "block", overflow: "visible", maxWidth: "none", margin: 0 } as const;

/** Opens a `card` of some size above the plot's pixel `x`, or else below, and keeps it there until that is undone. */
export function lift(
  svg: SVGSVGElement,
  card: HTMLElement,
  x: number,
  size: { width: number; height: number },
): () => void {
  // React 18 does not know this attribute's type.
  card.popover = "manual";
  if (!card.matches(":popover-open")) card.showPopover();
  const page = svg.ownerDocument;
  const place = (): void => {
    // Browsers that lack this do not pass `zoom` on to HTML in an `<svg>`.
    const zoom = card.currentCSSZoom ?? 1;
    const [{ start, scale }, { from: top, to: bottom }] = rulersOf(svg);
    const [width, height] = [size.width * zoom, (size.height + 2 * GAP) * zoom];
    const left = Math.min(start + x * scale - width / 2, page.documentElement.clientWidth - width - 1);
    card.style.left = `${Math.max(1, left) / zoom}px`;
    card.style.top = `${(top >= height ? top - height + 1 : bottom - 1) / zoom}px`;
  };
  place();
  page.addEventListener("scroll", place, true);
  return () => page.removeEventListener("scroll", place, true);
}
