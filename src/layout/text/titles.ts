import { distinctItems } from "../../core/lists.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { type Layer, drawsRows } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import type { FrameSpec } from "../../grammar/spec/plotSpec.js";
import type { Fonts } from "./fonts.js";
import { ASCENT, blockHeight, centredBaseline, placeText, wrapText, type TextBlock } from "./measure.js";

/** Pixels between the picture's edge and any text. */
export const PADDING = 6;

export type Titles = Partial<Record<"title" | "subtitle" | "caption", TextBlock>>;

/** Places the title, subtitle and caption. `rest` is the picture without them. */
export function layOutTitles(frame: FrameSpec, width: number, fonts: Fonts): { titles: Titles; rest: Box } {
  const titles: Titles = {};
  let top = 0;
  let bottom = frame.height;
  for (const name of ["title", "subtitle", "caption"] as const) {
    const text = frame[name];
    if (!text) continue;
    const font = fonts[name];
    const wrapped = wrapText(text, width - 2 * PADDING, 4, font);
    const height = blockHeight(wrapped, font);
    const y = name === "caption" ? (bottom -= height + PADDING) : top || PADDING;
    if (name !== "caption") top = y + height + 2;
    titles[name] = {
      ...wrapped,
      x: PADDING,
      y: y + font.size * ASCENT,
      anchor: "start",
      font,
      muted: name !== "title",
    };
  }
  return { titles, rest: { x: 0, y: top, width, height: Math.max(0, bottom - top) } };
}

/** The `empty` text in the middle of the panels, if no layer has rows to draw. */
export function placeEmptyText(
  { plot, layers }: Model,
  block: Box,
  { subtitle: font }: Fonts,
): TextBlock | undefined {
  const { empty: text } = plot.frame;
  const isDrawn = (layer: Layer): boolean =>
    drawsRows(layer) &&
    distinctItems(layer.results).some(({ x, y }) =>
      layer.spec.rules.region ? x.length : x.some((at, i) => !Number.isNaN(at + y[i])),
    );
  if (!text || layers.some(isDrawn)) return undefined;
  const wrapped = wrapText(text, block.width - 2 * PADDING, 4, font);
  const y = centredBaseline(block.y + block.height / 2, wrapped, font);
  return placeText(wrapped, block.x + block.width / 2, y, "middle", font, undefined, true);
}
