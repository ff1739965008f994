// Which aesthetics a layer uses, and which it cannot do without.
import { PlotError } from "../../core/error.js";
import { keysOf } from "../../core/unknown.js";
import { AXES, nameOf, TURNED, type Aesthetic, type PositionAesthetic } from "../aesthetics.js";
import type { DrawContext } from "../definitions/geom.js";
import { identityStat } from "../definitions/stat.js";
import type { LayerInput, LayerSpec } from "./layerSpec.js";

/** The positions that a layer's stat reads, by the names that the mapping has for them. */
function readByStat({ stat: { requires }, flipped }: LayerSpec): readonly PositionAesthetic[] {
  return (flipped ? requires?.map((position) => TURNED[position]) : requires) ?? AXES;
}

/** Whether the layer's stat or geom has a use for an aesthetic. */
export function draws(spec: LayerSpec, aesthetic: Aesthetic): boolean {
  const { stat, geom, definition, constants } = spec;
  if (stat !== identityStat) {
    const read: readonly Aesthetic[] = readByStat(spec);
    if (read.includes(aesthetic)) return true;
    // Ends that the stat does not read are carried past it.
    if (aesthetic === "x" || aesthetic === "y") return false;
  }
  if (aesthetic === "label" && definition.labels) return true;
  if (aesthetic === "color" && spec.colorsSeries) return false;
  return geom.aesthetics.includes(aesthetic) && !(aesthetic in constants);
}

export function checkRequired({ spec, rows }: LayerInput): void {
  const { stat, geom } = spec;
  const ofGeom = geom.requires ?? AXES;
  const required =
    stat === identityStat ? ofGeom : [...readByStat(spec), ...ofGeom.filter((name) => name === "label")];
  for (const need of rows.length ? required : []) {
    const choices = typeof need === "string" ? [need] : need;
    if (
      choices.some(
        (name) =>
          spec.mapping[name] !== undefined ||
          spec.fixed[name] ||
          (stat === identityStat && name.endsWith("End") && name in spec.replace),
      )
    )
      continue;
    const message = `${choices.join(" or ")} is not mapped. Add mapping={{ ${choices[0]}: "field" }} to the plot or the layer.`;
    throw new PlotError("missing-aesthetic", spec.name, message);
  }
}

export function givenOf({ mapping, constants, fixed, colorsSeries }: LayerSpec): DrawContext["given"] {
  const given: DrawContext["given"] = {};
  for (const aesthetic of keysOf(mapping)) {
    if (aesthetic !== "color" || !colorsSeries) given[aesthetic] = nameOf(mapping[aesthetic]) ?? "";
  }
  for (const name of [...keysOf(constants), ...keysOf(fixed)]) if (name !== "strokeWidth") given[name] = null;
  return given;
}
