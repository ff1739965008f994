// The geoms of Line, Path and Segment: the shared ones, with the options that only these layers take.
import { CURVE_NAMES, type CurveName } from "../core/curveNames.js";
import { booleanOption, choiceOption, type Option } from "../core/options.js";
import { FADE_OPTIONS, type FadeProps, type FadeSettings } from "../draw/geoms/fade.js";
import { drawPaths, lineGeom, pathGeom } from "../draw/geoms/path.js";
import { drawSegments, segmentGeom } from "../draw/geoms/segment.js";
import { STROKE_OPTIONS, type StrokeProps, type StrokeSettings } from "../draw/geoms/stroke.js";
import type { Geom } from "../grammar/definitions/geom.js";

export interface SegmentProps extends StrokeProps, FadeProps {}

export interface PathProps extends StrokeProps, FadeProps {
  /** Joins across missing values, which otherwise break the line. Default: false. */
  connectGaps?: boolean | undefined;
}

export interface CurveProps {
  /**
   * How it gets from row to row. `"monotone"` is smooth, and never passes a row's value. `"step"` goes across and
   * then up. Default: `"linear"`.
   */
  curve?: CurveName | undefined;
}

export interface LineProps extends PathProps, CurveProps {
  /** The axis that the line runs along, and is sorted by. Default: `"x"`. */
  orientation?: "x" | "y" | undefined;
}

/** The option for a `curve` prop. */
export const curveOption: Option<CurveName> = choiceOption(CURVE_NAMES, "linear");

type Settings = StrokeSettings & FadeSettings;
type PathSettings = Settings & { connectGaps: boolean };

const OPTIONS = { ...STROKE_OPTIONS, ...FADE_OPTIONS };
const PATH_OPTIONS = { ...OPTIONS, connectGaps: booleanOption(false) };

export const fadingSegmentGeom: Geom<Settings> = {
  ...segmentGeom,
  options: OPTIONS,
  draw: (context) => drawSegments(context, context.options),
};

/** For a stat that makes its own curves, and leaves no gaps. */
export const fadingLineGeom: Geom<Settings> = {
  ...lineGeom,
  options: OPTIONS,
  draw: (context) => (context.options.fade ? drawPaths(context, context.options) : lineGeom.draw(context)),
};

export const fullPathGeom: Geom<PathSettings> = {
  ...pathGeom,
  options: PATH_OPTIONS,
  connectsGaps: ({ connectGaps }) => connectGaps,
  draw: fadingLineGeom.draw,
};

export const fullLineGeom: Geom<PathSettings & { curve: CurveName; orientation: "x" | "y" }> = {
  ...fullPathGeom,
  name: "line",
  joins: "x",
  options: { ...PATH_OPTIONS, curve: curveOption, orientation: choiceOption(["x", "y"], "x") },
  flipped: ({ orientation }) => orientation === "y",
};
