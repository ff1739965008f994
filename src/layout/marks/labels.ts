import type { MarkLabel } from "../../grammar/definitions/layer.js";
import type { Box } from "../../grammar/definitions/panel.js";
import {
  blockHeight,
  centredBaseline,
  longestWord,
  wrapText,
  type Font,
  type TextBlock,
  type Wrapped,
} from "../text/measure.js";

export interface PlacedLabel {
  text: TextBlock;
  color: string | undefined;
  /** A patch to write it on, where it lies on a solid shape. */
  plate?: Box | undefined;
  /** A line from the mark to a label that had to move away from it. */
  leader?: readonly [x1: number, y1: number, x2: number, y2: number];
}

interface Sized extends MarkLabel {
  wrapped: Wrapped;
  width: number;
  height: number;
}

/** Between a mark's edge and its label. */
const GAP = 4;
/** More labels than this cannot be told apart in one panel, and trying would take quadratic time. */
export const MOST_LABELS = 300;
/** The share of a panel's width that is worth giving up for labels beside their marks. */
const WIDEST = 0.45;
const SIDES = ["above", "below", "right", "left"] as const;

function size(labels: readonly MarkLabel[], panel: Box, font: Font): Sized[] {
  return labels.slice(0, MOST_LABELS).map((label) => {
    const width = Math.max(WIDEST * panel.width, Math.min(longestWord(label.text, font), 0.8 * panel.width));
    // Half a number would be read as a whole one.
    const wrapped = wrapText(label.text, /\p{L}{3}/u.test(label.text) ? width : Infinity, 2, font);
    const side = isBeside(label) && wrapped.width > WIDEST * panel.width + 1 ? "above" : label.side;
    return { ...label, side, wrapped, width: wrapped.width, height: blockHeight(wrapped, font) };
  });
}

function isBeside({ side, within }: MarkLabel): boolean {
  return !within && (side === "left" || side === "right");
}

/** Those with the least choice of place go first. */
function urgency(label: MarkLabel): number {
  return label.within ? 2 : Number(isBeside(label));
}

function boxAt({ x, y, radius, width, height }: Sized, side: MarkLabel["side"], further = 0): Box {
  const away = radius + GAP + further;
  return {
    x: side === "right" ? x + away : side === "left" ? x - away - width : x - width / 2,
    y: side === "below" ? y + away - 2 : side === "above" ? y - away + 2 - height : y - height / 2,
    width,
    height,
  };
}

/** The room that labels ask for. Along its other direction a label can slide, and so needs none. */
export function labelReach(labels: readonly MarkLabel[], panel: Box, font: Font): Box[] {
  return size(labels, panel, font)
    .filter(({ within }) => !within)
    .map((label) => ({
      ...boxAt(isBeside(label) ? { ...label, width: steadyWidth(label, panel, font) } : label, label.side),
      ...(isBeside(label) ? { y: label.y, height: 0 } : { x: label.x, width: 0 }),
    }));
}

/** The width to keep for a label whose text changes, so that its line's end rarely moves. */
function steadyWidth({ width, roomFor }: Sized, panel: Box, font: Font): number {
  if (!roomFor) return width;
  const widest = roomFor.reduce(
    (most, text) => Math.max(most, wrapText(text, Infinity, 2, font).width),
    width,
  );
  // Without samples of the text, the steps must be wider.
  const step = (roomFor.length ? 2 : 4) * font.size * font.stretch;
  return Math.max(width, Math.min(Math.ceil(widest / step) * step, (WIDEST / 2) * panel.width));
}

function overlap(a: Box, b: Box): boolean {
  const touch = 0.01;
  return (
    a.x + touch < b.x + b.width &&
    b.x + touch < a.x + a.width &&
    a.y + touch < b.y + b.height &&
    b.y + touch < a.y + a.height
  );
}

function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Moves boxes apart along y, in order and by the least squares, by pooling neighbours that collide. */
function spread(boxes: Box[], panel: Box): void {
  const pools: { boxes: Box[]; height: number; wanted: number; top: number }[] = [];
  for (const box of boxes.sort((a, b) => a.y + a.height / 2 - (b.y + b.height / 2))) {
    let pool = { boxes: [box], height: box.height, wanted: box.y, top: 0 };
    for (;;) {
      pool.top = clamp(pool.wanted / pool.boxes.length, panel.y, panel.y + panel.height - pool.height);
      const above = pools.at(-1);
      if (!above || above.top + above.height <= pool.top) break;
      pools.pop();
      const wanted = above.wanted + pool.wanted - pool.boxes.length * above.height;
      pool = { boxes: [...above.boxes, ...pool.boxes], height: above.height + pool.height, wanted, top: 0 };
    }
    pools.push(pool);
  }
  for (const pool of pools) pool.boxes.reduce((top, box) => (box.y = top) + box.height, pool.top);
}

