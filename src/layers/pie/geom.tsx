import type { ReactNode } from "react";
import { numberOption, type Option } from "../../core/options.js";
import { pixelPair } from "../../core/pixels.js";
import { drawText } from "../../draw/text.js";
import type { DrawContext, Geom } from "../../grammar/definitions/geom.js";
import { textOption } from "../../grammar/spec/scales.js";
import type { Extent } from "../../grammar/units/extent.js";
import { fontsOf } from "../../layout/text/fonts.js";
import { centredBaseline, longestWord, placeText, wrapText } from "../../layout/text/measure.js";
import { FilledKey } from "../filled/key.js";
import { FILLED_AESTHETICS, paintOf } from "../filled/paint.js";
import { circleOf, pointAtTurn, turnsOfSeries } from "./slices.js";
import { fieldOf } from "../../core/unknown.js";
import type { Target } from "../../layout/pointing/pointable.js";

export interface PieSettings {
  innerRadius: number;
  center: string | undefined;
}

/** Pixels between slices. Those too thin to spare it have none. */
const GAP = 1.5;

/** `inner` is in pixels. The gap is equally wide from the centre to the rim. */
function slicePath([start, end]: Extent, circle: ReturnType<typeof circleOf>, inner: number): string {
  const angle = 2 * Math.PI * (end - start);
  const half = end - start < 1 - 1e-9 && angle * circle.radius > 4 * GAP ? GAP / 2 : 0;
  // Nearer to the centre than this, the slice is narrower than its gap.
  const tip = Math.max(inner, half / Math.sin(Math.min(Math.PI, angle) / 2));
  const arc = (radius: number, clockwise: boolean): string => {
    const inset =
      radius && Math.min((end - start) / 2, Math.asin(Math.min(1, half / radius)) / (2 * Math.PI));
    // In two halves, as one arc cannot be a whole circle.
    const points = [start + inset, start / 2 + end / 2, end - inset].map((turns) => {
      const { x, y } = pointAtTurn(turns, radius);
      return pixelPair(circle.x + x, circle.y - y);
    });
    return (clockwise ? points : points.reverse()).join(
      `A${pixelPair(radius, radius)} 0 0 ${Number(clockwise)} `,
    );
  };
  return `M${arc(circle.radius, true)}L${arc(tip, false)}Z`;
}

export function outlineOfSlice({ track: { layer, marks, placed } }: Target): string {
  const { start, end } = marks.points.variables ?? {};
  const circle = circleOf(placed.panel);
  const inner = Number(fieldOf(layer.spec.geomOptions, "innerRadius")) * circle.radius;
  return slicePath([Number(start[0]), Number(end[0])], circle, inner);
}

/** As large as fits in the hole, up to twice the font's size. */
function drawCenter({ series: [first], options, panel, theme, text }: DrawContext<PieSettings>): ReactNode {
  const { center, innerRadius } = options;
  if (!center || !first) return null;
  // With no format given here, it is written as the slices' values are.
  const written =
    center === "total" ? text({ ...first, value: () => first.value("total", 0) }, "y", 0) : center;
  const { x, y, radius } = circleOf(panel);
  const room = 1.6 * (innerRadius || 1) * radius;
  const { heading } = fontsOf(theme);
  const fitting = (heading.size * room) / wrapText(written, Infinity, 3, heading).width;
  const font = {
    ...heading,
    size: Math.floor(Math.max(heading.size, Math.min(2 * heading.size, fitting, room / 3))),
  };
  // Half a number would be read as a whole one.
  const wrapped = wrapText(
    written,
    center === "total" ? Infinity : Math.max(room, longestWord(written, font)),
    3,
    font,
  );
  return drawText(placeText(wrapped, x, centredBaseline(y, wrapped, font), "middle", font), undefined, {
    "data-center": "",
  });
}

function drawPie(context: DrawContext<PieSettings>): ReactNode {
  const { series: all, options, panel, given } = context;
  const circle = circleOf(panel);
  return (
    <>
      {all.map((series, key) => {
        const turns = turnsOfSeries(series);
        const d = turns[0] < turns[1] && slicePath(turns, circle, options.innerRadius * circle.radius);
        return d && <path key={key} data-slice="" d={d} {...paintOf(series.style(0), given)} />;
      })}
      {drawCenter(context)}
    </>
  );
}

export const innerRadiusOption: Option<number> = (value, reject) =>
  numberOption(0, { min: 0, max: 1 })(value, () => reject("a share of the pie's radius, from 0 to 1"));

export const pieGeom: Geom<PieSettings> = {
  name: "pie",
  options: { innerRadius: innerRadiusOption, center: textOption },
  aesthetics: ["y", ...FILLED_AESTHETICS],
  keyGlyph: FilledKey,
  bleed: () => null,
  draw: drawPie,
};
