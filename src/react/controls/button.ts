import type { FocusEvent, SVGAttributes } from "react";

/** WebKit draws no outline on a part of an `<svg>`, so the button's own box shows the focus. */
export function showFocus({ type, currentTarget }: FocusEvent<SVGElement>): void {
  const style = currentTarget.querySelector<SVGElement>(":scope > rect")?.style;
  const isShown = type === "focus";
  if (style) style.cssText = isShown ? "stroke: currentColor; stroke-width: 2px; stroke-opacity: 1" : "";
}

/** Makes an SVG element a button. It needs a `<rect>` as its box. */
export function buttonAttributes(act: () => void): SVGAttributes<SVGElement> {
  return {
    role: "button",
    tabIndex: 0,
    cursor: "pointer",
    onFocus: showFocus,
    onBlur: showFocus,
    // Chromium would frame it as if the keyboard had come, and a double click would select its text.
    onMouseDown: (event) => event.preventDefault(),
    onClick(event) {
      // It is no click on the rows behind it.
      event.stopPropagation();
      act();
    },
    onKeyDown(event) {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      act();
    },
  };
}
