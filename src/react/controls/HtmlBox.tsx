"use client";
import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { pixelPair } from "../../core/pixels.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { useBeforePaint } from "../beforePaint.js";
import { rulersOf } from "../../dom/onPage.js";

/**
 * HTML in a group that has been moved to the corner of `box`. WebKit leaves out SVG's transforms when it paints HTML
 * that is positioned or translucent, so this undoes both that move and the view box's scale, and makes them in other ways.
 */
export function HtmlBox({ box, children }: { box: Box; children: ReactNode }): ReactElement {
  const holder = useRef<SVGForeignObjectElement>(null);
  const [stretch, setStretch] = useState(1);
  useBeforePaint(() => {
    const svg = holder.current?.ownerSVGElement;
    // A plot that follows its container is rounded down to whole pixels, which is not worth blurring text for.
    const measured = svg ? rulersOf(svg)[0].stretch : 1;
    setStretch(Math.abs(measured - 1) > 0.005 ? measured : 1);
  });
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((length) => length * stretch);
  return (
    <foreignObject
      ref={holder}
      {...{ x, y, width, height }}
      transform={`translate(${pixelPair(-box.x, -box.y)}) scale(${1 / stretch})`}
    >
      <div style={stretch === 1 ? undefined : { transform: `scale(${stretch})`, transformOrigin: "0 0" }}>
        {children}
      </div>
    </foreignObject>
  );
}