/** The box that each label prefers, with those beside their marks already moved apart. */
function preferredBoxes(labels: readonly Sized[], panel: Box): Box[] {
  const boxes = labels.map((label) => boxAt(label, label.side));
  const beside = boxes.filter((_, i) => isBeside(labels[i])).sort((a, b) => a.x - b.x);
  let column: Box[] = [];
  let right = -Infinity;
  for (const box of beside) {
    if (box.x >= right) spread(column.splice(0), panel);
    column = [...column, box];
    right = Math.max(right, box.x + box.width);
  }
  spread(column, panel);
  return boxes;
}

function finish(label: Sized, box: Box, font: Font): PlacedLabel {
  const anchor = box.x >= label.x ? "start" : box.x + box.width <= label.x ? "end" : "middle";
  const x = box.x + { start: 0, middle: 0.5, end: 1 }[anchor] * box.width;
  const middle = box.y + box.height / 2;
  const to =
    anchor === "middle"
      ? [label.x, clamp(label.y, box.y, box.y + box.height)]
      : [x + (anchor === "start" ? -1.5 : 1.5), middle];
  const start = label.from ?? label;
  const distance = Math.hypot(to[0] - start.x, to[1] - start.y);
  const from = (label.radius + 1) / distance;
  return {
    text: { ...label.wrapped, x, y: centredBaseline(middle, label.wrapped, font), anchor, font },
    color: label.color,
    leader:
      distance > label.radius + GAP + 3
        ? [start.x + (to[0] - start.x) * from, start.y + (to[1] - start.y) * from, to[0], to[1]]
        : undefined,
  };
}

/** How much of a panel's lines, and of its solid shapes, lies in a box. */
export type Ink = Record<"lines" | "solids", (box: Box) => number>;

/**
 * Places labels inside the panel, clear of each other and of their marks, and off the lines if that can be done
 * nearby. One that has no room is left out.
 */
export function placeLabels(
  all: readonly MarkLabel[],
  panel: Box,
  font: Font,
  ink?: Ink,
): (PlacedLabel | undefined)[] {
  const labels = size(all, panel, font);
  const preferred = preferredBoxes(labels, panel);
  const taken = labels.map(({ x, y, radius }): Box => ({
    x: x - radius,
    y: y - radius,
    width: 2 * radius,
    height: 2 * radius,
  }));
  const placed: (PlacedLabel | undefined)[] = [];
  const order = labels.map((_, i) => i).sort((a, b) => urgency(labels[b]) - urgency(labels[a]));
  for (const i of order) {
    const label = labels[i];
    const { within, side, otherSides } = label;
    if (within) {
      // Capitals and digits are lower than the line that they stand in.
      if (label.width > within.width - 1 || label.height - 0.35 * font.size > within.height) continue;
      const [x, y] = [within.x + within.width / 2, within.y + within.height / 2];
      const box = {
        x: x - label.width / 2,
        y: y - label.height / 2,
        width: label.width,
        height: label.height,
      };
      taken.push(box);
      placed[i] = finish({ ...label, x, y }, box, font);
      continue;
    }
    const sides = [side, ...(otherSides ?? SIDES)];
    const around = (at: Sized, steps: number): { at: Sized; box: Box }[] =>
      [
        ...sides.map((side) => boxAt(at, side, steps * at.height)),
        ...(["above", "below"] as const)
          .filter((side) => sides.includes(side))
          .flatMap((side) =>
            [0, at.width].map((left) => ({ ...boxAt(at, side, steps * at.height), x: at.x - left })),
          ),
      ].map((box) => ({ at, box }));
    const free = [
      { at: label, box: preferred[i] },
      ...around(label, 0),
      ...(label.orAt ? around({ ...label, ...label.orAt }, 0) : []),
      ...around(label, 1),
      ...around(label, 2),
    ]
      .map(({ at, box }) => ({
        at,
        box: {
          ...box,
          x: clamp(box.x, panel.x, panel.x + panel.width - box.width),
          y: clamp(box.y, panel.y, panel.y + panel.height - box.height),
        },
      }))
      .filter(({ box }) => !taken.some((other) => overlap(box, other)));
    // The space between lines of text may be crossed.
    const covered = (kind: keyof Ink, box: Box): number =>
      ink?.[kind]({ ...box, y: box.y + 3, height: box.height - 6 }) ?? 0;
    const crossed = ({ box }: { box: Box }): number => covered("lines", box) + covered("solids", box);
    const { at, box } =
      free.find((each) => !crossed(each)) ??
      free.find((each) => 2 * crossed(each) < crossed(free[0])) ??
      free[0] ??
      {};
    if (!box || box.width > panel.width || box.height > panel.height) continue;
    taken.push(box);
    const plate = { x: box.x - 1, y: box.y + 0.5, width: box.width + 2, height: box.height - 1 };
    placed[i] = { ...finish(at, box, font), plate: covered("solids", box) ? plate : undefined };
  }
  return placed;
}
