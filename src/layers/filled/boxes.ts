import { roundPixel, type Box, type DrawContext, type MarkStyle, type Series } from "../extend.js";
import { insideOf } from "./paint.js";

/** Past this many rectangles in a panel, those that look alike share one element. */
const DENSE = 5000;

export function boxBetween(x0: number, y0: number, x1: number, y1: number): Box {
  return { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) };
}

/** Its corners are rounded, not its size, so that neighbours still meet. */
export function roundCorners({ x, y, width, height }: Box): Box {
  const [left, top] = [roundPixel(x), roundPixel(y)];
  return {
    x: left,
    y: top,
    width: roundPixel(roundPixel(x + width) - left),
    height: roundPixel(roundPixel(y + height) - top),
  };
}

export function touches(box: Box, panel: Box): boolean {
  const slack = 0.01;
  return (
    box.x <= panel.x + panel.width + slack &&
    box.x + box.width >= panel.x - slack &&
    box.y <= panel.y + panel.height + slack &&
    box.y + box.height >= panel.y - slack
  );
}

export interface Boxed {
  series: Series;
  boxAt: (i: number) => Box;
}

export interface Shape {
  series: Series;
  i: number;
  box: Box;
}

/** The rectangles in view, or `undefined` if they are too many to be an element each. */
export function fewShapes(all: readonly Boxed[], { panel, dense }: DrawContext): Shape[] | undefined {
  if (dense) return undefined;
  const shapes: Shape[] = [];
  for (const { series, boxAt } of all) {
    for (let i = 0; i < series.length; i++) {
      const box = boxAt(i);
      if (touches(box, panel.box) && shapes.push({ series, i, box }) > DENSE) return undefined;
    }
  }
  return shapes;
}

/** Adds a stretch to a list of starts and ends. One that is within half a pixel of another joins it. */
function addStretch(stretches: number[], from: number, to: number): void {
  for (let k = 0; k < stretches.length; k += 2) {
    if (from > stretches[k + 1] + 0.5 || to < stretches[k] - 0.5) continue;
    stretches[k] = Math.min(stretches[k], from);
    stretches[k + 1] = Math.max(stretches[k + 1], to);
    return;
  }
  stretches.push(from, to);
}

/**
 * Path data for very many rectangles of one series, one string for each look. Those thinner than a pixel along the
 * axis `along` are merged in each pixel column, which leaves the picture as it was.
 */
export function mergeShapes(
  { series, boxAt }: Boxed,
  panel: Box,
  along: "x" | "y",
): { d: string; style: MarkStyle }[] {
  const looks = new Map<string, { style: MarkStyle; wide: Set<string>; columns: Map<number, number[]> }>();
  const flipped = along === "y";
  const write = (box: Box): string => {
    const { x, y, width, height } = roundCorners(box);
    return `M${x},${y}h${width}v${height}H${x}Z`;
  };
  let look: ReturnType<typeof looks.get>;
  for (let i = 0; i < series.length; i++) {
    const box = boxAt(i);
    if (!touches(box, panel)) continue;
    if (!look || series.varies) {
      const style = series.style(i);
      const key = `${insideOf(style)} ${style.color} ${Math.round(style.alpha * 50)} ${style.dimmed}`;
      if (!(look = looks.get(key))) looks.set(key, (look = { style, wide: new Set(), columns: new Map() }));
    }
    const thickness = flipped ? box.height : box.width;
    if (thickness > 1) look.wide.add(write(box));
    else {
      const column = Math.floor(box[along] + thickness / 2);
      let stretches = look.columns.get(column);
      if (!stretches) look.columns.set(column, (stretches = []));
      if (flipped) addStretch(stretches, box.x, box.x + box.width);
      else addStretch(stretches, box.y, box.y + box.height);
    }
  }
  return Array.from(looks.values(), ({ style, wide, columns }) => {
    const parts = [...wide];
    for (const [at, stretches] of columns) {
      for (let k = 0; k < stretches.length; k += 2) {
        const [from, to] = [stretches[k], stretches[k + 1]];
        parts.push(write(flipped ? boxBetween(from, at, to, at + 1) : boxBetween(at, from, at + 1, to)));
      }
    }
    return { style, d: parts.join("") };
  });
}
