import type { Axis } from "../../grammar/aesthetics.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Model } from "../../grammar/model.js";
import type { AxisLayout } from "../axes/axisLayout.js";
import { TICK_ROOM } from "../axes/spacing.js";
import type { AxisTitles } from "../text/axisTitle.js";
import type { Fonts } from "../text/fonts.js";
import {
  ASCENT,
  centredBaseline,
  LEADING,
  placeText,
  wrapText,
  type TextBlock,
  type Wrapped,
} from "../text/measure.js";
import { PADDING } from "../text/titles.js";
import { wrapApart } from "../text/wrapApart.js";
import type { Grid, Room } from "./grid.js";
import type { PlacedPanel } from "./panel.js";

export const TITLE_GAP = 5;
const PANEL_GAP = 16;

export interface Strip {
  box: Box;
  text: TextBlock;
}

/** What the margins must hold. */
export interface Needs {
  /** The most that any tick labels reach away from a panel, and past its two ends. */
  x: Pick<AxisLayout, "depth" | "overhang">;
  y: Pick<AxisLayout, "depth" | "overhang">;
  /** How far a second y axis reaches. */
  side: number;
}

export function widerNeeds(needs: Needs, axis: Axis, { depth, overhang }: AxisLayout): Needs {
  const old = needs[axis];
  const [deepest, before, after] = [depth, ...overhang].map(Math.ceil);
  if (deepest <= old.depth && before <= old.overhang[0] && after <= old.overhang[1]) return needs;
  const wider: Needs["x"] = {
    depth: Math.max(deepest, old.depth),
    overhang: [Math.max(before, old.overhang[0]), Math.max(after, old.overhang[1])],
  };
  return { ...needs, [axis]: wider };
}

function stripDepth({ heading }: Fonts): number {
  return Math.ceil(heading.size * LEADING) + 6;
}

/** `bleed` is how far a mark on a panel's edge sticks out. */
export function roomFor(
  model: Model,
  grid: Grid,
  { x, y, side }: Needs,
  bleed: number,
  fonts: Fonts,
  titles: AxisTitles,
): Room {
  const { plot, facets } = model;
  const { margin } = plot.frame;
  const edge = plot.x.axis || plot.y.axis ? PADDING : 0;
  const labels = (axis: Axis, depth: number): number => (plot[axis].axis ? TICK_ROOM + depth : 0);
  const title = (axis: Axis): number =>
    titles[axis] ? TITLE_GAP + Math.ceil(fonts.plain.size * LEADING) : 0;
  const clear = (overhang: number): number =>
    Math.max(Math.ceil(bleed), overhang && overhang + 2, edge && edge + 4);
  const above = facets.across.length ? stripDepth(fonts) : 0;
  const innerX = grid.rows > 1 && grid.hasAxis("x", 0) ? labels("x", x.depth) + 6 : 0;
  const innerY = grid.columns > 1 && grid.hasAxis("y", 1) ? labels("y", y.depth) + 8 + side : 0;
  return {
    top: (margin.top ?? (above ? edge : clear(y.overhang[0]))) + above,
    right:
      (margin.right ?? Math.max(clear(x.overhang[1]), side)) + (facets.down.length ? stripDepth(fonts) : 0),
    bottom: margin.bottom ?? Math.max(clear(y.overhang[1]), edge + labels("x", x.depth) + title("x")),
    left: margin.left ?? Math.max(clear(x.overhang[0]), edge + labels("y", y.depth) + title("y")),
    gapX: Math.max(PANEL_GAP, innerY, x.overhang[0] + x.overhang[1] + 6),
    gapY: facets.wrap ? above + Math.max(8, innerX) : Math.max(PANEL_GAP, y.overhang[0] + y.overhang[1]),
  };
}

export function placeAxisTitles(
  texts: AxisTitles,
  block: Box,
  needs: Needs,
  { plain: font }: Fonts,
): Partial<Record<Axis, TextBlock>> {
  const titles: Partial<Record<Axis, TextBlock>> = {};
  for (const axis of ["x", "y"] as const) {
    const text = texts[axis];
    if (!text) continue;
    const away = TICK_ROOM + needs[axis].depth + TITLE_GAP;
    const wrapped = wrapText(text, (axis === "x" ? block.width : block.height) + 2 * PADDING, 1, font);
    titles[axis] =
      axis === "x"
        ? placeText(
            wrapped,
            block.x + block.width / 2,
            block.y + block.height + away + font.size * ASCENT,
            "middle",
            font,
          )
        : placeText(
            wrapped,
            block.x - away - font.size * (LEADING - ASCENT),
            block.y + block.height / 2,
            "middle",
            font,
            -90,
          );
  }
  return titles;
}

/** The names of a panel's facets: above it, and for a grid's rows to its right. */
export function placeStrips(
  { plot, facets }: Model,
  grid: Grid,
  { panel: { box, facet, index } }: PlacedPanel,
  fonts: Fonts,
  side: Needs["side"],
): Strip[] {
  const font = fonts.heading;
  const depth = stripDepth(fonts);
  const strips: Strip[] = [];
  const wrap = (name: string, names: readonly string[], width: number): Wrapped => {
    const alone = wrapText(name, width, 1, font);
    return (
      (alone.full && wrapApart(names, (each) => wrapText(each, width, 1, font))[names.indexOf(name)]) || alone
    );
  };
  const above = facet.by ?? (index < grid.columns ? facet.column : undefined);
  if (above !== undefined) {
    const indent = plot.theme.stripBackground === "none" ? 0 : 6;
    const wrapped = wrap(above, facets.across, box.width - 2 * indent);
    const y = centredBaseline(box.y - depth / 2, wrapped, font);
    strips.push({
      box: { ...box, y: box.y - depth, height: depth },
      text: { ...wrapped, x: box.x + indent, y, anchor: "start", font },
    });
  }
  if (facet.row !== undefined && index % grid.columns === grid.columns - 1) {
    const wrapped = wrap(facet.row, facets.down, box.height);
    const right = box.x + box.width + side;
    const x = right + depth / 2 - centredBaseline(0, wrapped, font);
    strips.push({
      box: { ...box, x: right, width: depth },
      text: { ...wrapped, x, y: box.y + box.height / 2, anchor: "middle", font, rotate: 90 },
    });
  }
  return strips;
}
