import { plural, type Warn } from "../../core/warnings.js";
import { say } from "../../grammar/conventions/words.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { PlotSpec } from "../../grammar/spec/plotSpec.js";
import type { Fonts } from "../text/fonts.js";
import {
  blockHeight,
  centredBaseline,
  LEADING,
  wrapText,
  type Font,
  type TextBlock,
  type Wrapped,
} from "../text/measure.js";
import { PADDING } from "../text/titles.js";
import { wrapApart } from "../text/wrapApart.js";
import type { Legend, LegendEntry } from "./legend.js";

export interface LegendBox {
  aesthetics: Legend["aesthetics"];
  texts: TextBlock[];
  /** `box` is the room for key and text, and `key` that for the key. */
  entries: (LegendEntry & { box: Box; key: Box; text: TextBlock })[];
  /** Says how many entries have no room. */
  more?: TextBlock;
  bar?: { box: Box; colors: readonly string[]; upright: boolean };
}

/** All legends, laid out from the origin. */
export interface Legends {
  side: "right" | "bottom" | "top";
  boxes: LegendBox[];
  width: number;
  height: number;
  /** Whether any label was cut short. */
  cut: boolean;
  hidden: number;
}

/** Below this width a legend at the side would leave too little for the panels. */
const NARROW = 480;
const MOST_ENTRIES = 120;
const KEY_GAP = 5;
const ITEM_GAP = 14;
const BAR = { thickness: 10, upright: 110, level: 230 };

/** The size of a key: enough for its largest point. */
function keySize(
  entries: readonly LegendEntry[],
  font: Font,
  least?: number,
): { width: number; height: number } {
  const sizes = entries.flatMap(({ keys }) =>
    keys.map(({ glyph, style }) => (glyph === "point" ? 2.6 * style.size : style.lineWidth) + 2),
  );
  const height = Math.ceil(Math.max(least ?? font.size * 1.5, Math.min(48, Math.max(0, ...sizes))));
  const onlyPoints = entries.every(({ keys }) => keys.every(({ glyph }) => glyph === "point"));
  return { width: Math.max(onlyPoints ? 0 : (least ?? 26), height), height };
}

