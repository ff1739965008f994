/**
 * Chromium frames a focused `<svg>` even after a click, which it does to no HTML element. This hides the frame from
 * a press until the next key, and returns the way to stop.
 */
export function ringForKeyboardOnly(element: SVGSVGElement): () => void {
  let outline: string | undefined;
  const hide = (): void => {
    outline ??= element.style.outline;
    element.style.outline = "none";
  };
  const restore = (): void => {
    if (outline === undefined) return;
    element.style.outline = outline;
    outline = undefined;
    if (!element.getAttribute("style")) element.removeAttribute("style");
  };
  const { ownerDocument } = element;
  element.addEventListener("pointerdown", hide);
  // Any key, as Tab is pressed elsewhere before it brings the focus here.
  ownerDocument.addEventListener("keydown", restore, true);
  return () => {
    element.removeEventListener("pointerdown", hide);
    ownerDocument.removeEventListener("keydown", restore, true);
    restore();
  };
}
