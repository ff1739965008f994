import { pathGeom } from "../draw/geoms/path.js";
import type { LayerDefinition } from "../grammar/definitions.js";

export const pathLayer: LayerDefinition = { name: "Path", geom: pathGeom };
