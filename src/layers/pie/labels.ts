import type { Position } from "../../core/points.js";
import type { LabelContext, MarkLabel } from "../../grammar/definitions/layer.js";
import type { Panel } from "../../grammar/definitions/panel.js";
import type { Extent } from "../../grammar/units/extent.js";
import { fontsOf } from "../../layout/text/fonts.js";
import { blockHeight, wrapText } from "../../layout/text/measure.js";
import { labelText, type BarLabelSettings } from "../bar/labels.js";
import { MOST_LABELS, labelInside } from "../filled/labels.js";
import { circleOf, middleRadius, pointAtTurn, turnOfPoint, turnsOfSeries } from "./slices.js";

export interface PieLabelSettings extends Pick<BarLabelSettings, "label" | "format"> {
  innerRadius: number;
}

/** Pixels from the rim to a label outside it. */
const AWAY = 8;

/** Whether a box of this size around a point lies within a slice. All is in pixels from the centre, with y upward. */
function fitsInside(
  at: Position,
  width: number,
  height: number,
  [start, end]: Extent,
  [inner, outer]: Extent,
): boolean {
  return [-0.5, 0, 0.5].every((across) =>
    [-0.5, 0.5].every((up) => {
      const corner = { x: at.x + across * width, y: at.y + up * height };
      const distance = Math.hypot(corner.x, corner.y);
      const turn = turnOfPoint(corner);
      return distance >= inner && distance <= outer && turn >= start && turn <= end;
    }),
  );
}

/** A label that has no room in its slice. */
interface Outside {
  text: string;
  turn: number;
  height: number;
}

/** The middles of some labels, from the top down, as near to where they are `wanted` as keeps them apart and within `reach` of 0. */
function moveApart(wanted: readonly number[], heights: readonly number[], reach: number): number[] {
  const middles = [...wanted];
  let free = -reach;
  heights.forEach(
    (height, i) => (free = (middles[i] = Math.max(middles[i], free + height / 2)) + height / 2),
  );
  free = reach;
  for (let i = middles.length - 1; i >= 0; i--)
    free = (middles[i] = Math.min(middles[i], free - heights[i] / 2)) - heights[i] / 2;
  return middles;
}

/** The labels on one side of the pie, which follow its rim. They are given from the top down. */
function besidePie(labels: readonly Outside[], side: "left" | "right", panel: Panel): MarkLabel[] {
  const { x, y, radius } = circleOf(panel);
  const { box } = panel;
  const middles = moveApart(
    labels.map(({ turn }) => -pointAtTurn(turn, radius + 1.5 * AWAY).y),
    labels.map(({ height }) => height),
    Math.min(y - box.y, box.y + box.height - y),
  );
  return labels.map(({ text, turn, height }, i) => {
    const rim = pointAtTurn(turn, radius);
    const nearest = Math.max(0, Math.abs(middles[i]) - height / 2);
    const away = Math.max(
      Math.abs(rim.x) + AWAY / 2,
      Math.sqrt(Math.max(0, (radius + AWAY / 2) ** 2 - nearest ** 2)),
    );
    return {
      text,
      // Only the labels of places in the panel are shown, and it then widens to hold them.
      x: Math.max(box.x, Math.min(box.x + box.width, side === "right" ? x + away : x - away)),
      y: Math.max(box.y, y + middles[i]),
      from: { x: x + rim.x, y: y - rim.y },
      radius: 0,
      side,
      otherSides: [],
    };
  });
}

/** Each label goes in its slice if it fits there, and else beside the pie with a line to the slice. */
export function labelSlices(context: LabelContext<PieLabelSettings>): MarkLabel[] {
  const { marks, options, panel, theme } = context;
  const { x, y, radius } = circleOf(panel);
  const { plain } = fontsOf(theme);
  const inside: MarkLabel[] = [];
  const outside: Outside[] = [];
  for (const series of marks.slice(0, MOST_LABELS)) {
    const turns = turnsOfSeries(series);
    const text = turns[0] < turns[1] && labelText(context, "y", series, 0);
    if (!text) continue;
    const wrapped = wrapText(text, Infinity, 2, plain);
    const [width, height] = [wrapped.width + 2, blockHeight(wrapped, plain)];
    const turn = turns[0] / 2 + turns[1] / 2;
    const middle = pointAtTurn(turn, middleRadius(options.innerRadius) * radius);
    const box = { x: x + middle.x - width / 2, y: y - middle.y - height / 2, width, height };
    if (fitsInside(middle, width, height - 4, turns, [options.innerRadius * radius, radius]))
      inside.push(labelInside(text, box, series.style(0), context.theme));
    else outside.push({ text, turn, height });
  }
  return [
    ...inside,
    ...besidePie(
      outside.filter(({ turn }) => turn < 0.5),
      "right",
      panel,
    ),
    ...besidePie(outside.filter(({ turn }) => turn >= 0.5).reverse(), "left", panel),
  ];
}
