import type { SVGAttributes } from "react";

/** Makes an SVG element a button. */
export function buttonAttributes(act: () => void): SVGAttributes<SVGElement> {
  return {
    role: "button",
    tabIndex: 0,
    cursor: "pointer",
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
