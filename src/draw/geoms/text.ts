import { checkLimit } from "../../core/limits.js";
import { numberOption, type Option } from "../../core/options.js";
import { formatOption, type Format } from "../../grammar/conventions/format.js";
import type { Geom, Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { InnerDrawContext } from "../../layout/marks/drawContext.js";
import { isInside } from "../../layout/panels/boxes.js";
import { ASCENT, blockHeight, LEADING, wrapText, type TextBlock } from "../../layout/text/measure.js";
import { drawText } from "../text.js";
import { dimming } from "./stroke.js";

/** The props of every layer that draws text. */
export interface TextStyleProps {
  /** Which part of the text is at x: 0 its left end, 1 its right, and beyond for a gap. Default: 0.5. */
  hjust?: number | "left" | "center" | "right" | undefined;
  /** Which part of the text is at y: 0 its bottom, 1 its top, and beyond for a gap. Default: 0.5. */
  vjust?: number | "bottom" | "middle" | "top" | undefined;
  /** How numbers and times are written: a d3 specifier, options for `Intl`, or a function. */
  format?: Format | undefined;
  /** Pixels. Default: the theme's. */
  fontSize?: number | undefined;
}

export interface TextSettings {
  hjust: number;
  vjust: number;
  format: Format | undefined;
  fontSize: number | undefined;
}

/** The height of a capital, as a share of the font size. */
const CAP_HEIGHT = 0.72;

function justification(names: readonly unknown[]): Option<number> {
  return (value, reject) =>
    names.includes(value)
      ? names.indexOf(value) / 2
      : numberOption(0.5, { min: -100, max: 100 })(value, (number) =>
          reject(`${number}, or "${names.join('", "')}"`),
        );
}

interface PlacedText {
  block: TextBlock;
  box: Box;
  series: Series;
  i: number;
}

/** Texts cannot share an element, and about this many fit into a heap of 1 GB. */
const MOST_TEXTS = 300_000;

function placeTexts(context: InnerDrawContext<TextSettings>): PlacedText[] {
  const { series: all, options, panel, theme, text, layer } = context;
  const fix = "Label fewer rows, or use <Pointless label>";
  if (layer) checkLimit(layer.spec.name, layer.pointCount, MOST_TEXTS, "texts", fix);
  const { hjust, vjust, format, fontSize = theme.fontSize } = options;
  const font = { size: fontSize, stretch: theme.fontWidth };
  // Widths are estimates, so the text is anchored at the end that is nearest to its point.
  const share = hjust < 0.25 ? 0 : hjust > 0.75 ? 1 : 0.5;
  const anchor = share === 0 ? "start" : share === 1 ? "end" : "middle";
  return all.flatMap((series) => {
    // A row that a stat marks several times is written once, as its top mark; and so is one text at one place.
    const byPlace = new Map<string, PlacedText>();
    for (let i = 0; i < series.length; i++) {
      const [x, y] = [series.x(i), series.y(i)];
      const label = isInside(panel.box, x, y) && text(series, "label", i, format);
      if (!label) continue;
      const wrapped = wrapText(label, Infinity, Infinity, font);
      const left = x - hjust * wrapped.width;
      const inked = font.size * (CAP_HEIGHT + (wrapped.lines.length - 1) * LEADING);
      const baseline = y - (1 - vjust) * inked + font.size * CAP_HEIGHT;
      byPlace.set(`${series.attributes(i) ? series.row(i) : label} ${x} ${y}`, {
        block: { ...wrapped, x: left + share * wrapped.width, y: baseline, anchor, font },
        box: {
          x: left,
          y: baseline - font.size * ASCENT,
          width: wrapped.width,
          height: blockHeight(wrapped, font),
        },
        series,
        i,
      });
    }
    return [...byPlace.values()];
  });
}

/** The `label` of each point. Text whose point is out of view is left out whole, never cut in half. */
export const textGeom: Geom<TextSettings> = {
  name: "text",
  options: {
    hjust: justification(["left", "center", "right"]),
    vjust: justification(["bottom", "middle", "top"]),
    format: formatOption,
    fontSize: numberOption(undefined, { min: 0, max: 1000 }),
  },
  aesthetics: ["x", "y", "label", "color", "alpha"],
  requires: ["x", "y", "label"],
  keyGlyph: "text",
  bleed: () => null,
  reach: (context) => placeTexts(context).map(({ box }) => box),
  draw: (context) =>
    placeTexts(context).map(({ block, series, i }, key) => {
      const style = series.style(i);
      const { color, alpha } = style;
      return drawText(block, key, {
        fill: color,
        fillOpacity: alpha < 1 ? alpha : undefined,
        ...dimming(style),
        ...series.attributes(i),
      });
    }),
};
