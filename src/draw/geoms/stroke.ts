import type { SVGAttributes } from "react";
import {
  choiceOption,
  colorOption,
  numberOption,
  readExactOptions,
  type Option,
  type Options,
} from "../../core/options.js";
import { roundPixel } from "../../core/pixels.js";
import { isRecord } from "../../core/unknown.js";
import type { MarkStyle } from "../../grammar/aesthetics.js";
import type { Geom } from "../../grammar/definitions/geom.js";

export interface Arrow {
  /** Pixels along each side of the head. Default: 9. */
  length?: number;
  /** Degrees between the line and each side of the head. Default: 30. */
  angle?: number;
  /** Default: `"last"`. */
  ends?: "last" | "first" | "both";
  /** Default: `"open"`. */
  type?: "open" | "closed";
}

/** The props of every layer that draws lines. */
export interface StrokeProps {
  /** The shape of a line's ends. Default: `"butt"`. */
  lineEnd?: "butt" | "round" | "square" | undefined;
  /** The shape of a line's corners. Default: `"round"`. */
  lineJoin?: "round" | "mitre" | "miter" | "bevel" | undefined;
  /** The longest mitre, in line widths. Default: 10. */
  lineMitre?: number | undefined;
  /** An arrowhead: `true`, or its size, ends and type. */
  arrow?: boolean | Arrow | undefined;
  /** The inside of a closed arrowhead. Default: the line's colour. */
  arrowFill?: string | undefined;
}

export interface StrokeSettings {
  lineEnd: StrokeProps["lineEnd"];
  lineJoin: NonNullable<StrokeProps["lineJoin"]>;
  lineMitre: number;
  arrow: Required<Arrow> | undefined;
  arrowFill: string | undefined;
}

/** A geom that draws lines. Its `options` can be spread into those of a geom built on it. */
export type StrokeGeom = Geom<StrokeSettings> & { options: Options<StrokeSettings> };

const ARROW_OPTIONS: Options<Required<Arrow>> = {
  length: numberOption(9, { min: 0, max: 1000 }),
  angle: numberOption(30, { min: 0, max: 180 }),
  ends: choiceOption(["last", "first", "both"], "last"),
  type: choiceOption(["open", "closed"], "open"),
};

const arrowOption: Option<Required<Arrow> | undefined> = (value = false, reject) => {
  if (value === false) return undefined;
  const given = value === true ? {} : value;
  try {
    if (isRecord(given)) return readExactOptions("", ARROW_OPTIONS, given);
  } catch {
    // Rejected below, where the layer's name is known.
  }
  return reject(
    'true, or any of { length: pixels, angle: 0 to 180, ends: "last" | "first" | "both", type: "open" | "closed" }',
  );
};

export const STROKE_OPTIONS: Options<StrokeSettings> = {
  lineEnd: choiceOption(["butt", "round", "square"], undefined),
  lineJoin: choiceOption(["round", "mitre", "miter", "bevel"], "round"),
  lineMitre: numberOption(10, { min: 1 }),
  arrow: arrowOption,
  arrowFill: colorOption,
};

export const STROKE_AESTHETICS = ["color", "alpha", "lineWidth", "lineType"] as const;

/** R's patterns, in line widths. */
const DASHES = {
  solid: [],
  dashed: [4, 4],
  dotted: [1, 3],
  dotdash: [1, 3, 4, 3],
  longdash: [7, 3],
  twodash: [2, 2, 6, 2],
};

/** What fades a mark that a selection leaves out; `undefined` for any other. `opacity` is what it would have had. */
export function dimming(
  { dimmed, partial, earlier }: MarkStyle,
  opacity = 1,
): SVGAttributes<SVGElement> | undefined {
  if (!dimmed && !partial && !earlier) return undefined;
  const attributes = {
    ...(dimmed && { "data-dimmed": "", opacity: opacity / 4 }),
    ...(partial && { "data-partial": "" }),
    ...(earlier && { "data-earlier": "" }),
  };
  return attributes;
}

/** The SVG attributes that draw a line in this style. */
export function strokeAttributes(style: MarkStyle, settings?: StrokeSettings): SVGAttributes<SVGElement> {
  const { color, alpha, lineWidth, lineType } = style;
  const dashes =
    typeof lineType === "string" ? DASHES[lineType].map((length) => length * lineWidth) : lineType;
  const join = settings?.lineJoin === "mitre" ? "miter" : settings?.lineJoin;
  return {
    fill: "none",
    stroke: color,
    strokeWidth: lineWidth,
    strokeOpacity: alpha < 1 ? alpha : undefined,
    strokeDasharray: dashes.map(roundPixel).join(" ") || undefined,
    strokeLinecap: settings && (settings.lineEnd ?? "butt"),
    strokeLinejoin: join,
    strokeMiterlimit: join === "miter" ? settings?.lineMitre : undefined,
    ...dimming(style),
  };
}

export function strokeKey({ color, alpha, lineWidth, lineType, dimmed, partial }: MarkStyle): string {
  return `${color}|${alpha}|${lineWidth}|${lineType}|${dimmed}|${partial}`;
}

export function strokeBleed({ lineWidth }: MarkStyle, { arrow }: StrokeSettings): number {
  return lineWidth / 2 + (arrow ? arrow.length * Math.sin((arrow.angle * Math.PI) / 180) + lineWidth / 2 : 0);
}
