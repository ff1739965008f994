import { pointGeom } from "../draw/geoms/point.js";
import type { LayerDefinition } from "../grammar/definitions/layer.js";

export const pointLayer: LayerDefinition = { name: "Point", geom: pointGeom };
