import type { SVGAttributes } from "react";
import { roundPixel } from "../../core/pixels.js";
import { UNMEASURED_WIDTH, type PlotSpec } from "../../grammar/spec/plotSpec.js";
import { isTooSmall } from "../../layout/pointing/cardBox.js";
import { nameOfPlot } from "../../layout/text/describe.js";
import { xmlSafe } from "../../layout/text/measure.js";
import { say } from "../../grammar/conventions/words.js";

/** What a plot's `<svg>` gains once it can be pointed at. */
export function interactiveAttributes(
  { frame: { height }, conventions }: PlotSpec,
  width: number,
): SVGAttributes<SVGSVGElement> {
  return {
    // Only in an application do screen readers let the arrow keys through.
    role: "application",
    "aria-roledescription": say(conventions, "role"),
    tabIndex: 0,
    overflow: isTooSmall({ width, height }) ? "visible" : undefined,
  };
}

/** The attributes of a plot's `<svg>`, when drawn at `width`. Those of `interactive` yield to the user's own. */
export function rootAttributes(
  plot: PlotSpec,
  width = plot.width ?? UNMEASURED_WIDTH,
  interactive?: SVGAttributes<SVGSVGElement>,
): SVGAttributes<SVGSVGElement> {
  const { theme, frame } = plot;
  const own: SVGAttributes<SVGSVGElement> = {
    width: plot.width ?? "100%",
    height: frame.followsHeight ? "100%" : frame.height,
    // In a line of text it would stand on the baseline, and overflow its container by the room below that.
    display: frame.followsHeight ? "block" : undefined,
    viewBox: `0 0 ${roundPixel(width)} ${roundPixel(frame.height)}`,
    preserveAspectRatio: "xMinYMin meet",
    role: "img",
    "aria-label": xmlSafe(nameOfPlot(plot)),
    fontFamily: theme.fontFamily,
    fontSize: theme.fontSize,
    fill: theme.textColor,
    // A right-to-left page would turn every text anchor round.
    direction: "ltr",
  };
  return Object.assign(own, interactive, plot.svgProps);
}
