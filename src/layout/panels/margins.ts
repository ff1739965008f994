import { AXES, type Axis } from "../../grammar/aesthetics.js";
import type { Box } from "../../grammar/definitions/panel.js";
import type { Model } from "../../grammar/model.js";
import type { AxisLayout } from "../axes/axisLayout.js";
import { AXIS_AT, depthOn, sideOfTitle, type Side } from "../axes/sides.js";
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
  const deepest = Math.ceil(depth);
  const before = Math.ceil(overhang[0]);
  const after = Math.ceil(overhang[1]);
  if (deepest <= old.depth && before <= old.overhang[0] && after <= old.overhang[1]) return needs;
  const wider: Needs["x"] = {
    depth: Math.max(deepest, old.depth),
    overhang: [Math.max(before, old.overhang[0]), Math.max(after, old.overhang[1])],
  };
  return { x: axis === "x" ? wider : needs.x, y: axis === "y" ? wider : needs.y, side: needs.side };
}

function stripDepth({ heading }: Fonts): number {
  return Math.ceil(heading.size * LEADING) + 6;
}

/** `bleed` is how far a mark on a panel's edge sticks out. */
export function roomFor(
  model: Model,
  grid: Grid,
  needs: Needs,
  bleed: number,
  fonts: Fonts,
  titles: AxisTitles,
): Room {
  const { plot, facets } = model;
  const { margin } = plot.frame;
  const { x, y } = needs;
  const edge = plot.x.axis || plot.y.axis ? PADDING : 0;
  const labels = (side: Side): number => depthOn(plot, side, needs[AXIS_AT[side]].depth);
  const title = (side: Side): number => {
    const axis = AXIS_AT[side];
    const isHere = titles[axis] && sideOfTitle(plot, axis) === side;
    return isHere ? TITLE_GAP + Math.ceil(fonts.plain.size * LEADING) : 0;
  };
  const wholeAxis = (side: Side): number => edge + labels(side) + title(side);
  const clear = (overhang: number): number =>
    Math.max(Math.ceil(bleed), overhang && overhang + 2, edge && edge + 4);
  const above = facets.across.length ? stripDepth(fonts) : 0;
  const beside = facets.down.length ? stripDepth(fonts) : 0;
  const innerX = grid.hasInnerAxes("x") ? labels("bottom") + labels("top") + 6 : 0;
  const innerY = grid.hasInnerAxes("y") ? labels("left") + labels("right") + 8 + needs.side : 0;
  return {
    top: (margin.top ?? Math.max(above ? 0 : clear(y.overhang[0]), wholeAxis("top"))) + above,
    right: (margin.right ?? Math.max(clear(x.overhang[1]), needs.side, wholeAxis("right"))) + beside,
    bottom: margin.bottom ?? Math.max(clear(y.overhang[1]), wholeAxis("bottom")),
    left: margin.left ?? Math.max(clear(x.overhang[0]), wholeAxis("left")),
    gapX: Math.max(PANEL_GAP, innerY, x.overhang[0] + x.overhang[1] + 6),
    gapY: facets.wrap ? above + Math.max(8, innerX) : Math.max(PANEL_GAP, y.overhang[0] + y.overhang[1]),
  };
}

/** A title stands outside its axis, and outside the names of facets that are on its side. */
export function placeAxisTitles(
  { plot, facets }: Model,
  texts: AxisTitles,
  block: Box,
  needs: Needs,
  fonts: Fonts,
): Partial<Record<Axis, TextBlock>> {
  const font = fonts.plain;
  const [ascent, descent] = [font.size * ASCENT, font.size * (LEADING - ASCENT)];
  const [middleX, middleY] = [block.x + block.width / 2, block.y + block.height / 2];
  const titles: Partial<Record<Axis, TextBlock>> = {};
  for (const axis of AXES) {
    if (!texts[axis]) continue;
    const side = sideOfTitle(plot, axis);
    const hasStrips = (side === "top" && facets.across.length) || (side === "right" && facets.down.length);
    const away = depthOn(plot, side, needs[axis].depth) + TITLE_GAP + (hasStrips ? stripDepth(fonts) : 0);
    const wrapped = wrapText(texts[axis], (axis === "x" ? block.width : block.height) + 2 * PADDING, 1, font);
    const at = (x: number, y: number, rotate?: number): TextBlock =>
      placeText(wrapped, x, y, "middle", font, rotate);
    if (side === "bottom") titles.x = at(middleX, block.y + block.height + away + ascent);
    else if (side === "top") titles.x = at(middleX, block.y - away - descent);
    else if (side === "left") titles.y = at(block.x - away - descent, middleY, -90);
    else titles.y = at(block.x + block.width + away + descent, middleY, 90);
  }
  return titles;
}

/** The names of a panel's facets: above it, and for a grid's rows to its right. */
export function placeStrips(
  { plot, facets }: Model,
  grid: Grid,
  { panel: { box, facet, index } }: PlacedPanel,
  fonts: Fonts,
  needs: Needs,
): Strip[] {
  const font = fonts.heading;
  const depth = stripDepth(fonts);
  const strips: Strip[] = [];
  const axisOn = (side: Side): number =>
    grid.sidesOf(index).includes(side) ? depthOn(plot, side, needs[AXIS_AT[side]].depth) : 0;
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
    const foot = box.y - axisOn("top");
    const y = centredBaseline(foot - depth / 2, wrapped, font);
    strips.push({
      box: { ...box, y: foot - depth, height: depth },
      text: { ...wrapped, x: box.x + indent, y, anchor: "start", font },
    });
  }
  if (facet.row !== undefined && index % grid.columns === grid.columns - 1) {
    const wrapped = wrap(facet.row, facets.down, box.height);
    const right = box.x + box.width + needs.side + axisOn("right");
    const x = right + depth / 2 - centredBaseline(0, wrapped, font);
    strips.push({
      box: { ...box, x: right, width: depth },
      text: { ...wrapped, x, y: box.y + box.height / 2, anchor: "middle", font, rotate: 90 },
    });
  }
  return strips;
}
