import type { ReactNode } from "react";
import { pixelPair, roundPixel } from "../../core/pixels.js";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import type { Series } from "../../grammar/definitions/geom.js";
import type { Box } from "../../grammar/definitions/panel.js";
import { isInside } from "../../layout/panels/boxes.js";
import { attributesKey, Batches } from "./batch.js";
import { isRound, outerRadius, outlineWidth, pointAttributes, shapePath } from "./shapes.js";

export type Dots = Pick<Series, "length" | "x" | "y" | "style" | "varies" | "attributes">;

interface Look {
  style: MarkStyle;
  attributes: Record<string, string> | undefined;
  radius: number;
  /** A plain disc, which is shortest to write as a round-capped line of no length. */
  disc: boolean;
  /** How many marks are in each half-pixel cell. */
  piled: Map<number, number>;
  /** How many are in each cell as wide as a mark. */
  nearby: Map<number, number>;
  sheets: (string[] | undefined)[];
}

/** About how many elements translucent marks may be spread over. */
const MOST_SHEETS = 1200;

function coarse(style: MarkStyle): MarkStyle {
  return {
    ...style,
    size: Math.round(style.size * 4) / 4 || style.size,
    alpha: Math.round(style.alpha * 50) / 50 || style.alpha,
  };
}

/**
 * Draws very many points as a few paths. A mark that would add nothing to those already in its half pixel is
 * left out. Overlaps within one path do not darken, so translucent marks are dealt over several: by the corner
 * of a 2 by 2 block of mark-sized cells, where marks cannot touch, and by how many came before in that cell.
 */
export function drawDensePoints(all: readonly Dots[], box: Box): ReactNode {
  const looks = new Map<string, Look>();
  const paths = new Batches<Look>();
  const lookOf = (style: MarkStyle, attributes: Look["attributes"]): Look => {
    const key = `${style.color}|${style.fill}|${style.alpha}|${style.size}|${style.shape}|${style.dimmed}|${attributesKey(attributes)}`;
    let look = looks.get(key);
    if (!look) {
      const disc = isRound(style) && !outlineWidth(style);
      look = {
        style,
        attributes,
        radius: outerRadius(style),
        disc,
        piled: new Map(),
        nearby: new Map(),
        sheets: [],
      };
      looks.set(key, look);
    }
    return look;
  };
  const countIn = (cells: Map<number, number>, column: number, row: number): number => {
    const cell = column * 16_411 + row;
    const before = cells.get(cell) ?? 0;
    cells.set(cell, before + 1);
    return before;
  };

  let sheetCount = 0;
  for (const dots of all) {
    let look: Look | undefined;
    let previous: Look["attributes"];
    for (let i = 0; i < dots.length; i++) {
      const x = dots.x(i);
      const y = dots.y(i);
      const attributes = dots.attributes(i);
      if (!look || dots.varies || attributes !== previous)
        look = lookOf(dots.varies ? coarse(dots.style(i)) : dots.style(i), attributes);
      previous = attributes;
      const { style, radius } = look;
      if (!isInside(box, x, y, 2 * radius)) continue;
      const covered =
        (1 - style.alpha) ** countIn(look.piled, Math.floor(x * 2), Math.floor(y * 2)) < 1 / 255;
      if (covered) continue;
      let sheet = 0;
      if (style.alpha < 1) {
        const column = Math.floor(x / (2 * radius || 1));
        const row = Math.floor(y / (2 * radius || 1));
        sheet = 4 * countIn(look.nearby, column, row) + 2 * (column & 1) + (row & 1);
        if (!look.sheets[sheet] && sheetCount >= MOST_SHEETS) sheet %= look.sheets.length || 1;
      }
      const parts = (look.sheets[sheet] ??= paths.of(String(sheetCount++), look));
      parts.push(look.disc ? `M${pixelPair(x, y)}h0` : shapePath(style, x, y));
    }
  }

  return paths.map((d, { style, attributes, disc }, key) => {
    const paint = pointAttributes(style);
    const asDisc = {
      fill: "none",
      stroke: paint.fill,
      strokeWidth: roundPixel(2 * style.size),
      strokeLinecap: "round",
    } as const;
    return <path key={key} d={d} {...paint} {...(disc && asDisc)} {...attributes} />;
  });
}