/** Lays legends out in one column at the side, or in rows that wrap. Each shows `most` entries at most. */
function flow(
  legends: readonly Legend[],
  side: Legends["side"],
  room: number,
  most: number,
  fonts: Fonts,
  { frame: { entryHeight = 0 }, conventions, theme }: PlotSpec,
): Legends {
  const column = side === "right";
  const result: Legends = { side, boxes: [], width: 0, height: 0, cut: false, hidden: 0 };
  const line = fonts.plain.size * LEADING;
  const itemGap = theme.keySize ? theme.keySize / 2 : ITEM_GAP;

  for (const legend of legends) {
    const box: LegendBox = { aesthetics: legend.aesthetics, texts: [], entries: [] };
    const shown = legend.bar ? legend.count : Math.min(most, legend.count);
    // A hidden entry keeps a place, as it is the only way to bring its series back.
    const places = new Set(legend.hidden.slice(0, shown));
    for (let i = 0; places.size < shown; i++) places.add(i);
    const entries = [...places].sort((a, b) => a - b).map(legend.entry);
    const key = keySize(entries, fonts.plain, theme.keySize);
    const lineHeight = legend.bar ? line + 3 : Math.max(key.height, entryHeight);
    let x = 0;
    let y = result.height ? result.height + (column ? 12 : 4) : 0;
    result.height = y;

    /** Takes the next free place of this size, and returns its top left corner. */
    const take = (width: number, height: number): [number, number] => {
      if (column || (x && x + width > room)) [x, y] = [0, result.height];
      result.width = Math.max(result.width, x + width);
      result.height = Math.max(result.height, y + height);
      x += width + itemGap;
      return [x - width - itemGap, y];
    };
    const wrap = (text: string, width: number, font: Font, lines = column ? 2 : 1): Wrapped => {
      const wrapped = wrapText(text, width, lines, font);
      result.cut ||= wrapped.full !== undefined;
      return wrapped;
    };
    const textAt = (
      text: Wrapped,
      left: number,
      middle: number,
      font: Font,
      anchor: TextBlock["anchor"] = "start",
    ): TextBlock => ({
      ...text,
      x: left,
      y: centredBaseline(middle, text, font),
      anchor,
      font,
    });
    const write = (...place: Parameters<typeof textAt>): void => void box.texts.push(textAt(...place));
    const placeText = (
      wrapped: Wrapped,
      font: Font,
      indent: number,
    ): { box: Box; key: Box; text: TextBlock } => {
      const [width, height] = [indent + wrapped.width, Math.max(lineHeight, blockHeight(wrapped, font) + 3)];
      const [left, top] = take(width, height);
      return {
        box: { x: left, y: top, width, height },
        key: { x: left, y: top + (height - key.height) / 2, ...key },
        text: textAt(wrapped, left + indent, top + height / 2, font),
      };
    };

    if (legend.title)
      box.texts.push(placeText(wrap(legend.title, room, fonts.heading), fonts.heading, 0).text);
    if (legend.bar) {
      const labels = entries.map(({ label }) =>
        wrap(label, column ? room - BAR.thickness - KEY_GAP : room / 2, fonts.plain, 1),
      );
      const widest = Math.max(...labels.map(({ width }) => width));
      const length = column ? BAR.upright : Math.min(BAR.level, room - widest);
      const [left, top] = column
        ? take(BAR.thickness + KEY_GAP + widest, length + line)
        : take(length + widest, lineHeight + line);
      const bar = column
        ? { x: left, y: top + line / 2, width: BAR.thickness, height: length }
        : {
            x: left + widest / 2,
            y: top + (lineHeight - BAR.thickness) / 2,
            width: length,
            height: BAR.thickness,
          };
      box.bar = { box: bar, colors: legend.bar, upright: column };
      let free = -Infinity;
      entries.forEach(({ share }, i) => {
        const half = column ? line / 2 : labels[i].width / 2 + 3;
        if (share * length - half < free) return;
        free = share * length + half;
        if (column)
          write(labels[i], left + BAR.thickness + KEY_GAP, bar.y + (1 - share) * length, fonts.plain);
        else write(labels[i], bar.x + share * length, top + lineHeight + line / 2, fonts.plain, "middle");
      });
    } else {
      const indent = key.width + KEY_GAP;
      const labels = wrapApart(
        entries.map(({ label }) => label),
        (label) => wrap(label, room - indent, fonts.plain),
      );
      box.entries = entries.map((entry, i) => ({ ...entry, ...placeText(labels[i], fonts.plain, indent) }));
      if (shown < legend.count)
        box.more = placeText(
          wrap(say(conventions, "more", { count: legend.count - shown }), room, fonts.plain),
          fonts.plain,
          0,
        ).text;
      result.hidden += legend.count - shown;
    }
    result.boxes.push(box);
  }
  return result;
}

/** Fits the legends into `area`, and returns what is left of it. Unless a side is asked for, they go where they fit. */
export function layOutLegends(
  content: readonly Legend[],
  plot: PlotSpec,
  area: Box,
  fonts: Fonts,
  warn: Warn,
): { legends: Legends | undefined; rest: Box } {
  const asked = plot.frame.legend ?? plot.theme.legend;
  if (asked === "none" || !content.length) return { legends: undefined, rest: area };
  const fit = (side: Legends["side"]): Legends => {
    const [width, height] =
      side === "right"
        ? [area.width * 0.33, area.height - 2 * PADDING]
        : [area.width - 2 * PADDING, area.height * 0.45];
    let most = Math.min(MOST_ENTRIES, Math.max(...content.map(({ count }) => count)));
    let legends = flow(content, side, width, most, fonts, plot);
    while (legends.height > height && most > 1)
      legends = flow(content, side, width, (most = Math.floor(most * 0.9)), fonts, plot);
    return legends;
  };
  let legends = fit(asked ?? (area.width < NARROW ? "bottom" : "right"));
  if (!asked && legends.side === "right" && (legends.cut || legends.hidden || legends.height > area.height)) {
    const below = fit("bottom");
    if (below.hidden <= legends.hidden) legends = below;
  }
  const ofNumbers = content.find((legend) => legend.ofNumbers && legend.count > 12)?.ofNumbers;
  const fix = ofNumbers
    ? `Its numbers are read as categories. Set ${ofNumbers}Scale={{ type: "continuous" }}`
    : 'Make the plot larger, or set legend="none"';
  warn("legend-shortened", legends.hidden, (n) => `The legend has no room for ${plural(n, "key")}. ${fix}.`);

  const { side } = legends;
  const taken = Math.ceil(side === "right" ? legends.width + PADDING + 8 : legends.height + PADDING);
  const rest =
    side === "right"
      ? { ...area, width: area.width - taken }
      : { ...area, y: area.y + (side === "top" ? taken : 0), height: area.height - taken };
  return { legends, rest };
}
