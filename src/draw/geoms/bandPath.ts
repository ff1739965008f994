import type { Box } from "../../grammar/definitions/panel.js";
import type { Course } from "./curves.js";
import { pathOfRuns } from "./linePath.js";
import { visibleRuns, type Line } from "./thin.js";

/**
 * SVG path data for the area between two edges, which must have their gaps at the same points. Each is thinned to
 * what the panel's `box` can show.
 */
export function bandPath(one: Line, other: Line, box: Box, course: Course = {}): string {
  const [out, back] = [one, other].map((edge) => visibleRuns(edge, box, course.orientation));
  // On the way back, a step that came after its row comes before it.
  const curve =
    course.curve === "step" ? "step-before" : course.curve === "step-before" ? "step" : course.curve;
  return out
    .map((run, k) => {
      const there = pathOfRuns(one, [run], course);
      return there && `${there}L${pathOfRuns(other, [back[k].reverse()], { ...course, curve }).slice(1)}Z`;
    })
    .join("");
}
