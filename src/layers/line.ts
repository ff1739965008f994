import { lineGeom } from "../draw/geoms/path.js";
import type { LayerDefinition } from "../grammar/definitions.js";

export const lineLayer: LayerDefinition = { name: "Line", geom: lineGeom };
